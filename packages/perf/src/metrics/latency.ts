import type { Clock } from "../clock/clock";
import type { Stop } from "../clock/repeat";
import { isHidden, watchVisibility } from "../clock/visibility";

export interface LatencyProbe {
  intervalMs: number;
  /** Each wait varies by up to this share, so as not to fall in step with other timers. */
  jitter: number;
  /** Times this function instead of the event loop. */
  test?: (done: () => void) => unknown;
}

/** Measures how late timers fire. It rests in a hidden tab, where browsers delay them on purpose. */
export function probeLatency(
  clock: Clock,
  { intervalMs, jitter, test }: LatencyProbe,
  record: (latencyMs: number) => void,
): Stop {
  let handle: unknown;
  // Lets an answer that comes twice, or after a stop or a hidden spell, be ignored.
  let round = 0;

  function cancel(): void {
    round++;
    clock.clearTimer(handle);
  }

  function schedule(): void {
    const thisRound = ++round;
    const delayMs = Math.round(intervalMs * (1 + jitter * (2 * Math.random() - 1)));
    let fromMs = clock.now() + delayMs;
    const done = (): void => {
      if (thisRound !== round) return;
      const latencyMs = Math.max(0, clock.now() - fromMs);
      schedule();
      record(latencyMs);
    };
    handle = clock.setTimer(() => {
      if (!test) return done();
      fromMs = clock.now();
      test(done);
    }, delayMs);
  }

  if (!isHidden()) schedule();
  const unwatch = watchVisibility((hidden) => {
    cancel();
    if (!hidden) schedule();
  });
  return () => {
    cancel();
    unwatch();
  };
}
