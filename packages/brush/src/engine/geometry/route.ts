import { fail } from "@p5-atelier/core";
import { lengthOf, RADIANS_PER_DEGREE, shortestTurn } from "./numbers";

/** A path as a hand makes it: headings and distances. Headings are degrees, anticlockwise. */
export interface Route {
  /** Whether the heading turns gradually from one entry of `angles` to the next. */
  readonly curved: boolean;
  readonly lengths: readonly number[];
  /** One more than `lengths`. */
  readonly angles: readonly number[];
  /** One more than `lengths`. */
  readonly pressures: readonly number[];
}

/** A vector field in drawing coordinates. */
export interface Current {
  /** How far a heading is turned at a point, in degrees clockwise. */
  angleAt(x: number, y: number): number;
  /** How far a point is from the field. 0 inside it. */
  distanceTo(x: number, y: number): number;
  /** The longest step that still feels every cell. */
  readonly step: number;
}

/** How far a chord may stray from the curve that it stands for, in sheet units. */
const TOLERANCE = 0.01;
const MOST_CHORDS = 20_000;
const MOST_STEPS = 2_000_000;
const MOST_KEPT = 30_000;

/** The path that is being traced. Growing a new array for each leaves several times its size behind. */
const points: number[] = [];

/** A straight route. */
export function straightRoute(length: number, angle: number): Route {
  return { curved: false, lengths: [length], angles: [angle, angle], pressures: [1, 1] };
}

/** The heading of a run across the screen, where y points down. */
export function headingOf(runX: number, runY: number): number {
  return Math.atan2(-runY, runX) / RADIANS_PER_DEGREE;
}

/**
 * Follows a route from a point, and returns its path as x, y, pressure, … A current bends it
 * without changing its length. `zoom` is sheet units per unit, and sets how fine curves are.
 */
export function trace(
  where: string,
  route: Route,
  x: number,
  y: number,
  zoom: number,
  current?: Current,
): number[] {
  const { lengths, angles, pressures } = route;
  // A field's angles are worked out beforehand, so nothing else can trace meanwhile.
  [points[0], points[1], points[2]] = [x, y, pressures[0]];
  let end = 3;
  let steps = 0;
  for (let index = 0; index < lengths.length; index++) {
    const length = lengths[index];
    const turn = route.curved ? shortestTurn(angles[index], angles[index + 1]) : 0;
    const bend = Math.abs(turn * RADIANS_PER_DEGREE);
    const chords = Math.ceil(Math.sqrt((bend * length * zoom) / (8 * TOLERANCE)));
    const longest = length / Math.max(1, Math.min(chords, MOST_CHORDS));
    const rise = pressures[index + 1] - pressures[index];
    let lastHeading = NaN;
    let cos = 0;
    let sin = 0;
    for (let done = 0; done < length * (1 - 1e-12);) {
      const pull = current ? current.angleAt(x, y) : 0;
      let step = Math.min(longest, length - done);
      // Outside a field, where nothing pulls, a stroke can safely stride as far as it is away.
      if (current)
        step = Math.min(
          step,
          pull ? current.step : Math.max(current.step, current.distanceTo(x, y)),
        );
      const heading =
        (turn ? angles[index] + (turn * (done + step / 2)) / length : angles[index]) - pull;
      if (heading === lastHeading) {
        end -= 3;
      } else {
        lastHeading = heading;
        cos = Math.cos(heading * RADIANS_PER_DEGREE);
        sin = Math.sin(heading * RADIANS_PER_DEGREE);
      }
      // A chord is shorter than its arc. Allowing for that lets circles close.
      const halfTurn = bend && (bend * step) / length / 2;
      const chord = halfTurn > 1e-9 ? (step * Math.sin(halfTurn)) / halfTurn : step;
      x += chord * cos;
      y -= chord * sin;
      done += step;
      points[end++] = x;
      points[end++] = y;
      points[end++] = rise ? pressures[index] + (rise * done) / length : pressures[index];
      if (++steps > MOST_STEPS) fail(where, "this stroke is too long to follow. Make it shorter.");
    }
  }
  const path = points.slice(0, end);
  if (end > MOST_KEPT) points.length = 0;
  return path;
}

/** A straight path between two points, bent by a current if there is one. */
export function traceLine(where: string, ends: readonly number[], current?: Current): number[] {
  const [fromX, fromY, toX, toY] = ends;
  if (!current) return [fromX, fromY, 1, toX, toY, 1];
  const route = straightRoute(
    lengthOf(toX - fromX, toY - fromY),
    headingOf(toX - fromX, toY - fromY),
  );
  return trace(where, route, fromX, fromY, 1, current);
}

/** A path's outline: its points without pressure, and without a last point that repeats the first. */
export function ringOf(path: readonly number[]): number[] {
  const ring = path.filter((_, index) => index % 3 < 2);
  const gap = lengthOf(ring[0] - ring[ring.length - 2], ring[1] - ring[ring.length - 1]);
  return ring.length > 2 && gap < 1e-6 ? ring.slice(0, -2) : ring;
}
