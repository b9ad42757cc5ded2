// Growing a WebAssembly memory detaches every array over it. So no memory here ever grows: when
// one is full, another is made, with its own instance of the kernels. Nor is any part of one used
// twice. The garbage collector frees a memory once the last array over it is gone.
import { createWasmLoader } from "@p5-atelier/core";
import { KERNELS_BASE64 } from "./compiled-kernels";
import type { KernelName } from "./scalar-kernels";

/** Every arena starts with this many floats for a kernel's arguments. */
export const ARGUMENT_COUNT = 24;

const PAGE_BYTES = 65_536;
const ALIGNMENT_BYTES = 64;
const FIRST_FREE_BYTE = 128;
/** One buffer that is kept holds on to its whole arena. So tiny ones get none… */
const LEAST_BYTES = 16_384;
/** …and those up to 256 KiB share arenas of 4 MiB. */
const MODEST_BYTES = 262_144;
const MODEST_ARENA_BYTES = 4_194_304;
/** 64 MiB. Pages cost nothing until they are touched. */
const USUAL_BYTES = 67_108_864;
/** An arena made for a large buffer has room for the companions that usually follow it… */
const COMPANIONS = 5;
/** …up to 1 GiB. */
const LARGEST_BYTES = 1_073_741_824;

/** Takes byte addresses, and a count of vectors that is a multiple of four. */
type SimdKernel = (out: number, a: number, b: number, count: number) => void;

/** A WebAssembly memory, and kernels that work on it. */
export interface Arena<Kernels = Record<KernelName, SimdKernel>> {
  readonly kernels: Kernels;
  /** The whole memory. */
  readonly floats: Float32Array<ArrayBuffer>;
  /** The part of it that holds a kernel's arguments. */
  readonly args: Float32Array;
  usedBytes: number;
}

const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();
const newest: { modest?: Arena; large?: Arena } = {};
const kernelModule = /* @__PURE__ */ createWasmLoader(KERNELS_BASE64);

/**
 * Whether bulk functions can use WebAssembly SIMD here. Their results are the same either way.
 *
 * @group Buffers
 */
export function isSimdAvailable(): boolean {
  return kernelModule() !== null;
}

/** An arena with room for `bytes`, or undefined if WebAssembly or the memory cannot be had. */
export function createArena(bytes: number): Arena | undefined {
  const arena = instantiate<Arena["kernels"]>(kernelModule(), bytes);
  if (arena) arenas.set(arena.floats.buffer, arena);
  return arena;
}

/** The same, for any module's kernels. */
export function instantiate<Kernels>(
  module: WebAssembly.Module | null,
  bytes: number,
): Arena<Kernels> | undefined {
  if (!module) return undefined;
  try {
    const pages = Math.ceil((FIRST_FREE_BYTE + bytes) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    const floats = new Float32Array(memory.buffer);
    const args = floats.subarray(0, ARGUMENT_COUNT);
    return { kernels: exports as Kernels, floats, args, usedBytes: FIRST_FREE_BYTE };
  } catch {
    return undefined;
  }
}

/** Takes `length` zeroed floats from an arena that has room for them. */
export function takeFloats(arena: Arena, length: number): Float32Array<ArrayBuffer> {
  const taken = new Float32Array(arena.floats.buffer, arena.usedBytes, length);
  arena.usedBytes += Math.ceil(taken.byteLength / ALIGNMENT_BYTES) * ALIGNMENT_BYTES;
  return taken;
}

/** `length` zeroed floats, in an arena if possible. */
export function allocateFloats(length: number): Float32Array<ArrayBuffer> {
  const bytes = length * 4;
  if (bytes < LEAST_BYTES) return new Float32Array(length);
  const kind = bytes <= MODEST_BYTES ? "modest" : "large";
  let arena = newest[kind];
  if (!arena || arena.usedBytes + bytes > arena.floats.byteLength) {
    const roomy = Math.min((bytes + ALIGNMENT_BYTES) * COMPANIONS, LARGEST_BYTES);
    const room = kind === "modest" ? MODEST_ARENA_BYTES : Math.max(USUAL_BYTES, roomy, bytes);
    arena = newest[kind] = createArena(room);
  }
  return arena ? takeFloats(arena, length) : new Float32Array(length);
}

/** The arena that `array` lies in, if any. */
export function arenaOf(array: Float32Array): Arena | undefined {
  return arenas.get(array.buffer);
}
