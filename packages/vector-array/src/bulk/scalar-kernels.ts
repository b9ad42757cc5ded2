// The JavaScript twins of assembly/kernels.ts. Rounding every step to 32 bits gives exactly what
// SIMD gives, so a chaotic sketch takes the same course on either path. They take Float32Arrays
// alone, which round as they are written to, and keep the engine's code specialised.

/** Works on the numbers of `a` from `start` on. `args` holds its other arguments. */
export type ScalarKernel = (
  out: Float32Array,
  a: Float32Array,
  b: Float32Array,
  args: Float32Array,
  start: number,
) => void;

/** A vector in the arguments is repeated over this many numbers, which any size divides. */
export const LANES = 12;

const addScaled: ScalarKernel = (out, a, b, args, start) => {
  const factor = args[0];
  for (let at = start, end = a.length; at < end; at++)
    out[at] = a[at] + Math.fround(b[at] * factor);
};

const lerp: ScalarKernel = (out, a, b, args, start) => {
  const t = args[0];
  for (let at = start, end = a.length; at < end; at++) {
    out[at] = a[at] + Math.fround(Math.fround(b[at] - a[at]) * t);
  }
};

const scale: ScalarKernel = (out, a, _b, args, start) => {
  for (let at = start, end = a.length, lane = 0; at < end; at++) {
    out[at] = a[at] * args[lane];
    if (++lane === LANES) lane = 0;
  }
};

const translate: ScalarKernel = (out, a, _b, args, start) => {
  for (let at = start, end = a.length, lane = 0; at < end; at++) {
    out[at] = a[at] + args[lane];
    if (++lane === LANES) lane = 0;
  }
};

const dot = (x: number, y: number, z: number, byX: number, byY: number, byZ: number): number =>
  Math.fround(Math.fround(Math.fround(x * byX) + Math.fround(y * byY)) + Math.fround(z * byZ));

const lengthOf = (x: number, y: number, z: number): number =>
  Math.fround(Math.sqrt(dot(x, y, z, x, y, z)));

const normalize: ScalarKernel = (out, a, _b, _args, start) => {
  for (let at = start, end = a.length; at < end; at += 3) {
    const x = a[at];
    const y = a[at + 1];
    const z = a[at + 2];
    const size = lengthOf(x, y, z);
    const factor = size > 0 ? Math.fround(1 / size) : 0;
    out[at] = x * factor;
    out[at + 1] = y * factor;
    out[at + 2] = z * factor;
  }
};

const limit: ScalarKernel = (out, a, _b, args, start) => {
  const longest = args[0];
  for (let at = start, end = a.length; at < end; at += 3) {
    const x = a[at];
    const y = a[at + 1];
    const z = a[at + 2];
    const size = lengthOf(x, y, z);
    const factor = size > longest ? Math.fround(longest / size) : 1;
    out[at] = x * factor;
    out[at + 1] = y * factor;
    out[at + 2] = z * factor;
  }
};

const lengths: ScalarKernel = (out, a, _b, _args, start) => {
  for (let at = start, end = a.length, index = start / 3; at < end; at += 3) {
    out[index++] = lengthOf(a[at], a[at + 1], a[at + 2]);
  }
};

const affine: ScalarKernel = (out, a, _b, matrix, start) => {
  // Read here, because the engine must assume that every store changes the matrix.
  const { 0: xByX, 4: xByY, 8: xByZ, 12: byX } = matrix;
  const { 1: yByX, 5: yByY, 9: yByZ, 13: byY } = matrix;
  const { 2: zByX, 6: zByY, 10: zByZ, 14: byZ } = matrix;
  for (let at = start, end = a.length; at < end; at += 3) {
    const x = a[at];
    const y = a[at + 1];
    const z = a[at + 2];
    out[at] = dot(x, y, z, xByX, xByY, xByZ) + byX;
    out[at + 1] = dot(x, y, z, yByX, yByY, yByZ) + byY;
    out[at + 2] = dot(x, y, z, zByX, zByY, zByZ) + byZ;
  }
};

const project: ScalarKernel = (out, a, _b, matrix, start) => {
  const { 0: xByX, 4: xByY, 8: xByZ, 12: byX } = matrix;
  const { 1: yByX, 5: yByY, 9: yByZ, 13: byY } = matrix;
  const { 2: zByX, 6: zByY, 10: zByZ, 14: byZ } = matrix;
  const { 3: wByX, 7: wByY, 11: wByZ, 15: byW } = matrix;
  for (let at = start, end = a.length; at < end; at += 3) {
    const x = a[at];
    const y = a[at + 1];
    const z = a[at + 2];
    const w = Math.fround(dot(x, y, z, wByX, wByY, wByZ) + byW);
    const factor = w === 0 ? 1 : Math.fround(1 / w);
    out[at] = Math.fround(dot(x, y, z, xByX, xByY, xByZ) + byX) * factor;
    out[at + 1] = Math.fround(dot(x, y, z, yByX, yByY, yByZ) + byY) * factor;
    out[at + 2] = Math.fround(dot(x, y, z, zByX, zByY, zByZ) + byZ) * factor;
  }
};

const bounds: ScalarKernel = (_out, a, _b, corners, start) => {
  for (let at = start, end = a.length, lane = 0; at < end; at++) {
    if (a[at] < corners[lane]) corners[lane] = a[at];
    if (a[at] > corners[LANES + lane]) corners[LANES + lane] = a[at];
    if (++lane === LANES) lane = 0;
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
