import type { Numbers, ReadonlyNumbers } from "../types";
import { setUnit } from "./length";
import { flatZ, setResult } from "./flat";

/**
 * Whether x, y and z are exactly the same.
 *
 * @group Lengths and distances
 */
export function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return a[0] === b[0] && a[1] === b[1] && (a[2] ?? 0) === (b[2] ?? 0);
}

/**
 * Whether x, y and z each differ by no more than `tolerance`, by default 1e-6.
 *
 * @group Lengths and distances
 */
export function closeTo(a: ReadonlyNumbers, b: ReadonlyNumbers, tolerance = 1e-6): boolean {
  return (
    Math.abs(a[0] - b[0]) <= tolerance &&
    Math.abs(a[1] - b[1]) <= tolerance &&
    Math.abs((a[2] ?? 0) - (b[2] ?? 0)) <= tolerance
  );
}

/**
 * The square of the distance, which is cheaper than the distance.
 *
 * @group Lengths and distances
 */
export function distanceToSquared(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b));
  return x * x + y * y + z * z;
}

/**
 * The distance between two points.
 *
 * @group Lengths and distances
 */
export function distanceTo(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return Math.sqrt(distanceToSquared(a, b));
}

/**
 * The sum of the distances along each axis.
 *
 * @group Lengths and distances
 */
export function manhattanDistanceTo(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return (
    Math.abs(a[0] - b[0]) +
    Math.abs(a[1] - b[1]) +
    Math.abs((a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b)))
  );
}

/** `Math.hypot` is several times slower. */
function planeLength(across: number, up: number): number {
  return Math.sqrt(across * across + up * up);
}

/**
 * The distance between two points, leaving out z.
 *
 * @group Lengths and distances
 */
export function distanceXY(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[0] - b[0], a[1] - b[1]);
}

/**
 * The distance between two points, leaving out y.
 *
 * @group Lengths and distances
 */
export function distanceXZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[0] - b[0], (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b)));
}

/**
 * The distance between two points, leaving out x.
 *
 * @group Lengths and distances
 */
export function distanceYZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[1] - b[1], (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b)));
}

/**
 * How far `to` lies ahead of `from` along the unit vector `direction`. Behind is negative.
 *
 * @group Lengths and distances
 */
export function distanceInVectorDirection(
  from: ReadonlyNumbers,
  direction: ReadonlyNumbers,
  to: ReadonlyNumbers,
): number {
  return (
    (to[0] - from[0]) * direction[0] +
    (to[1] - from[1]) * direction[1] +
    ((to[2] ?? flatZ(to)) - (from[2] ?? flatZ(from))) * (direction[2] ?? flatZ(direction))
  );
}

/**
 * Sets `out` to the point `distance` from `start` along the unit vector `direction`.
 *
 * @group Lengths and distances
 */
export function translateInVectorDirection<Out extends Numbers>(
  out: Out,
  start: ReadonlyNumbers,
  direction: ReadonlyNumbers,
  distance: number,
): Out {
  return setResult(
    out,
    start[0] + direction[0] * distance,
    start[1] + direction[1] * distance,
    (start[2] ?? flatZ(start)) + (direction[2] ?? flatZ(direction)) * distance,
  );
}

/**
 * Sets `out` to the vector that leads from `from` to `to`.
 *
 * @group Lengths and distances
 */
export function vectorBetween<Out extends Numbers>(
  out: Out,
  from: ReadonlyNumbers,
  to: ReadonlyNumbers,
): Out {
  return setResult(
    out,
    to[0] - from[0],
    to[1] - from[1],
    (to[2] ?? flatZ(to)) - (from[2] ?? flatZ(from)),
  );
}

/**
 * Sets `out` to the unit vector from `from` towards `to`, or to zero if they coincide.
 *
 * @group Lengths and distances
 */
export function normalizedVectorBetween<Out extends Numbers>(
  out: Out,
  from: ReadonlyNumbers,
  to: ReadonlyNumbers,
): Out {
  return setUnit(
    out,
    to[0] - from[0],
    to[1] - from[1],
    (to[2] ?? flatZ(to)) - (from[2] ?? flatZ(from)),
  );
}
