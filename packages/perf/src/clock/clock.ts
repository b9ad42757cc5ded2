/** Where time, frames and timers come from. Pass your own to make a measurement repeatable. */
export interface Clock {
  /** Milliseconds since a fixed moment. Never goes back. */
  now(): number;
  requestFrame(callback: (timeMs: number) => void): unknown;
  cancelFrame(handle: unknown): void;
  setTimer(callback: () => void, delayMs: number): unknown;
  clearTimer(handle: unknown): void;
}

/** The longest delay that `setTimeout` honours. Longer ones fire at once. */
export const LONGEST_DELAY_MS = 2 ** 31 - 1;
const FALLBACK_FRAME_MS = 1000 / 60;

// Looking up `window.performance` costs about as much as reading it.
const source = globalThis.performance;

/** Whether the platform paces frames. Node does not. */
export function hasAnimationFrames(): boolean {
  return typeof requestAnimationFrame === "function";
}

/** The platform's clock. Its timers never keep Node alive; its frames do. */
export const systemClock: Clock = {
  now: () => source.now(),
  requestFrame: (callback) =>
    hasAnimationFrames()
      ? requestAnimationFrame(callback)
      : setTimeout(() => callback(source.now()), FALLBACK_FRAME_MS),
  cancelFrame: (handle) =>
    hasAnimationFrames() ? cancelAnimationFrame(handle as number) : clearTimeout(handle as number),
  setTimer(callback, delayMs) {
    const handle = setTimeout(callback, delayMs) as unknown as { unref?(): void };
    handle.unref?.();
    return handle;
  },
  clearTimer: (handle) => clearTimeout(handle as number),
};
