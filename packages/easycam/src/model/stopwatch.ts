/** Reads the time in milliseconds. */
export type Clock = () => number;

/** Measures the time between readings. */
export class Stopwatch {
  /** The clock at the last lap. */
  lastMs: number;
  private readonly clock: Clock;

  constructor(clock: Clock = () => performance.now()) {
    this.clock = clock;
    this.lastMs = clock();
  }

  /** The time since the last lap, or `elapsedMs` for a caller that keeps time itself. */
  lap(elapsedMs?: number): number {
    const before = this.lastMs;
    this.lastMs = this.clock();
    return elapsedMs ?? Math.max(0, this.lastMs - before);
  }
}
