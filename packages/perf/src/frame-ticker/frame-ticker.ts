import { requireNumber } from "@p5-atelier/core";
import { systemClock, type Clock } from "../clock/clock";
import { everyFrame, type Stop } from "../clock/repeat";
import { watchVisibility } from "../clock/visibility";
import { Signal } from "./signal";

/** What a tick's callbacks get. */
export type TickArguments = [timeSeconds: number, tickDeltaSeconds: number, currentTick: number];

const MOST_CATCH_UP_MS = 1000;

function intervalOf(name: string, fps: number | null): number {
  if (fps === null || Number.isNaN(fps) || fps === 0 || fps === Infinity) return 0;
  return 1000 / requireNumber("FrameTicker", name, fps, { above: 0, max: 10_000 });
}

/** Timestamps are rounded, to a whole millisecond in some browsers, so a frame may seem early. */
function toleranceOf(intervalMs: number): number {
  return Math.min(1, intervalMs / 10);
}

/** Ticks on animation frames, no more often than `maxFPS` and no less often than `minFPS`. */
export class FrameTicker {
  readonly onResume = new Signal<[]>();
  readonly onPause = new Signal<[]>();
  readonly onTick = new Signal<TickArguments>();
  /** Follows the last tick of each frame that has any. */
  readonly onTickOncePerFrame = new Signal<TickArguments>();
  readonly #clock: Clock;
  readonly #shortestMs: number;
  readonly #longestMs: number;
  #stops: Stop[] = [];
  #tick = 0;
  #timeMs = 0;
  #deltaMs = 0;
  #timeScale = 1;
  /** The moment up to which time has been turned into ticks. */
  #consumedMs = 0;

  /** NaN means no limit. It starts at once unless `paused`. */
  constructor(maxFPS = NaN, minFPS = NaN, paused = false, clock: Clock = systemClock) {
    this.#clock = clock;
    this.#shortestMs = intervalOf("maxFPS", maxFPS);
    this.#longestMs = intervalOf("minFPS", minFPS) || Infinity;
    if (!paused) this.resume();
  }

  /** The first tick is 1. */
  get currentTick(): number {
    return this.#tick;
  }

  get currentTimeSeconds(): number {
    return this.#timeMs / 1000;
  }

  get tickDeltaTimeSeconds(): number {
    return this.#deltaMs / 1000;
  }

  get isRunning(): boolean {
    return this.#stops.length > 0;
  }

  /** Multiplies the time that ticks report. Default 1. */
  get timeScale(): number {
    return this.#timeScale;
  }

  set timeScale(scale: number) {
    this.#timeScale = requireNumber("FrameTicker", "timeScale", scale);
  }

  /** Calls back with the current values, without advancing. */
  updateOnce(callback: (...args: TickArguments) => unknown): void {
    callback(this.currentTimeSeconds, this.tickDeltaTimeSeconds, this.#tick);
  }

  /** Time spent paused, or in a hidden tab, is not counted. */
  resume(): void {
    if (this.isRunning) return;
    const restart = (): unknown => (this.#consumedMs = this.#clock.now());
    restart();
    this.#stops = [everyFrame(this.#clock, (ms) => this.#frame(ms)), watchVisibility(restart)];
    this.onResume.dispatch();
  }

  pause(): void {
    if (!this.isRunning) return;
    for (const stop of this.#stops.splice(0)) stop();
    this.onPause.dispatch();
  }

  /** Pauses, and removes every callback. */
  dispose(): void {
    this.pause();
    for (const signal of [this.onResume, this.onPause, this.onTick, this.onTickOncePerFrame]) {
      signal.removeAll();
    }
  }

  #frame(nowMs: number): void {
    const elapsedMs = nowMs - this.#consumedMs;
    if (elapsedMs <= 0 || elapsedMs < this.#shortestMs - toleranceOf(this.#shortestMs)) return;
    const stepMs = Math.min(elapsedMs, this.#longestMs);
    this.#consumedMs = Math.max(this.#consumedMs, nowMs - Math.max(stepMs, MOST_CATCH_UP_MS));
    do {
      this.#consumedMs += stepMs;
      this.#tick++;
      this.#deltaMs = stepMs * this.#timeScale;
      this.#timeMs += this.#deltaMs;
      this.onTick.dispatch(this.currentTimeSeconds, this.tickDeltaTimeSeconds, this.#tick);
    } while (
      this.isRunning &&
      stepMs < elapsedMs &&
      nowMs - this.#consumedMs >= stepMs - toleranceOf(stepMs)
    );
    this.onTickOncePerFrame.dispatch(
      this.currentTimeSeconds,
      this.tickDeltaTimeSeconds,
      this.#tick,
    );
  }
}
