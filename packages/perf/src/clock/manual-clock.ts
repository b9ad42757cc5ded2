import { requireNumber } from "@p5-atelier/core";
import type { Clock } from "./clock";

/** A clock that moves only when told to. */
export interface ManualClock extends Clock {
  /** Lets time pass as in a busy loop: no timer can fire. */
  work(ms: number): void;
  /** Lets time pass idly, firing timers as they fall due. */
  advance(ms: number): void;
  /** Advances by `ms`, then runs one animation frame. */
  frame(ms: number): void;
  /** How many timers and frame requests are waiting. */
  readonly pending: number;
}

interface Timer {
  dueMs: number;
  callback: () => void;
}

/** Makes a clock for tests and for rendering offline. It starts at 0. */
export function createManualClock(): ManualClock {
  let timeMs = 0;
  const timers = new Set<Timer>();
  const requests = new Set<{ callback: (timeMs: number) => void }>();

  function advance(ms: number): void {
    const endMs = timeMs + requireNumber("clock.advance", "ms", ms, { min: 0 });
    for (;;) {
      let first: Timer | undefined;
      for (const timer of timers) if (!first || timer.dueMs < first.dueMs) first = timer;
      if (!first || first.dueMs > endMs) break;
      timers.delete(first);
      timeMs = Math.max(timeMs, first.dueMs);
      first.callback();
    }
    timeMs = Math.max(timeMs, endMs);
  }

  return {
    now: () => timeMs,
    requestFrame(callback) {
      const request = { callback };
      requests.add(request);
      return request;
    },
    cancelFrame: (handle) => void requests.delete(handle as never),
    setTimer(callback, delayMs) {
      // At least 1 ms, as in Node, so that a repeating timer cannot hold time still.
      const timer = { dueMs: timeMs + Math.max(1, delayMs), callback };
      timers.add(timer);
      return timer;
    },
    clearTimer: (handle) => void timers.delete(handle as Timer),
    work(ms) {
      timeMs += requireNumber("clock.work", "ms", ms, { min: 0 });
    },
    advance,
    frame(ms) {
      advance(ms);
      const startMs = timeMs;
      for (const request of [...requests]) if (requests.delete(request)) request.callback(startMs);
    },
    get pending() {
      return timers.size + requests.size;
    },
  };
}
