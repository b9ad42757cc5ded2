// The JavaScript twins of assembly/kernels.ts. Rounding every input and every step to 32 bits
// gives exactly what SIMD gives, so a chaotic sketch takes the same course on either path.
import type { Numbers, ReadonlyNumbers } from "../types";

const single = Math.fround;

/** Works on vectors `start` up to `end`. `args` holds its other arguments. */
export type ScalarKernel = (
  out: Numbers,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  args: Float32Array,
  start: number,
  end: number,
) => void;

function dot(
  x: number,
  y: number,
  z: number,
  otherX: number,
  otherY: number,
  otherZ: number,
): number {
  return single(single(single(x * otherX) + single(y * otherY)) + single(z * otherZ));
}

function lengthOf(x: number, y: number, z: number): number {
  return single(Math.sqrt(dot(x, y, z, x, y, z)));
}

function matrixRow(matrix: Float32Array, row: number, x: number, y: number, z: number): number {
  return single(dot(x, y, z, matrix[row], matrix[row + 4], matrix[row + 8]) + matrix[row + 12]);
}

function storeScaled(
  out: Numbers,
  at: number,
  x: number,
  y: number,
  z: number,
  factor: number,
): void {
  out[at] = single(x * factor);
  out[at + 1] = single(y * factor);
  out[at + 2] = single(z * factor);
}

const addScaled: ScalarKernel = (out, a, b, args, start, end) => {
  const factor = args[0];
  for (let at = start * 3; at < end * 3; at++) {
    out[at] = single(single(a[at]) + single(single(b[at]) * factor));
  }
};

const lerp: ScalarKernel = (out, a, b, args, start, end) => {
  const t = args[0];
  for (let at = start * 3; at < end * 3; at++) {
    const from = single(a[at]);
    out[at] = single(from + single(single(single(b[at]) - from) * t));
  }
};

const scale: ScalarKernel = (out, a, _b, args, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    for (let axis = 0; axis < 3; axis++) out[at + axis] = single(single(a[at + axis]) * args[axis]);
  }
};

const translate: ScalarKernel = (out, a, _b, args, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    for (let axis = 0; axis < 3; axis++) out[at + axis] = single(single(a[at + axis]) + args[axis]);
  }
};

const normalize: ScalarKernel = (out, a, _b, _args, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    const x = single(a[at]);
    const y = single(a[at + 1]);
    const z = single(a[at + 2]);
    const size = lengthOf(x, y, z);
    storeScaled(out, at, x, y, z, size > 0 ? single(1 / size) : 0);
  }
};

const limit: ScalarKernel = (out, a, _b, args, start, end) => {
  const longest = args[0];
  for (let at = start * 3; at < end * 3; at += 3) {
    const x = single(a[at]);
    const y = single(a[at + 1]);
    const z = single(a[at + 2]);
    const size = lengthOf(x, y, z);
    storeScaled(out, at, x, y, z, size > longest ? single(longest / size) : 1);
  }
};

const lengths: ScalarKernel = (out, a, _b, _args, start, end) => {
  for (let index = start; index < end; index++) {
    out[index] = lengthOf(single(a[index * 3]), single(a[index * 3 + 1]), single(a[index * 3 + 2]));
  }
};

const affine: ScalarKernel = (out, a, _b, matrix, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    const x = single(a[at]);
    const y = single(a[at + 1]);
    const z = single(a[at + 2]);
    out[at] = matrixRow(matrix, 0, x, y, z);
    out[at + 1] = matrixRow(matrix, 1, x, y, z);
    out[at + 2] = matrixRow(matrix, 2, x, y, z);
  }
};

const project: ScalarKernel = (out, a, _b, matrix, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    const x = single(a[at]);
    const y = single(a[at + 1]);
    const z = single(a[at + 2]);
    const w = matrixRow(matrix, 3, x, y, z);
    const factor = w === 0 ? 1 : single(1 / w);
    out[at] = single(matrixRow(matrix, 0, x, y, z) * factor);
    out[at + 1] = single(matrixRow(matrix, 1, x, y, z) * factor);
    out[at + 2] = single(matrixRow(matrix, 2, x, y, z) * factor);
  }
};

const bounds: ScalarKernel = (_out, a, _b, corners, start, end) => {
  for (let at = start * 3; at < end * 3; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = a[at + axis];
      if (value < corners[axis]) corners[axis] = value;
      if (value > corners[12 + axis]) corners[12 + axis] = value;
    }
  }
};

/** By the names that the WebAssembly module exports. */
export const scalarKernels = {
  addScaled,
  lerp,
  scale,
  translate,
  normalize,
  limit,
  lengths,
  affine,
  project,
  bounds,
};

/** A kernel that exists on both paths. */
export type KernelName = keyof typeof scalarKernels;
