import type { Clock } from "./clock";

/** Undoes whatever returned it. */
export type Stop = () => void;

// Both book the next call first, so that a callback may throw, or stop its own loop.

/** Calls back on every animation frame. */
export function everyFrame(clock: Clock, callback: (timeMs: number) => void): Stop {
  const step = (timeMs: number): void => {
    handle = clock.requestFrame(step);
    callback(timeMs);
  };
  let handle = clock.requestFrame(step);
  return () => clock.cancelFrame(handle);
}

/** Calls back every `intervalMs`. */
export function every(clock: Clock, intervalMs: number, callback: () => void): Stop {
  const step = (): void => {
    handle = clock.setTimer(step, intervalMs);
    callback();
  };
  let handle = clock.setTimer(step, intervalMs);
  return () => clock.clearTimer(handle);
}
