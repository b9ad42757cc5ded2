// The common functions here and in the files beside it spell out their reads and writes. An engine
// learns the kinds of array per function, so a helper that they all shared would be slow for all.
import type { Numbers, ReadonlyNumbers } from "../types";
import { flatZ, takesZ } from "./flat";

/**
 * Adds `vector` to `out`.
 *
 * @group Arithmetic
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const place = [20, 180];
 *   const stride = [32, -38];
 *   for (let count = 0; count < 12; count++) {
 *     circle(place[0], place[1], 12);
 *     V.add(place, stride);
 *     V.add(V.multiplyScalar(stride, 0.93), [0, 4]);
 *   }
 * }
 * ```
 */
export function add<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = (out[2] ?? flatZ(out)) + (vector[2] ?? flatZ(vector));
  out[0] += vector[0];
  out[1] += vector[1];
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Adds `scalar` to each component of `out`.
 *
 * @group Arithmetic
 */
export function addScalar<Out extends Numbers>(out: Out, scalar: number): Out {
  out[0] += scalar;
  out[1] += scalar;
  if (out.length !== 2) out[2] += scalar;
  return out;
}

/**
 * Adds `vector` × `scalar` to `out`.
 *
 * @group Arithmetic
 */
export function addScaledVector<Out extends Numbers>(
  out: Out,
  vector: ReadonlyNumbers,
  scalar: number,
): Out {
  const newZ = (out[2] ?? flatZ(out)) + (vector[2] ?? flatZ(vector)) * scalar;
  out[0] += vector[0] * scalar;
  out[1] += vector[1] * scalar;
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to `a` + `b`.
 *
 * @group Arithmetic
 */
export function addVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  const newZ = (a[2] ?? flatZ(a)) + (b[2] ?? flatZ(b));
  const hasZ = takesZ(out, newZ);
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Subtracts `vector` from `out`.
 *
 * @group Arithmetic
 */
export function sub<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = (out[2] ?? flatZ(out)) - (vector[2] ?? flatZ(vector));
  out[0] -= vector[0];
  out[1] -= vector[1];
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Subtracts `scalar` from each component of `out`.
 *
 * @group Arithmetic
 */
export function subScalar<Out extends Numbers>(out: Out, scalar: number): Out {
  out[0] -= scalar;
  out[1] -= scalar;
  if (out.length !== 2) out[2] -= scalar;
  return out;
}

/**
 * Sets `out` to `a` − `b`.
 *
 * @group Arithmetic
 */
export function subVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  const newZ = (a[2] ?? flatZ(a)) - (b[2] ?? flatZ(b));
  const hasZ = takesZ(out, newZ);
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Multiplies `out` by `vector`, component by component.
 *
 * @group Arithmetic
 */
export function multiply<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = (out[2] ?? flatZ(out)) * (vector[2] ?? flatZ(vector, 1));
  out[0] *= vector[0];
  out[1] *= vector[1];
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Multiplies `out` by `scalar`.
 *
 * @group Arithmetic
 */
export function multiplyScalar<Out extends Numbers>(out: Out, scalar: number): Out {
  const newZ = (out[2] ?? flatZ(out)) * scalar;
  out[0] *= scalar;
  out[1] *= scalar;
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to `vector` × `scalar`.
 *
 * @group Arithmetic
 */
export function multiplyVectorByScalar<Out extends Numbers>(
  out: Out,
  vector: ReadonlyNumbers,
  scalar: number,
): Out {
  const newZ = (vector[2] ?? flatZ(vector)) * scalar;
  const hasZ = takesZ(out, newZ);
  out[0] = vector[0] * scalar;
  out[1] = vector[1] * scalar;
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to `a` × `b`, component by component.
 *
 * @group Arithmetic
 */
export function multiplyVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  const newZ = (a[2] ?? flatZ(a)) * (b[2] ?? flatZ(b, 1));
  const hasZ = takesZ(out, newZ);
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to `vector` times one factor, or times a factor for each axis.
 *
 * @group Arithmetic
 */
export function scale<Out extends Numbers>(
  out: Out,
  vector: ReadonlyNumbers,
  factor: number | ReadonlyNumbers,
): Out {
  return typeof factor === "number"
    ? multiplyVectorByScalar(out, vector, factor)
    : multiplyVectors(out, vector, factor);
}

/** 0 ÷ 0 stays 0, or dividing one 2D vector by another would leave NaN in z. */
function quotient(dividend: number, divisor: number): number {
  return dividend === 0 && divisor === 0 ? 0 : dividend / divisor;
}

/**
 * Divides `out` by `vector`, component by component. 0 ÷ 0 gives 0.
 *
 * @group Arithmetic
 */
export function divide<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = quotient(out[2] ?? flatZ(out), vector[2] ?? flatZ(vector, 1));
  out[0] = quotient(out[0], vector[0]);
  out[1] = quotient(out[1], vector[1]);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Divides `out` by `scalar`. 0 ÷ 0 gives 0.
 *
 * @group Arithmetic
 */
export function divideScalar<Out extends Numbers>(out: Out, scalar: number): Out {
  const newZ = quotient(out[2] ?? flatZ(out), scalar);
  out[0] = quotient(out[0], scalar);
  out[1] = quotient(out[1], scalar);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

function remainder(dividend: number, divisor: number): number {
  return divisor === 0 ? dividend : dividend % divisor;
}

/**
 * Replaces each component of `out` by its remainder, as `%` does. A divisor of 0 leaves it be.
 *
 * @group Arithmetic
 */
export function rem<Out extends Numbers>(out: Out, divisor: number | ReadonlyNumbers): Out {
  const isScalar = typeof divisor === "number";
  const newZ = remainder(out[2] ?? flatZ(out), isScalar ? divisor : (divisor[2] ?? flatZ(divisor)));
  out[0] = remainder(out[0], isScalar ? divisor : divisor[0]);
  out[1] = remainder(out[1], isScalar ? divisor : divisor[1]);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to the opposite of `vector`, or of itself.
 *
 * @group Arithmetic
 */
export function negate<Out extends Numbers>(out: Out, vector: ReadonlyNumbers = out): Out {
  const newZ = -(vector[2] ?? flatZ(vector));
  const hasZ = takesZ(out, newZ);
  out[0] = -vector[0];
  out[1] = -vector[1];
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * The dot product.
 *
 * @group Arithmetic
 */
export function dot(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return a[0] * b[0] + a[1] * b[1] + (a[2] ?? flatZ(a)) * (b[2] ?? flatZ(b));
}

/**
 * Sets `out` to the cross product `a` × `b`.
 *
 * @group Arithmetic
 */
export function crossVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  const { 0: aX, 1: aY, 2: aZ = flatZ(a) } = a;
  const { 0: bX, 1: bY, 2: bZ = flatZ(b) } = b;
  const newZ = aX * bY - aY * bX;
  const hasZ = takesZ(out, newZ);
  out[0] = aY * bZ - aZ * bY;
  out[1] = aZ * bX - aX * bZ;
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Sets `out` to the cross product `out` × `vector`.
 *
 * @group Arithmetic
 */
export function cross<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  return crossVectors(out, out, vector);
}
