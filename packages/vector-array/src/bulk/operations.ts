// These work on packed vectors, x, y, z, x, y, z…, in 32-bit precision whatever the kind of array.
// A buffer of size 2 holds x, y, x, y…, and its z is taken as 0.
import { requireNumber } from "@p5-atelier/core";
import { requireFinite, requireLength, requirePacked, requirePoints } from "../checks";
import type { Numbers, ReadonlyNumbers } from "../types";
import { composeMatrix4 } from "../vector/matrix";
import { args, run, runFlat } from "./run";
import { LANES, type KernelName } from "./scalar-kernels";
import { statedSizeOf } from "../vector-size";

const NO_OUTPUT = /* @__PURE__ */ new Float32Array(0);

/** Returns the size of the vectors. An array that states none takes that of the others. */
export function requireMatching(
  where: string,
  out: Numbers,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers = a,
): number {
  const size = statedSizeOf(a) ?? statedSizeOf(out) ?? statedSizeOf(b) ?? 3;
  requirePacked(where, "the input", a, size);
  requireLength(where, "out", out, a.length);
  requirePacked(where, "out", out, size);
  requireLength(where, "the second input", b, a.length);
  requirePacked(where, "the second input", b, size);
  return size;
}

/** Checks the arrays of a kernel that works on whole points or directions, and runs it. */
function runOnPoints<Out extends Numbers>(
  where: string,
  name: KernelName,
  out: Out,
  points: ReadonlyNumbers,
): Out {
  if (requireMatching(where, out, points) === 2) return runFlat(name, out, points);
  for (const array of [out, points]) requirePoints(where, "the buffer", array);
  return run(name, out, points);
}

function requireArgument(
  where: string,
  name: string,
  values: ReadonlyNumbers,
  length: number,
): void {
  requireLength(where, name, values, length);
  requireFinite(where, name, values);
}

/** A plain array grows to fit. */
function requireRoom(where: string, name: string, out: Numbers, size: number): void {
  if (!Array.isArray(out) && !(out?.length >= size)) requireLength(where, name, out, size);
}

/** Repeats a vector over the arguments' lanes. `[x, y]` gets `missingZ`, and flat buffers no z. */
function passVector(
  where: string,
  name: string,
  vector: ReadonlyNumbers,
  size: number,
  missingZ: number,
): void {
  const isPoint = [size, vector?.length].every((length) => length === 2 || length === 3);
  requireArgument(where, name, vector, isPoint ? vector.length : size);
  for (let lane = 0; lane < LANES; lane++) args[lane] = vector[lane % size] ?? missingZ;
}

/**
 * Sets each vector of `out` to that of `a` plus that of `b`.
 *
 * @group Many vectors at once
 * @example
 * ```js
 * const V = VectorArray;
 * const positions = V.createBuffer(1000, 2).fill(100);
 * const velocities = V.packVectors(
 *   Array.from({ length: 1000 }, () => V.addRandomness([1, 0], 6)),
 *   2,
 * );
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   strokeWeight(3);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   V.bulkAdd(positions, positions, velocities);
 *   V.bulkScale(velocities, velocities, 0.98);
 *   drawPoints(positions);
 * }
 * ```
 */
export function bulkAdd<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  requireMatching("VectorArray.bulkAdd", out, a, b);
  args[0] = 1;
  return run("addScaled", out, a, b);
}

/**
 * Sets each vector of `out` to `a` + `b` × `factor`. A factor of −1 subtracts.
 *
 * @group Many vectors at once
 */
export function bulkAddScaled<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  factor: number,
): Out {
  const where = "VectorArray.bulkAddScaled";
  requireMatching(where, out, a, b);
  args[0] = requireNumber(where, "factor", factor);
  return run("addScaled", out, a, b);
}

/**
 * Sets each vector of `out` a fraction `t` of the way from that of `a` to that of `b`.
 *
 * @group Many vectors at once
 */
export function bulkLerp<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  t: number,
): Out {
  const where = "VectorArray.bulkLerp";
  requireMatching(where, out, a, b);
  args[0] = requireNumber(where, "t", t);
  return run("lerp", out, a, b);
}

/**
 * Sets `out` to `vectors`, each plus the one vector `offset`, such as gravity, or plus a number.
 *
 * @group Many vectors at once
 */
