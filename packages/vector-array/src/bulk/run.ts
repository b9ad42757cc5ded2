import type { Numbers, ReadonlyNumbers } from "../types";
import {
  ARGUMENT_COUNT,
  allocateFloats,
  arenaOf,
  createArena,
  takeFloats,
  type Arena,
} from "./arena";
import { scalarKernels, type KernelName } from "./scalar-kernels";

/** Vectors copied at a time: few enough for the copies to stay in the processor's cache. */
const BATCH = 2048;
/** Fewer vectors than this are not worth copying. */
const FEWEST_STAGED = 64;

/** The arguments of the next kernel to run. `bounds` leaves its result here too. */
export const args = /* @__PURE__ */ new Float32Array(ARGUMENT_COUNT);

/** A small arena that other Float32Arrays are copied through. */
interface CopyBuffers {
  arena: Arena;
  a: Float32Array;
  b: Float32Array;
}

let copyBuffers: CopyBuffers | null | undefined;

function createCopyBuffers(): CopyBuffers | null {
  const arena = createArena(2 * BATCH * 12);
  return arena ? { arena, a: takeFloats(arena, BATCH * 3), b: takeFloats(arena, BATCH * 3) } : null;
}

function callSimd(
  arena: Arena,
  name: KernelName,
  out: Float32Array,
  a: Float32Array,
  b: Float32Array,
  count: number,
): void {
  arena.args.set(args);
  arena.kernels[name](out.byteOffset, a.byteOffset, b.byteOffset, count);
  args.set(arena.args);
}

/** Does as many whole blocks of four vectors as SIMD can, and returns how many vectors that was. */
function runSimd(name: KernelName, out: Float32Array, a: Float32Array, b: Float32Array): number {
  const count = Math.floor(a.length / 12) * 4;
  const home = arenaOf(a);
  if (home && b.buffer === a.buffer && (out.length === 0 || out.buffer === a.buffer)) {
    callSimd(home, name, out, a, b, count);
    return count;
  }

  if (count < FEWEST_STAGED) return 0;
  if (copyBuffers === undefined) copyBuffers = createCopyBuffers();
  if (!copyBuffers) return 0;
  const outStride = name === "bounds" ? 0 : name === "lengths" ? 1 : 3;
  for (let start = 0; start < count; start += BATCH) {
    const size = Math.min(BATCH, count - start);
    copyBuffers.a.set(a.subarray(start * 3, (start + size) * 3));
    if (b !== a) copyBuffers.b.set(b.subarray(start * 3, (start + size) * 3));
    callSimd(
      copyBuffers.arena,
      name,
      copyBuffers.a,
      copyBuffers.a,
      b === a ? copyBuffers.a : copyBuffers.b,
      size,
    );
    out.set(copyBuffers.a.subarray(0, size * outStride), start * outStride);
  }
  return count;
}

/**
 * `input`, or a copy if writing `out` could overwrite numbers before they are read. Kernels run
 * forwards and read each vector before they write it, so the very same array is safe.
 */
function safeFrom(out: Numbers, input: ReadonlyNumbers): ReadonlyNumbers {
  if (input === out || !ArrayBuffer.isView(out) || !ArrayBuffer.isView(input)) return input;
  const overlaps =
    input.buffer === out.buffer &&
    input.byteOffset < out.byteOffset + out.byteLength &&
    out.byteOffset < input.byteOffset + input.byteLength;
  return overlaps ? new Float32Array(input) : input;
}

function runOnFloats(name: KernelName, out: Float32Array, a: Float32Array, b: Float32Array): void {
  const start = 3 * runSimd(name, out, a, b);
  if (start < a.length) scalarKernels[name](out, a, b, args, start);
}

const asFloats = (numbers: ReadonlyNumbers): Float32Array =>
  numbers instanceof Float32Array ? numbers : new Float32Array(numbers);

/** Runs a kernel on checked arrays, with `args`, by the fastest path that they allow. */
export function run<Out extends Numbers>(
  name: KernelName,
  out: Out,
  first: ReadonlyNumbers,
  second: ReadonlyNumbers = first,
): Out {
  const a = safeFrom(out, first);
  const b = second === first ? a : safeFrom(out, second);
  if (out instanceof Float32Array && a instanceof Float32Array && b instanceof Float32Array) {
    runOnFloats(name, out, a, b);
    return out;
  }
  const [result, floats] = [new Float32Array(out.length), asFloats(a)];
  scalarKernels[name](result, floats, b === a ? floats : asFloats(b), args, 0);
  for (let at = 0; at < result.length; at++) out[at] = result[at];
  return out;
}

let widened: Float32Array | undefined;

/** Like `run`, for a kernel that needs x, y and z when the vectors have only x and y. */
export function runFlat<Out extends Numbers>(
  name: KernelName,
  out: Out,
  vectors: ReadonlyNumbers,
): Out {
  const flat = safeFrom(out, vectors);
  widened ??= allocateFloats(BATCH * 3);
  for (let start = 0; start < flat.length / 2; start += BATCH) {
    const count = Math.min(BATCH, flat.length / 2 - start);
    const batch = widened.subarray(0, count * 3);
    for (let at = 0, from = start * 2; at < count * 3; at += 3, from += 2) {
      batch[at] = flat[from];
      batch[at + 1] = flat[from + 1];
      batch[at + 2] = 0;
    }
    runOnFloats(name, batch, batch, batch);
    if (name === "lengths") {
      for (let index = 0; index < count; index++) out[start + index] = batch[index];
      continue;
    }
    for (let at = 0, to = start * 2; at < count * 3; at += 3, to += 2) {
      out[to] = batch[at];
      out[to + 1] = batch[at + 1];
    }
  }
  return out;
}
