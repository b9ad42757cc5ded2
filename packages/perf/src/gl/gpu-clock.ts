// A context can run only one timer query at a time. So GPU time is cut into consecutive segments,
// one query each, wherever anyone starts or stops measuring. A span is the sum of its segments,
// which lets spans nest and overlap, even between monitors that know nothing of each other.
import { watchVisibility } from "../clock/visibility";
import { lease, onContext, type Gl, type Lease } from "./context";
import { timerQueriesOf, type TimerQueries } from "./timer-queries";

const CAPACITY = 4096;
/** Browsers reset the GPU long before this, so a longer segment is a driver's mistake. */
const LONGEST_SEGMENT_MS = 60_000;

/** The GPU time of one context. A mark is the number of the segment that starts there. */
export class GpuClock {
  private api: TimerQueries | undefined;
  private readonly queries = new Array<WebGLQuery | null>(CAPACITY).fill(null);
  /** NaN for a segment that could not be timed. */
  private readonly durations = new Float64Array(CAPACITY);
  private readonly spare = new Array<WebGLQuery | null>(CAPACITY).fill(null);
  private spareCount = 0;
  private running: WebGLQuery | null = null;
  private isRunningSpoilt = false;
  private openSpans = 0;
  /** Segments below `ended` have ended, and those below `settled` have their result. */
  private ended = 0;
  private settled = 0;
  private readonly stops: (() => void)[];

  constructor(private readonly gl: Gl) {
    this.api = timerQueriesOf(gl);
    // Clears a flag raised before our time.
    this.api?.wasDisjoint();
    this.stops = [
      onContext(gl, "lost", () => this.forget()),
      onContext(gl, "restored", () => (this.api = timerQueriesOf(gl))),
      watchVisibility(() => this.discard()),
    ];
  }

  get isAvailable(): boolean {
    return this.api !== undefined;
  }

  /** Starts a span and returns its first mark. */
  open(): number {
    return this.cut(1);
  }

  /** Ends a span and returns its last mark. */
  close(): number {
    return this.cut(-1);
  }

  /** Collects the results that have arrived. */
  poll(): void {
    const { api } = this;
    if (this.settled === this.ended) return;
    if (!api || this.gl.isContextLost()) return this.discard();
    const first = this.settled;
    for (; this.settled < this.ended; this.settled++) {
      const slot = this.settled % CAPACITY;
      const query = this.queries[slot];
      if (!query) continue;
      if (!api.isReady(query)) break;
      const ms = api.nanoseconds(query) / 1e6;
      this.durations[slot] = ms >= 0 && ms < LONGEST_SEGMENT_MS ? ms : NaN;
      this.queries[slot] = null;
      this.spare[this.spareCount++] = query;
    }
    if (!api.wasDisjoint()) return;
    for (let mark = first; mark < this.settled; mark++) this.durations[mark % CAPACITY] = NaN;
    this.discard();
  }

  /** Whether everything up to a mark has its result. */
  isSettled(mark: number): boolean {
    return mark <= this.settled;
  }

  /** Milliseconds between two settled marks, or NaN if they cannot be trusted. */
  between(from: number, to: number): number {
    if (from < this.ended - CAPACITY) return NaN;
    let sum = 0;
    for (let mark = from; mark < to; mark++) sum += this.durations[mark % CAPACITY];
    return sum;
  }

  dispose(): void {
    if (this.running) {
      this.api?.end();
      this.api?.delete(this.running);
    }
    this.discard();
    for (const query of this.spare.slice(0, this.spareCount)) this.api?.delete(query!);
    this.forget();
    for (const stop of this.stops) stop();
  }

  private cut(change: number): number {
    const { api } = this;
    if (this.openSpans > 0) {
      if (this.ended - this.settled === CAPACITY) this.discard();
      const slot = this.ended++ % CAPACITY;
      if (this.running) {
        api?.end();
        if (this.isRunningSpoilt) api?.delete(this.running);
      }
      this.queries[slot] = this.isRunningSpoilt ? null : this.running;
      this.durations[slot] = NaN;
      this.running = null;
    }
    this.isRunningSpoilt = false;
    this.openSpans += change;
    // If another library's query is running, ours would be an error. The segment stays untimed.
    if (this.openSpans > 0 && api && !api.isBusy()) {
      this.running = this.spareCount > 0 ? this.spare[--this.spareCount] : api.create();
      if (this.running) api.begin(this.running);
    }
    return this.ended;
  }

  /** Gives up on every query in flight. */
  private discard(): void {
    this.isRunningSpoilt = true;
    for (; this.settled < this.ended; this.settled++) {
      const slot = this.settled % CAPACITY;
      const query = this.queries[slot];
      if (query) this.api?.delete(query);
      this.queries[slot] = null;
    }
  }

  /** Queries die with their context, and must not be handed to the restored one. */
  private forget(): void {
    this.api = undefined;
    this.discard();
    this.running = null;
    this.spare.fill(null);
    this.spareCount = 0;
  }
}

/** The clock that every monitor of a context shares. */
export function leaseGpuClock(gl: Gl): Lease<GpuClock> {
  return lease(gl, "clock", () => new GpuClock(gl));
}