export function bulkTranslate<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  offset: number | ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkTranslate";
  const size = requireMatching(where, out, vectors);
  if (typeof offset === "number") args.fill(requireNumber(where, "offset", offset));
  else passVector(where, "offset", offset, size, 0);
  return run("translate", out, vectors);
}

/**
 * Sets `out` to `vectors` times one factor, or times a factor for each axis.
 *
 * @group Many vectors at once
 */
export function bulkScale<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  factor: number | ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkScale";
  const size = requireMatching(where, out, vectors);
  if (typeof factor === "object") passVector(where, "factor", factor, size, 1);
  else args.fill(requireNumber(where, "factor", factor));
  return run("scale", out, vectors);
}

/**
 * Sets `out` to `vectors`, with those longer than `longest` shortened to it.
 *
 * @group Many vectors at once
 */
export function bulkLimit<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  longest: number,
): Out {
  const where = "VectorArray.bulkLimit";
  args[0] = longest === Infinity ? longest : requireNumber(where, "longest", longest, { min: 0 });
  return runOnPoints(where, "limit", out, vectors);
}

/**
 * Sets `out` to `vectors`, or its own, at length 1. Zero vectors stay zero.
 *
 * @group Many vectors at once
 */
export function bulkNormalize<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers = out): Out {
  return runOnPoints("VectorArray.bulkNormalize", "normalize", out, vectors);
}

/**
 * Sets `out`, which has one number for each of `vectors`, to their lengths.
 *
 * @group Many vectors at once
 */
export function bulkLengths<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers): Out {
  const where = "VectorArray.bulkLengths";
  const size = requirePoints(where, "the input", vectors);
  requireLength(where, "out", out, vectors.length / size);
  return (size === 2 ? runFlat : run)("lengths", out, vectors);
}

/**
 * Sets `out` to `vectors` times a column-major 3×3 matrix.
 *
 * @group Many vectors at once
 */
export function bulkApplyMatrix3<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  matrix: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyMatrix3";
  requireArgument(where, "matrix", matrix, 9);
  args.fill(0);
  for (let index = 0; index < 9; index++) args[index + Math.floor(index / 3)] = matrix[index];
  return runOnPoints(where, "affine", out, vectors);
}

/**
 * Sets `out` to `points` times a column-major 4×4 matrix, divided by w unless that is 0.
 *
 * @group Many vectors at once
 */
export function bulkApplyMatrix4<Out extends Numbers>(
  out: Out,
  points: ReadonlyNumbers,
  matrix: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyMatrix4";
  requireArgument(where, "matrix", matrix, 16);
  args.set(matrix);
  const isAffine = args[3] === 0 && args[7] === 0 && args[11] === 0 && args[15] === 1;
  return runOnPoints(where, isAffine ? "affine" : "project", out, points);
}

/**
 * Sets `out` to `vectors` turned by a unit quaternion, `[x, y, z, w]`.
 *
 * @group Many vectors at once
 */
export function bulkApplyQuaternion<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  quaternion: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyQuaternion";
  requireArgument(where, "quaternion", quaternion, 4);
  composeMatrix4(args, [0, 0, 0], quaternion);
  return runOnPoints(where, "affine", out, vectors);
}

/**
 * Sets `low` and `high` to the corners of the box around `points`, passing over NaN. With no points
 * they are +∞ and −∞: the empty box, which `fitExtents` can grow.
 *
 * @group Many vectors at once
 */
export function bulkBounds(low: Numbers, high: Numbers, points: ReadonlyNumbers): void {
  const where = "VectorArray.bulkBounds";
  const size = statedSizeOf(points) ?? 3;
  requireRoom(where, "low", low, size);
  requireRoom(where, "high", high, size);
  requirePacked(where, "the input", points, size);
  args.fill(Infinity, 0, LANES).fill(-Infinity, LANES);
  run("bounds", NO_OUTPUT, points);
  // The lanes keep several boxes. Adding 0 turns −0 into 0, since either may have been met first.
  for (let lane = size; lane < LANES; lane++) {
    const axis = lane % size;
    args[axis] = Math.min(args[axis], args[lane]);
    args[LANES + axis] = Math.max(args[LANES + axis], args[LANES + lane]);
  }
  for (let axis = 0; axis < size; axis++) {
    low[axis] = args[axis] + 0;
    high[axis] = args[LANES + axis] + 0;
  }
}
