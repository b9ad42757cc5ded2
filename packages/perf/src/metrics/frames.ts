import type { Stop } from "../clock/repeat";
import { isHidden, watchVisibility } from "../clock/visibility";
import { Series } from "./series";

/** Displays are taken to refresh at least this often. Faster ones are detected. */
const SLOWEST_REFRESH_MS = 1000 / 60;
const FASTEST_REFRESH_MS = 2;
const DETECTION_FRAMES = 32;

/** Turns the moments at which frames start into a rate, intervals and dropped frames. */
export class FrameMeter {
  readonly intervals: Series;
  count = 0;
  dropped = 0;
  /** The interval that the program asks for, or 0 to follow the display. */
  targetMs = 0;
  readonly dispose: Stop;
  private refreshMs = SLOWEST_REFRESH_MS;
  private previousMs = NaN;
  private refreshedMs = NaN;
  /** The longest wait for the display since the last frame, if its refreshes are being noted. */
  private longestWaitMs = 0;
  private hidden = isHidden();

  constructor(history: number) {
    this.intervals = new Series(history);
    this.dispose = watchVisibility((hidden) => {
      this.hidden = hidden;
      this.interrupt();
    });
  }

  /** The time that a frame may take. */
  get budgetMs(): number {
    return Math.max(this.targetMs, this.refreshMs);
  }

  /** The interval beyond which a frame has been dropped. */
  get lateMs(): number {
    // A target between two multiples of the refresh interval is met by waiting for the later one.
    const step = Math.min(this.budgetMs, SLOWEST_REFRESH_MS);
    return (Math.ceil(this.budgetMs / step - 0.05) + 0.5) * step;
  }

  /** Hears of each refresh of the display, where something else decides which get a frame. */
  noteRefresh(nowMs: number): void {
    this.longestWaitMs = Math.max(this.longestWaitMs, nowMs - this.refreshedMs || 0);
    this.refreshedMs = nowMs;
  }

  /** Counts a frame. Returns whether the time since the last one counts as an interval. */
  tick(nowMs: number): boolean {
    const interval = nowMs - this.previousMs;
    this.previousMs = nowMs;
    this.count++;
    // If the page was ready for every refresh, a long interval is p5's own pacing.
    const wasReady =
      Math.max(this.longestWaitMs, nowMs - this.refreshedMs) <
      1.5 * Math.min(this.budgetMs, SLOWEST_REFRESH_MS);
    this.longestWaitMs = 0;
    if (this.hidden || !(interval >= 0)) return false;
    this.intervals.push(interval);
    if (this.count % DETECTION_FRAMES === 0 && this.intervals.length >= DETECTION_FRAMES) {
      const mean = this.intervals.mean(DETECTION_FRAMES);
      if (mean >= FASTEST_REFRESH_MS && mean < this.refreshMs * 0.9) this.refreshMs = mean;
    }
    if (interval > this.lateMs && !wasReady)
      this.dropped += Math.max(1, Math.round(interval / this.budgetMs) - 1);
    return true;
  }

  /** Keeps the wait for the next frame out of the figures. */
  interrupt(): void {
    this.previousMs = NaN;
  }

  /** How many of the latest intervals it takes to cover a second. */
  lastSecond(): number {
    let count = 0;
    for (let sum = 0; count < this.intervals.length && sum < 999.999; count++) {
      sum += this.intervals.back(count);
    }
    return count;
  }

  /** Over the last second. 0 while no frames come, and null before the first interval. */
  fps(nowMs: number): number | null {
    if (this.intervals.length === 0) return null;
    const mean = this.intervals.mean(this.lastSecond());
    const isRunning = nowMs - this.previousMs <= Math.max(1000, 3 * mean);
    return isRunning && mean > 0 ? 1000 / mean : 0;
  }

  clear(): void {
    this.intervals.clear();
    this.count = this.dropped = 0;
    this.refreshMs = SLOWEST_REFRESH_MS;
    this.interrupt();
  }
}
