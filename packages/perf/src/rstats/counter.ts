import type { Clock } from "../clock/clock";
import { Tally } from "../metrics/tally";
import type { CounterSettings } from "./types";

/** One named number of an rStats widget. */
export class Counter {
  readonly #clock: Clock;
  readonly #withMarks: boolean;
  readonly #window = new Tally();
  #value = 0;
  #average = NaN;
  #windowMs = 0;
  #startMs = NaN;
  #frames = 0;
  #framesMs = NaN;

  constructor(
    readonly id: string,
    readonly settings: CounterSettings,
    clock: Clock,
    withMarks: boolean,
  ) {
    this.#clock = clock;
    this.#withMarks = withMarks;
    this.#windowMs = clock.now();
  }

  /** Whether the value is outside `over` or `below`. */
  get isAlarmed(): boolean {
    const { over = Infinity, below = -Infinity } = this.settings;
    return this.#value > over || this.#value < below;
  }

  /** What the widget shows: the value, or its average. */
  get shown(): number {
    if (!this.settings.average) return this.#value;
    return Number.isNaN(this.#average) ? this.#window.mean : this.#average;
  }

  /** Notes the time. */
  start(): void {
    if (this.#withMarks) this.#mark("start");
    this.#startMs = this.#clock.now();
  }

  /** Sets the value to the milliseconds since `start`, if there has been one. */
  end(): void {
    if (Number.isNaN(this.#startMs)) return;
    this.set(this.#clock.now() - this.#startMs);
    if (!this.#withMarks) return;
    this.#mark("end");
    performance.clearMeasures(this.id);
    performance.measure(this.id, `${this.id}-start`, `${this.id}-end`);
  }

  /** Sets the value to the milliseconds since the last call. */
  tick(): void {
    this.end();
    this.start();
  }

  /** Counts a call. Every second, the value becomes calls per second. */
  frame(): void {
    const nowMs = this.#clock.now();
    if (!Number.isNaN(this.#framesMs)) {
      const elapsedMs = nowMs - this.#framesMs;
      this.#frames++;
      if (elapsedMs < 1000) return;
      this.set(this.#frames * (this.settings.interpolate === false ? 1 : 1000 / elapsedMs));
    }
    this.#frames = 0;
    this.#framesMs = nowMs;
  }

  /** Stores any number. */
  set(value: number): void {
    this.#value = Number(value);
    if (!this.settings.average) return;
    const nowMs = this.#clock.now();
    if (Number.isFinite(this.#value)) this.#window.add(this.#value);
    if (nowMs - this.#windowMs < (this.settings.avgMs ?? 1000)) return;
    this.#average = this.#window.mean;
    this.#window.clear();
    this.#windowMs = nowMs;
  }

  /** The latest value, never averaged. */
  value(): number {
    return this.#value;
  }

  /** Forgets the running measurements, which then skip the time until their next call. */
  interrupt(): void {
    this.#startMs = this.#framesMs = NaN;
    if (!this.#withMarks) return;
    performance.clearMarks(`${this.id}-start`);
    performance.clearMarks(`${this.id}-end`);
    performance.clearMeasures(this.id);
  }

  // The browser keeps marks for ever. Observers and recordings have already seen the old ones.
  #mark(end: string): void {
    performance.clearMarks(`${this.id}-${end}`);
    performance.mark(`${this.id}-${end}`);
  }
}
