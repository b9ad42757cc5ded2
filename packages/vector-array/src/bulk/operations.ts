// These work on packed vectors, x, y, z, x, y, z…, in 32-bit precision whatever the kind of array.
import { requireNumber } from "@p5-atelier/core";
import { requireFinite, requireLength, requirePacked } from "../checks";
import type { Numbers, ReadonlyNumbers } from "../types";
import { composeMatrix4 } from "../vector/matrix";
import { args, run } from "./run";

const NO_OUTPUT = /* @__PURE__ */ new Float32Array(0);

function requireMatching(where: string, out: Numbers, a: ReadonlyNumbers): void {
  requirePacked(where, "the input", a);
  requireLength(where, "out", out, a.length);
}

function requirePair(where: string, out: Numbers, a: ReadonlyNumbers, b: ReadonlyNumbers): void {
  requireMatching(where, out, a);
  requireLength(where, "the second input", b, a.length);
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
function requireRoomForVector(where: string, name: string, out: Numbers): void {
  if (!Array.isArray(out) && !(out?.length >= 3)) requireLength(where, name, out, 3);
}

/** Repeats a vector in the arguments, so that it lines up with a block of four. */
function passVector(where: string, name: string, vector: ReadonlyNumbers): void {
  requireArgument(where, name, vector, 3);
  for (let index = 0; index < 12; index++) args[index] = vector[index % 3];
}

/** Sets each vector of `out` to that of `a` plus that of `b`. */
export function bulkAdd<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  requirePair("VectorArray.bulkAdd", out, a, b);
  args[0] = 1;
  return run("addScaled", out, a, b);
}

/** Sets each vector of `out` to `a` + `b` × `factor`. A factor of −1 subtracts. */
export function bulkAddScaled<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  factor: number,
): Out {
  const where = "VectorArray.bulkAddScaled";
  requirePair(where, out, a, b);
  args[0] = requireNumber(where, "factor", factor);
  return run("addScaled", out, a, b);
}

/** Sets each vector of `out` a fraction `t` of the way from that of `a` to that of `b`. */
export function bulkLerp<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  t: number,
): Out {
  const where = "VectorArray.bulkLerp";
  requirePair(where, out, a, b);
  args[0] = requireNumber(where, "t", t);
  return run("lerp", out, a, b);
}

/** Sets `out` to `vectors`, each plus the one vector `offset`, such as gravity. */
export function bulkTranslate<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  offset: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkTranslate";
  requireMatching(where, out, vectors);
  passVector(where, "offset", offset);
  return run("translate", out, vectors);
}

/** Sets `out` to `vectors` times one factor, or times a factor for each axis. */
export function bulkScale<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  factor: number | ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkScale";
  requireMatching(where, out, vectors);
  if (typeof factor === "object") passVector(where, "factor", factor);
  else args.fill(requireNumber(where, "factor", factor));
  return run("scale", out, vectors);
}

/** Sets `out` to `vectors`, with those longer than `longest` shortened to it. */
export function bulkLimit<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  longest: number,
): Out {
  const where = "VectorArray.bulkLimit";
  requireMatching(where, out, vectors);
  args[0] = longest === Infinity ? longest : requireNumber(where, "longest", longest, { min: 0 });
  return run("limit", out, vectors);
}

/** Sets `out` to `vectors`, or its own, at length 1. Zero vectors stay zero. */
export function bulkNormalize<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers = out): Out {
  requireMatching("VectorArray.bulkNormalize", out, vectors);
  return run("normalize", out, vectors);
}

/** Sets `out`, which has one number for each of `vectors`, to their lengths. */
export function bulkLengths<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers): Out {
  const where = "VectorArray.bulkLengths";
  requireLength(where, "out", out, requirePacked(where, "the input", vectors));
  return run("lengths", out, vectors);
}

/** Sets `out` to `vectors` times a column-major 3×3 matrix. */
export function bulkApplyMatrix3<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  matrix: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyMatrix3";
  requireMatching(where, out, vectors);
  requireArgument(where, "matrix", matrix, 9);
  args.fill(0);
  for (let index = 0; index < 9; index++) args[index + Math.floor(index / 3)] = matrix[index];
  return run("affine", out, vectors);
}

/** Sets `out` to `points` times a column-major 4×4 matrix, divided by w unless that is 0. */
export function bulkApplyMatrix4<Out extends Numbers>(
  out: Out,
  points: ReadonlyNumbers,
  matrix: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyMatrix4";
  requireMatching(where, out, points);
  requireArgument(where, "matrix", matrix, 16);
  args.set(matrix);
  const isAffine = args[3] === 0 && args[7] === 0 && args[11] === 0 && args[15] === 1;
  return run(isAffine ? "affine" : "project", out, points);
}

/** Sets `out` to `vectors` turned by a unit quaternion, `[x, y, z, w]`. */
export function bulkApplyQuaternion<Out extends Numbers>(
  out: Out,
  vectors: ReadonlyNumbers,
  quaternion: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkApplyQuaternion";
  requireMatching(where, out, vectors);
  requireArgument(where, "quaternion", quaternion, 4);
  composeMatrix4(args, [0, 0, 0], quaternion);
  return run("affine", out, vectors);
}

/**
 * Sets `low` and `high` to the corners of the box around `points`, passing over NaN. With no points
 * they are +∞ and −∞: the empty box, which `fitExtents` can grow.
 */
export function bulkBounds(low: Numbers, high: Numbers, points: ReadonlyNumbers): void {
  const where = "VectorArray.bulkBounds";
  requireRoomForVector(where, "low", low);
  requireRoomForVector(where, "high", high);
  requirePacked(where, "the input", points);
  args.fill(Infinity, 0, 12).fill(-Infinity, 12);
  run("bounds", NO_OUTPUT, points);
  // SIMD keeps four boxes. Adding 0 turns −0 into 0, since either may have been met first.
  for (let axis = 0; axis < 3; axis++) {
    low[axis] = Math.min(args[axis], args[axis + 3], args[axis + 6], args[axis + 9]) + 0;
    high[axis] = Math.max(args[axis + 12], args[axis + 15], args[axis + 18], args[axis + 21]) + 0;
  }
}
