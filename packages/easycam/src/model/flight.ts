import { describeValue, fail, requireNumber, requireOptions } from "@p5-atelier/core";
import type { Quaternion } from "../math/rotation";
import { curve, rotationCurve, vectorCurve } from "../math/spline";
import type { Angles, OrbitRules } from "./orbit-rules";
import { isSameState, requireState, type CameraState, type PartialState } from "./state";
import { Stopwatch, type Clock } from "./stopwatch";

/** A state to pass through. What it leaves out stays as at the one before. */
export interface Waypoint extends PartialState {
  /** Milliseconds to get here from the one before. */
  duration?: number;
}

/** How to fly through a list of states. */
export interface FlightOptions {
  /** Milliseconds for each leg whose waypoint names none. Default 2000. */
  legDuration?: number;
  /** Go from the last state back to the first, and round again until interrupted. */
  loop?: boolean;
}

/** A checked waypoint. */
export interface Stop {
  state: CameraState;
  durationMs: number;
}

/** Checks a fly-through's arguments, and fills in what each waypoint leaves out. */
export function readStops(
  start: CameraState,
  waypoints: readonly Waypoint[],
  options: FlightOptions,
): Stop[] {
  const where = "easycam.flyThrough";
  const { legDuration = 2000 } = requireOptions(where, options, { legDuration: true, loop: true });
  requireNumber(where, "legDuration", legDuration, { min: 1 });
  if (!Array.isArray(waypoints) || waypoints.length === 0) {
    fail(where, `expected a list of states; got ${describeValue(waypoints)}.`);
  }
  let state = start;
  return Array.from(waypoints, (waypoint: Waypoint, index) => {
    const place = `${where}, state ${index}`;
    state = { ...state, ...requireState(place, waypoint) };
    const duration = waypoint.duration ?? legDuration;
    return { state, durationMs: requireNumber(place, "duration", duration, { min: 1 }) };
  });
}

/** A smooth path from a camera's state through a list of stops, easing at both ends. */
export class Flight {
  /** True on arrival, or false if the flight is stopped first. */
  readonly arrival: Promise<boolean>;
  active = true;

  private readonly route: Stop[];
  private readonly loopLength: number;
  private readonly rules: OrbitRules;
  private readonly stopwatch: Stopwatch;
  private settle!: (arrived: boolean) => void;
  /** The index of the stop ahead. In a loop it goes on counting. */
  private leg = 1;
  private legElapsedMs = 0;

  constructor(start: CameraState, stops: Stop[], loop: boolean, rules: OrbitRules, clock?: Clock) {
    // Already at the first stop, there is no need to wait for a leg that goes nowhere.
    const isUnderWay = stops.length > 1 && isSameState(start, stops[0].state);
    this.route = isUnderWay ? stops : [{ state: start, durationMs: 1 }, ...stops];
    this.loopLength = loop ? stops.length : 0;
    this.rules = rules;
    this.stopwatch = new Stopwatch(clock);
    this.arrival = new Promise((resolve) => (this.settle = resolve));
  }

  /** Moves on by the time that has passed, or by `elapsedMs`, and returns the state there. */
  advance(elapsedMs?: number): CameraState {
    this.legElapsedMs += this.stopwatch.lap(elapsedMs);
    while (this.legElapsedMs >= this.stopAt(this.leg).durationMs) {
      if (this.loopLength === 0 && this.leg === this.route.length - 1) {
        this.active = false;
        this.settle(true);
        return this.stopAt(this.leg).state;
      }
      this.legElapsedMs -= this.stopAt(this.leg++).durationMs;
      if (this.loopLength > 0) this.legElapsedMs %= this.lapMs();
    }
    const stops = [-2, -1, 0, 1].map((offset) => this.stopAt(this.leg + offset));
    return this.between(stops, this.legElapsedMs / stops[2].durationMs);
  }

  stop(): void {
    this.active = false;
    this.settle(false);
  }

  private lapMs(): number {
    return this.route.slice(-this.loopLength).reduce((sum, stop) => sum + stop.durationMs, 0);
  }

  /** Beyond its ends a route repeats its first or last stop, which is what eases it. */
  private stopAt(index: number): Stop {
    const { route, loopLength } = this;
    if (index < route.length) return route[Math.max(0, index)];
    if (loopLength === 0) return route[route.length - 1];
    return route[route.length - loopLength + ((index - route.length) % loopLength)];
  }

  private between(stops: Stop[], t: number): CameraState {
    const durations = stops.slice(1).map((stop) => stop.durationMs);
    const states = stops.map((stop) => stop.state);
    // Zooming looks even when the distance changes by equal ratios.
    const logDistances = states.map((state) => Math.log(state.distance));
    const centers = states.map((state) => state.center);
    const rotations = states.map((state) => state.rotation);
    return {
      distance: Math.exp(curve(logDistances, durations, t)),
      center: vectorCurve(centers, durations, t),
      rotation: this.rules.usesAngles
        ? this.rules.rotationAt(vectorCurve(this.anglesAlong(rotations), durations, t) as Angles)
        : rotationCurve(rotations, durations, t),
    };
  }

  private anglesAlong(rotations: Quaternion[]): Angles[] {
    let angles: Angles = [0, 0, 0];
    return rotations.map((rotation) => (angles = this.rules.anglesAfter(rotation, angles)));
  }
}
