import { requirePath } from "../checks";
import type { Numbers, Path, ReadonlyNumbers } from "../types";
import { flatZ, setResult, takesZ } from "./flat";

/**
 * Lowers each component of `out` to that of `vector`, where that is less.
 *
 * @group Boxes and rounding
 */
export function min<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = Math.min(out[2] ?? flatZ(out), vector[2] ?? flatZ(vector));
  out[0] = Math.min(out[0], vector[0]);
  out[1] = Math.min(out[1], vector[1]);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Raises each component of `out` to that of `vector`, where that is greater.
 *
 * @group Boxes and rounding
 */
export function max<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = Math.max(out[2] ?? flatZ(out), vector[2] ?? flatZ(vector));
  out[0] = Math.max(out[0], vector[0]);
  out[1] = Math.max(out[1], vector[1]);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

function extremeOf<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers[],
  choose: (a: number, b: number) => number,
): Out {
  if (vectors.length === 0) return out;
  let x = vectors[0][0];
  let y = vectors[0][1];
  let z = vectors[0][2] ?? flatZ(vectors[0]);
  for (let index = 1; index < vectors.length; index++) {
    x = choose(x, vectors[index][0]);
    y = choose(y, vectors[index][1]);
    z = choose(z, vectors[index][2] ?? flatZ(vectors[index]));
  }
  return setResult(out, x, y, z);
}

/**
 * Sets `out` to the least x, y and z among `vectors`, whatever it held before.
 *
 * @group Boxes and rounding
 */
export function minOf<Out extends Numbers>(out: Out, ...vectors: ReadonlyNumbers[]): Out {
  return extremeOf(out, vectors, Math.min);
}

/**
 * Sets `out` to the greatest x, y and z among `vectors`, whatever it held before.
 *
 * @group Boxes and rounding
 */
export function maxOf<Out extends Numbers>(out: Out, ...vectors: ReadonlyNumbers[]): Out {
  return extremeOf(out, vectors, Math.max);
}

/**
 * Moves `out` into the box between the corners `low` and `high`.
 *
 * @group Boxes and rounding
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let count = 0; count < 400; count++) {
 *     const [x, y] = V.clamp([random(300), random(200)], [60, 40], [240, 160]);
 *     circle(x, y, 5);
 *   }
 * }
 * ```
 */
export function clamp<Out extends Numbers>(
  out: Out,
  low: ReadonlyNumbers,
  high: ReadonlyNumbers,
): Out {
  const newZ = Math.max(
    low[2] ?? flatZ(low),
    Math.min(high[2] ?? flatZ(high), out[2] ?? flatZ(out)),
  );
  out[0] = Math.max(low[0], Math.min(high[0], out[0]));
  out[1] = Math.max(low[1], Math.min(high[1], out[1]));
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Keeps each component of `out` between `low` and `high`.
 *
 * @group Boxes and rounding
 */
export function clampScalar<Out extends Numbers>(out: Out, low: number, high: number): Out {
  out[0] = Math.max(low, Math.min(high, out[0]));
  out[1] = Math.max(low, Math.min(high, out[1]));
  if (out.length !== 2) out[2] = Math.max(low, Math.min(high, out[2]));
  return out;
}

/**
 * Grows the box between the corners `low` and `high` to hold a sphere.
 *
 * @group Boxes and rounding
 */
export function fitExtentsToSphere(
  low: Numbers,
  high: Numbers,
  center: ReadonlyNumbers,
  radius: number,
): void {
  const reach = Math.abs(radius);
  for (let axis = 0; axis < 3; axis++) {
    const middle = center[axis] ?? 0;
    if (middle - reach < low[axis]) low[axis] = middle - reach;
    if (middle + reach > high[axis]) high[axis] = middle + reach;
  }
}

/**
 * Grows the box between the corners `low` and `high` to hold `point`.
 *
 * @group Boxes and rounding
 */
export function fitExtents(low: Numbers, high: Numbers, point: ReadonlyNumbers): void {
  fitExtentsToSphere(low, high, point, 0);
}

/**
 * Grows the box between the corners `low` and `high` to hold all of `points`.
 *
 * @group Boxes and rounding
 */
export function fitExtentsToPoints(low: Numbers, high: Numbers, points: Path): void {
  requirePath("VectorArray.fitExtentsToPoints", points);
  for (const point of points) fitExtents(low, high, point);
}
