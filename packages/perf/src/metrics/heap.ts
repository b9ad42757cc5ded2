/** The JavaScript heap, in bytes. */
export interface Heap {
  usedBytes: number;
  totalBytes: number;
  /** Null in Node. */
  limitBytes: number | null;
}

interface Platform {
  performance: {
    memory?: { usedJSHeapSize: number; totalJSHeapSize: number; jsHeapSizeLimit: number };
  };
  process?: { memoryUsage?(): { heapUsed: number; heapTotal: number } };
}

export const MEGABYTE = 1024 * 1024;

/** Null where the platform does not tell. Too slow to call on every frame. */
export function readHeap(): Heap | null {
  const platform = globalThis as unknown as Platform;
  const { memory } = platform.performance;
  if (memory) {
    return {
      usedBytes: memory.usedJSHeapSize,
      totalBytes: memory.totalJSHeapSize,
      limitBytes: memory.jsHeapSizeLimit,
    };
  }
  const usage = platform.process?.memoryUsage?.();
  return usage
    ? { usedBytes: usage.heapUsed, totalBytes: usage.heapTotal, limitBytes: null }
    : null;
}
