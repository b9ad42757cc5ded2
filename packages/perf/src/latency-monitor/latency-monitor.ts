import { requireNumber } from "@p5-atelier/core";
import { EventEmitter } from "eventemitter3";
import { requireFunction } from "../checks";
import { LONGEST_DELAY_MS, systemClock, type Clock } from "../clock/clock";
import { every, type Stop } from "../clock/repeat";
import { isHidden, watchVisibility } from "../clock/visibility";
import { probeLatency } from "../metrics/latency";
import { Tally } from "../metrics/tally";

/** The settings of `LatencyMonitor`. */
export interface LatencyMonitorOptions {
  /** The wait between checks. Default 500. */
  latencyCheckIntervalMs?: number;
  /** How much that wait varies either way. Default 10. */
  latencyRandomPercentage?: number;
  /** Default 5000. 0 or null emits nothing. */
  dataEmitIntervalMs?: number | null;
  /** Times this function, until it calls `done`, instead of the event loop. */
  asyncTestFn?: (done: () => void) => unknown;
  clock?: Clock;
}

/** One window of checks. With no events, the three times are infinite. */
export interface LatencySummary {
  events: number;
  minMs: number;
  maxMs: number;
  avgMs: number;
  lengthMs: number;
}

const WHERE = "LatencyMonitor";
/** latency-monitor adds this to event-loop readings, and documents that users may subtract it. */
const TIMER_OFFSET_MS = 1;

/** Emits `data` with a summary of event-loop latency at intervals. It starts at once. */
export class LatencyMonitor extends EventEmitter<{ data: [LatencySummary] }> {
  readonly latencyCheckIntervalMs: number;
  readonly latencyRandomPercentage: number;
  /** Undefined when nothing is emitted. */
  readonly dataEmitIntervalMs: number | undefined;
  readonly #clock: Clock;
  readonly #window = new Tally();
  readonly #stops: Stop[];
  #stopEmitting: Stop | undefined;
  #windowMs: number;

  constructor({
    latencyCheckIntervalMs: intervalMs = 500,
    latencyRandomPercentage: percentage = 10,
    dataEmitIntervalMs: emitMs = 5000,
    asyncTestFn: test,
    clock = systemClock,
  }: LatencyMonitorOptions = {}) {
    super();
    const max = Math.floor(LONGEST_DELAY_MS / 2);
    requireNumber(WHERE, "latencyCheckIntervalMs", intervalMs, { above: 0, max });
    requireNumber(WHERE, "latencyRandomPercentage", percentage, { min: 0, max: 100 });
    requireNumber(WHERE, "dataEmitIntervalMs", emitMs ?? 0, { min: 0, max });
    if (test !== undefined) requireFunction(WHERE, "asyncTestFn", test);
    this.latencyCheckIntervalMs = intervalMs;
    this.latencyRandomPercentage = percentage;
    this.dataEmitIntervalMs = emitMs || undefined;
    this.#clock = clock;
    this.#windowMs = clock.now();

    const record = (ms: number): void => this.#window.add(test ? ms : ms + TIMER_OFFSET_MS);
    this.#stops = [
      probeLatency(clock, { intervalMs, jitter: percentage / 100, test }, record),
      watchVisibility((hidden) => {
        this.#stopEmitting?.();
        if (!hidden) this.#startEmitting();
        else if (this.dataEmitIntervalMs) this.#emitSummary();
      }),
    ];
    if (!isHidden()) this.#startEmitting();
  }

  /** Summarises the checks since the last summary, and starts a new window. */
  getSummary(): LatencySummary {
    const { count: events, min: minMs, max: maxMs, mean } = this.#window;
    const nowMs = this.#clock.now();
    const lengthMs = nowMs - this.#windowMs;
    this.#window.clear();
    this.#windowMs = nowMs;
    return { events, minMs, maxMs, avgMs: events > 0 ? mean : Infinity, lengthMs };
  }

  /** Stops for good, and removes every timer and listener. */
  dispose(): void {
    this.#stopEmitting?.();
    for (const stop of this.#stops.splice(0)) stop();
    this.removeAllListeners();
  }

  /** Another name for `dispose`. */
  stop(): void {
    this.dispose();
  }

  #startEmitting(): void {
    if (!this.dataEmitIntervalMs) return;
    this.#windowMs = this.#clock.now();
    this.#stopEmitting = every(this.#clock, this.dataEmitIntervalMs, () => this.#emitSummary());
  }

  #emitSummary(): void {
    const summary = this.getSummary();
    if (summary.events > 0) this.emit("data", summary);
  }
}
