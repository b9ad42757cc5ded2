import type { Numbers, ReadonlyNumbers } from "../types";
import { setUnit } from "./length";
import { flatZ, setResult } from "./flat";

/** Whether x, y and z are exactly the same. */
export function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return a[0] === b[0] && a[1] === b[1] && (a[2] ?? 0) === (b[2] ?? 0);
}

/** Whether x, y and z each differ by no more than `tolerance`, by default 1e-6. */
export function closeTo(a: ReadonlyNumbers, b: ReadonlyNumbers, tolerance = 1e-6): boolean {
  return (
    Math.abs(a[0] - b[0]) <= tolerance &&
    Math.abs(a[1] - b[1]) <= tolerance &&
    Math.abs((a[2] ?? 0) - (b[2] ?? 0)) <= tolerance
  );
}

/** The square of the distance, which is cheaper than the distance. */
export function distanceToSquared(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b));
  return x * x + y * y + z * z;
}

/** The distance between two points. */
export function distanceTo(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return Math.sqrt(distanceToSquared(a, b));
}

/** The sum of the distances along each axis. */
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

/** The distance between two points, leaving out z. */
export function distanceXY(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[0] - b[0], a[1] - b[1]);
}

/** The distance between two points, leaving out y. */
export function distanceXZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[0] - b[0], (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b)));
}

/** The distance between two points, leaving out x. */
export function distanceYZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return planeLength(a[1] - b[1], (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b)));
}

/** How far `to` lies ahead of `from` along the unit vector `direction`. Behind is negative. */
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

/** Sets `out` to the point `distance` from `start` along the unit vector `direction`. */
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

/** Sets `out` to the vector that leads from `from` to `to`. */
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

/** Sets `out` to the unit vector from `from` towards `to`, or to zero if they coincide. */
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
