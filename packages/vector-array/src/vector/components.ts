import { describeValue, fail, requireNumber, type NumberLimits } from "@p5-atelier/core";
import type { Axis, Numbers, PointLike, ReadonlyNumbers, Vector3 } from "../types";
import { flatZ, setResult, takesZ } from "./flat";

const COMPONENT: NumberLimits = { min: 0, max: 2, integer: true };

/**
 * Sets `out` from three numbers. A missing one is 0.
 *
 * @group Making and reading
 */
export function setComponents<Out extends Numbers>(out: Out, x = 0, y = 0, z = 0): Out {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/**
 * Sets `out` from three numbers, an array or an `{ x, y, z }` object. What is missing is 0.
 *
 * @group Making and reading
 */
export function set<Out extends Numbers>(
  out: Out,
  x?: number | ReadonlyNumbers | PointLike,
  y?: number,
  z?: number,
): Out {
  if (typeof x !== "object" || x === null) return setComponents(out, x ?? 0, y, z);
  // A THREE.Vector3 has a `length` too, so look for `x`.
  return "x" in x ? copyFromPoint(out, x) : setComponents(out, x[0], x[1], x[2]);
}

/**
 * A new vector from three numbers, an array or an `{ x, y, z }` object. What is missing is 0.
 *
 * @group Making and reading
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const corner = V.create(60, 50);
 *   const other = V.setX(V.clone(corner), 240);
 *   circle(corner[0], corner[1], 40);
 *   square(other[0] - 20, other[1] + 70, 40);
 * }
 * ```
 */
export function create(x?: number | ReadonlyNumbers | PointLike, y?: number, z?: number): Vector3 {
  return set<Vector3>([0, 0, 0], x, y, z);
}

/**
 * A copy of the whole of `vector`, in the same kind of array.
 *
 * @group Making and reading
 */
export function clone(vector: Readonly<Vector3>): Vector3;
export function clone<Copy extends Numbers>(vector: { slice(): Copy }): Copy;
export function clone(vector: { slice(): Numbers }): Numbers {
  // A slice of a frozen constant would be an array that boxes its numbers, which is slow.
  const isVector = Array.isArray(vector) && vector.length === 3;
  return isVector ? ([vector[0], vector[1], vector[2]] as number[]) : vector.slice();
}

/**
 * Copies the first three numbers of `vector` into `out`.
 *
 * @group Making and reading
 */
export function copy<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  const newZ = vector[2] ?? flatZ(vector);
  const hasZ = takesZ(out, newZ);
  out[0] = vector[0];
  out[1] = vector[1];
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Copies `vector` into `out` from index `offset` on. A plain array grows; a typed one must fit.
 *
 * @group Making and reading
 */
export function copyAtOffset<Out extends Numbers>(
  out: Out,
  vector: ReadonlyNumbers,
  offset = 0,
): Out {
  const max = Array.isArray(out) ? Infinity : out.length - 3;
  if (!(Number.isInteger(offset) && offset >= 0 && offset <= max)) {
    requireNumber("VectorArray.copyAtOffset", "offset", offset, { min: 0, max, integer: true });
  }
  const x = vector[0];
  const y = vector[1];
  const z = vector[2] ?? flatZ(vector);
  out[offset] = x;
  out[offset + 1] = y;
  out[offset + 2] = z;
  return out;
}

/**
 * Copies an `{ x, y, z }` object into `out`. A missing z is 0.
 *
 * @group Making and reading
 */
export function copyFromPoint<Out extends Numbers>(out: Out, point: PointLike): Out {
  return setComponents(out, point.x, point.y, point.z);
}

/**
 * Sets every component of `out` to `scalar`.
 *
 * @group Making and reading
 */
export function setScalar<Out extends Numbers>(out: Out, scalar: number): Out {
  return setComponents(out, scalar, scalar, scalar);
}

/**
 * Sets the x of `out`.
 *
 * @group Making and reading
 */
export function setX<Out extends Numbers>(out: Out, x: number): Out {
  out[0] = x;
  return out;
}

/**
 * Sets the y of `out`.
 *
 * @group Making and reading
 */
export function setY<Out extends Numbers>(out: Out, y: number): Out {
  out[1] = y;
  return out;
}

/**
 * Sets the z of `out`.
 *
 * @group Making and reading
 */
export function setZ<Out extends Numbers>(out: Out, z: number): Out {
  out[2] = z;
  return out;
}

/**
 * Component 0, 1 or 2 of `vector`. Another index is an error.
 *
 * @group Making and reading
 */
export function getComponent(vector: ReadonlyNumbers, index: number): number {
  const axis = requireNumber("VectorArray.getComponent", "index", index, COMPONENT);
  return vector[axis] ?? flatZ(vector);
}

/**
 * Sets component 0, 1 or 2 of `out`. Another index is an error.
 *
 * @group Making and reading
 */
export function setComponent<Out extends Numbers>(out: Out, index: number, value: number): Out {
  out[requireNumber("VectorArray.setComponent", "index", index, COMPONENT)] = value;
  return out;
}

/**
 * Swaps the two components of `out` that are not along `axis`. Doing it again undoes it.
 *
 * @group Making and reading
 */
export function swapAxis<Out extends Numbers>(out: Out, axis: Axis): Out {
  const kept = Math.abs(axis);
  if (kept === 1) return setResult(out, out[0], out[2] ?? flatZ(out), out[1]);
  if (kept === 2) return setResult(out, out[2] ?? flatZ(out), out[1], out[0]);
  if (kept === 3) return setResult(out, out[1], out[0], out[2] ?? flatZ(out));
  const problem = `axis must be ±1 (X), ±2 (Y) or ±3 (Z); got ${describeValue(axis)}.`;
  return fail("VectorArray.swapAxis", problem);
}

function finiteOrZero(value: unknown): number {
  const number = Number(value);
  return Number.isFinite(number) ? number : 0;
}

/**
 * Makes the first three entries of `out` finite numbers: numeric text is converted, and anything
 * else becomes 0. If `out` is not an array, the result is a new zero vector.
 *
 * @group Making and reading
 */
export function validate<Out extends Numbers>(out: Out): Out;
export function validate(out?: unknown): Vector3;
export function validate(out?: unknown): Numbers {
  if (!Array.isArray(out) && !ArrayBuffer.isView(out)) return [0, 0, 0];
  const vector = out as Numbers;
  for (let axis = 0; axis < 3; axis++) vector[axis] = finiteOrZero(vector[axis]);
  return vector;
}

/**
 * Like `validate`, then sets the third entry to `z`, by default 0.
 *
 * @group Making and reading
 */
export function validateAs2D<Out extends Numbers>(out: Out, z?: number): Out;
export function validateAs2D(out?: unknown, z?: number): Vector3;
export function validateAs2D(out?: unknown, z?: number): Numbers {
  return setZ(validate(out), finiteOrZero(z));
}
