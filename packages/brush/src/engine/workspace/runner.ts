// Runs the kernels as WebAssembly, or as JavaScript where that is absent, lacks SIMD, or is
// forbidden by a content security policy.
import { createWasmLoader } from "@p5-atelier/core";
import * as scalarKernels from "../kernels/index";
import { useMemory, type Memory } from "../kernels/memory";
import { KERNELS_BASE64 } from "./compiled-kernels";

export type Kernels = typeof scalarKernels;

/** The kernels and their memory. */
export interface Runner {
  readonly kernels: Kernels;
  /** Growing replaces it, so its arrays must not be kept. */
  readonly memory: Memory;
  grow(bytes: number): void;
}

const PAGE_BYTES = 65_536;

const loadModule = /* @__PURE__ */ createWasmLoader(KERNELS_BASE64);

function viewsOf(buffer: ArrayBuffer): Memory {
  return {
    bytes: new Uint8Array(buffer),
    shorts: new Uint16Array(buffer),
    ints: new Int32Array(buffer),
    floats: new Float32Array(buffer),
    doubles: new Float64Array(buffer),
  };
}

const pagesFor = (bytes: number): number => Math.ceil(bytes / PAGE_BYTES);

function compiledRunner(module: WebAssembly.Module, bytes: number): Runner {
  const block = new WebAssembly.Memory({ initial: pagesFor(bytes) });
  const { exports } = new WebAssembly.Instance(module, { env: { memory: block } });
  const runner = {
    kernels: exports as unknown as Kernels,
    memory: viewsOf(block.buffer),
    grow(more: number): void {
      block.grow(pagesFor(more));
      runner.memory = viewsOf(block.buffer);
    },
  };
  return runner;
}

function scalarRunner(bytes: number): Runner {
  const entries = Object.entries<(...args: never[]) => unknown>(scalarKernels);
  const runner = {
    kernels: Object.fromEntries(
      entries.map(([name, kernel]) => [
        name,
        (...args: never[]): unknown => {
          useMemory(runner.memory);
          return kernel(...args);
        },
      ]),
    ) as unknown as Kernels,
    memory: viewsOf(new ArrayBuffer(pagesFor(bytes) * PAGE_BYTES)),
    grow(more: number): void {
      const before = runner.memory.bytes;
      runner.memory = viewsOf(new ArrayBuffer(before.length + pagesFor(more) * PAGE_BYTES));
      runner.memory.bytes.set(before);
    },
  };
  return runner;
}

/** A runner with this much blank memory. The system only backs the pages that get written to. */
export function createRunner(bytes: number): Runner {
  const module = loadModule();
  try {
    if (module) return compiledRunner(module, bytes);
  } catch {
    // A page has addresses for only so many WebAssembly memories.
  }
  return scalarRunner(bytes);
}
