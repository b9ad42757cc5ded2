import { createWasmLoader } from "@p5-atelier/core";
import { KERNELS_BASE64 } from "./compiled-kernels";

/** The functions of assembly/, which describes their arguments. */
export type Kernels = Record<
  "fillRows" | "layRows" | "mapSubpixels" | "resample",
  (...numbers: number[]) => void
>;

const PAGE_BYTES = 65_536;
/** Every block is aligned to this, and followed by as much slack, since kernels overrun. */
const SLACK_BYTES = 64;

/** Null if WebAssembly is absent, lacks SIMD, or is forbidden by a content security policy. */
export const loadKernels = /* @__PURE__ */ createWasmLoader(KERNELS_BASE64);

/** The kernels and their memory, which is handed out like a stack. */
export class Workspace {
  readonly kernels: Kernels;
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private top = SLACK_BYTES;

  constructor() {
    const imports = { env: { memory: this.memory } };
    const instance = new WebAssembly.Instance(loadKernels() as WebAssembly.Module, imports);
    this.kernels = instance.exports as Kernels;
  }

  /** Taking a block may detach this, so arrays over it must not be kept. */
  get buffer(): ArrayBuffer {
    return this.memory.buffer;
  }

  /** The address of a new block. */
  take(bytes: number): number {
    const address = this.top;
    const top = address + (Math.ceil(bytes / SLACK_BYTES) + 1) * SLACK_BYTES;
    const missing = top - this.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.top = top;
    return address;
  }

  /** The address of a new block that holds `words`, as 32-bit integers. */
  put(words: ArrayLike<number>): number {
    const address = this.take(words.length * 4);
    new Int32Array(this.buffer, address).set(words);
    return address;
  }

  /** Runs `work`, then frees the blocks that it took. */
  briefly<Result>(work: () => Result): Result {
    const { top } = this;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }
}
