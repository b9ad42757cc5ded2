import { requireNumber } from "@p5-atelier/core";
import { Stopwatch, type Clock } from "./stopwatch";

/** Progress beyond this jumps to the end. */
const NEARLY_DONE = 0.995;

/** Carries a value from A to B over time, through a callback that does the blending. */
export class Interpolation<Value = unknown> {
  /** Milliseconds, for a `start` that names none. */
  default_duration = 300;
  /** Whether it is under way. */
  active = false;
  /** Where it started. */
  valA?: Value;
  /** Where it ends. */
  valB?: Value;
  /** Milliseconds from start to end. */
  duration = 0;
  /** Receives both ends and the progress, from 0 to 1. */
  action: (from: Value, to: Value, t: number) => void;

  private readonly stopwatch: Stopwatch;
  private elapsedMs = 0;
  private settle?: (arrived: boolean) => void;

  constructor(action: (from: Value, to: Value, t: number) => void, clock?: Clock) {
    this.action = action;
    this.stopwatch = new Stopwatch(clock);
  }

  /**
   * Stops `rivals` and sets off. A duration of 0 arrives at once.
   * Resolves to true on arrival, or to false if it is stopped first.
   */
  start(
    from: Value,
    to: Value,
    durationMs?: number,
    rivals?: readonly { stop(): void }[],
  ): Promise<boolean> {
    const duration = durationMs ?? this.default_duration;
    this.duration = requireNumber("Interpolation.start", "duration", duration);
    this.stop();
    rivals?.forEach((rival) => rival.stop());
    this.valA = from;
    this.valB = to;
    this.active = true;
    this.elapsedMs = this.stopwatch.lap(0);
    const arrival = new Promise<boolean>((resolve) => (this.settle = resolve));
    if (duration <= 0) this.finish();
    return arrival;
  }

  /** Moves on by the time that has passed, or by `elapsedMs`. */
  update(elapsedMs?: number): void {
    if (!this.active) return;
    this.elapsedMs += this.stopwatch.lap(elapsedMs);
    const t = this.elapsedMs / this.duration;
    if (t > NEARLY_DONE) this.finish();
    else this.interpolate(t);
  }

  /** Calls the action with progress `t`. */
  interpolate(t: number): void {
    this.action(this.valA as Value, this.valB as Value, t);
  }

  /** Stops where it is. */
  stop(): void {
    this.active = false;
    this.settle?.(false);
  }

  private finish(): void {
    this.active = false;
    this.settle?.(true);
    this.interpolate(1);
  }
}
