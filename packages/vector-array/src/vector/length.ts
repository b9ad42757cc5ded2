import type { Numbers, ReadonlyNumbers } from "../types";
import { multiplyScalar } from "./arithmetic";
import { flatZ, setResult, takesZ } from "./flat";

/**
 * The square of the length, which is cheaper than the length.
 *
 * @group Lengths and distances
 */
export function lengthSq(vector: ReadonlyNumbers): number {
  const x = vector[0];
  const y = vector[1];
  const z = vector[2] ?? flatZ(vector);
  return x * x + y * y + z * z;
}

/**
 * The length, which p5 calls `mag`.
 *
 * @group Lengths and distances
 */
export function length(vector: ReadonlyNumbers): number {
  return Math.sqrt(lengthSq(vector));
}

/**
 * |x| + |y| + |z|.
 *
 * @group Lengths and distances
 */
export function manhattanLength(vector: ReadonlyNumbers): number {
  return Math.abs(vector[0]) + Math.abs(vector[1]) + Math.abs(vector[2] ?? flatZ(vector));
}

/** Sets `out` to the unit vector along x, y, z, or to zero if they are all 0. */
export function setUnit<Out extends Numbers>(out: Out, x: number, y: number, z: number): Out {
  const factor = inverseLength(x * x + y * y + z * z);
  return setResult(out, x * factor, y * factor, z * factor);
}

/** What to multiply a vector by to make it a unit long, or 0 if it has no length. */
export function inverseLength(squaredLength: number): number {
  return squaredLength > 0 ? 1 / Math.sqrt(squaredLength) : 0;
}

/**
 * Sets `out` to `vector`, or itself, at length 1. Zero stays zero.
 *
 * @group Lengths and distances
 */
export function normalize<Out extends Numbers>(out: Out, vector: ReadonlyNumbers = out): Out {
  const { 0: x, 1: y, 2: z = flatZ(vector) } = vector;
  const factor = inverseLength(x * x + y * y + z * z);
  const newZ = z * factor;
  const hasZ = takesZ(out, newZ);
  out[0] = x * factor;
  out[1] = y * factor;
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Gives `out` a new length, as p5's `setMag` does. Zero stays zero.
 *
 * @group Lengths and distances
 */
export function setLength<Out extends Numbers>(out: Out, newLength: number): Out {
  return multiplyScalar(out, newLength * inverseLength(lengthSq(out)));
}

/**
 * Keeps the length of `out` between `shortest` and `longest`. Zero stays zero.
 *
 * @group Lengths and distances
 */
export function clampLength<Out extends Numbers>(out: Out, shortest: number, longest: number): Out {
  const current = length(out);
  if (current === 0) return out;
  return multiplyScalar(out, Math.max(shortest, Math.min(longest, current)) / current);
}

/**
 * Shortens `out` to `longest` if it is longer.
 *
 * @group Lengths and distances
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let count = 0; count < 300; count++) {
 *     const arrow = V.limit([random(-150, 150), random(-150, 150)], 85);
 *     circle(150 + arrow[0], 100 + arrow[1], 5);
 *   }
 * }
 * ```
 */
export function limit<Out extends Numbers>(out: Out, longest: number): Out {
  return lengthSq(out) > longest * longest ? setLength(out, longest) : out;
}
