/** What a recorded event is about. */
export interface Track {
  readonly name: string;
  readonly kind: "frame" | "scope" | "counter";
}

/** One event in Chrome's Trace Event Format. Times are in microseconds. */
export interface TraceEvent {
  name: string;
  cat: string;
  ph: "X" | "b" | "e" | "C";
  ts: number;
  pid: number;
  tid: number;
  dur?: number;
  id?: number;
  args?: { value: number };
}

/** A file for Chrome's Performance panel or Perfetto, once it is passed to `JSON.stringify`. */
export interface Trace {
  traceEvents: TraceEvent[];
  displayTimeUnit: "ms";
}

const CAPACITY = 16_384;

/** The latest events, kept without allocating. */
export class TraceBuffer {
  private readonly tracks = new Array<Track | undefined>(CAPACITY).fill(undefined);
  private readonly starts = new Float64Array(CAPACITY);
  private readonly values = new Float64Array(CAPACITY);
  private readonly overlaps = new Uint8Array(CAPACITY);
  private next = 0;

  /** `value` is a duration, or a counter's reading. An async event may overlap others. */
  add(track: Track, startMs: number, value: number, isAsync: boolean): void {
    const slot = this.next;
    this.next = (slot + 1) & (CAPACITY - 1);
    this.tracks[slot] = track;
    this.starts[slot] = startMs;
    this.values[slot] = value;
    this.overlaps[slot] = isAsync ? 1 : 0;
  }

  export(): Trace {
    const events: TraceEvent[] = [];
    // Newest first: a parent ends after its children, and must come before them when times tie.
    for (let age = 1; age <= CAPACITY; age++) {
      const slot = (this.next - age) & (CAPACITY - 1);
      const track = this.tracks[slot];
      if (!track) break;
      const value = this.values[slot];
      const ts = Math.round(this.starts[slot] * 1000);
      const end = Math.round((this.starts[slot] + value) * 1000);
      const event = { name: track.name, cat: track.kind, ts, pid: 1, tid: 1 };
      if (track.kind === "counter") events.push({ ...event, ph: "C", args: { value } });
      else if (!this.overlaps[slot]) events.push({ ...event, ph: "X", dur: end - ts });
      else events.push({ ...event, ph: "b", id: age }, { ...event, ph: "e", id: age, ts: end });
    }
    return { traceEvents: events.sort((a, b) => a.ts - b.ts), displayTimeUnit: "ms" };
  }

  clear(): void {
    this.tracks.fill(undefined);
  }
}
