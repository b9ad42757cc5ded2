import { requireNumber } from "@p5-atelier/core";
import { systemClock, type Clock } from "../clock/clock";

const ratio = (amount: number, per: number): number => (per > 0 ? amount / per : 0);

/** A counter or timer, after probe.gl's. Updates reach the totals a full window at a time. */
export class Stat {
  /** Totals of the full windows. Times are in milliseconds. */
  count = 0;
  time = 0;
  samples = 0;
  /** The latest time added. It does not wait for the window. */
  lastTiming = 0;
  /** Totals of the last full window. */
  lastSampleTime = 0;
  lastSampleCount = 0;
  sampleSize = 1;
  readonly #clock: Clock;
  #count = 0;
  #time = 0;
  #samples = 0;
  #lastSamples = 0;
  #startMs = NaN;

  constructor(
    readonly name: string,
    readonly type = "count",
    clock: Clock = systemClock,
  ) {
    this.#clock = clock;
  }

  /** Sets how many updates make a window. */
  setSampleSize(samples: number): this {
    const limits = { min: 1, integer: true };
    this.sampleSize = requireNumber("Stat.setSampleSize", "the size", samples, limits);
    return this;
  }

  incrementCount(): this {
    return this.addCount(1);
  }

  decrementCount(): this {
    return this.addCount(-1);
  }

  addCount(value: number): this {
    this.#count += value;
    return this.#sample();
  }

  subtractCount(value: number): this {
    return this.addCount(-value);
  }

  addTime(ms: number): this {
    this.#time += ms;
    this.lastTiming = ms;
    return this.#sample();
  }

  timeStart(): this {
    this.#startMs = this.#clock.now();
    return this;
  }

  /** Adds the time since `timeStart`. Without one, it does nothing. */
  timeEnd(): this {
    if (Number.isNaN(this.#startMs)) return this;
    const ms = this.#clock.now() - this.#startMs;
    this.#startMs = NaN;
    return this.addTime(ms);
  }

  /** These three read the last full window, and give 0 before there is one. */
  getSampleAverageCount(): number {
    return ratio(this.lastSampleCount, this.#lastSamples);
  }

  getSampleAverageTime(): number {
    return ratio(this.lastSampleTime, this.#lastSamples);
  }

  getSampleHz(): number {
    return ratio(1000 * this.#lastSamples, this.lastSampleTime);
  }

  /** These three read the totals. */
  getAverageCount(): number {
    return ratio(this.count, this.samples);
  }

  getAverageTime(): number {
    return ratio(this.time, this.samples);
  }

  getHz(): number {
    return ratio(1000 * this.samples, this.time);
  }

  /** Sets everything to zero but the sample size. */
  reset(): this {
    this.count = this.time = this.samples = this.lastTiming = 0;
    this.lastSampleTime = this.lastSampleCount = this.#lastSamples = 0;
    this.#count = this.#time = this.#samples = 0;
    this.#startMs = NaN;
    return this;
  }

  #sample(): this {
    if (++this.#samples < this.sampleSize) return this;
    this.count += this.lastSampleCount = this.#count;
    this.time += this.lastSampleTime = this.#time;
    this.samples += this.#lastSamples = this.#samples;
    this.#count = this.#time = this.#samples = 0;
    return this;
  }
}
