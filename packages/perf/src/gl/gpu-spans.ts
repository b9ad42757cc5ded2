import type { Gl, Lease } from "./context";
import { leaseGpuClock, type GpuClock } from "./gpu-clock";

const CAPACITY = 4096;

/** One monitor's nested spans of GPU work. Results come back in order, some frames later. */
export class GpuSpans<Tag> {
  private readonly lease: Lease<GpuClock>;
  private readonly clock: GpuClock;
  private readonly openMarks = new Float64Array(512);
  private readonly from = new Float64Array(CAPACITY);
  private readonly to = new Float64Array(CAPACITY);
  private readonly tags = new Array<Tag | undefined>(CAPACITY).fill(undefined);
  private first = 0;
  /** How many spans are open. */
  depth = 0;
  /** How many wait for their result. */
  waiting = 0;

  /** `deliver` gets NaN for a span that could not be timed. */
  constructor(
    readonly gl: Gl,
    private readonly deliver: (tag: Tag, ms: number) => void,
  ) {
    this.lease = leaseGpuClock(gl);
    this.clock = this.lease.shared;
  }

  get isAvailable(): boolean {
    return this.clock.isAvailable;
  }

  open(): void {
    this.openMarks[this.depth++] = this.clock.open();
  }

  close(tag: Tag): void {
    if (this.depth > 0) this.enqueue(tag, this.openMarks[--this.depth], this.clock.close());
  }

  /** Has `tag` delivered once every span closed so far has been. */
  fence(tag: Tag): void {
    this.enqueue(tag, 0, 0);
  }

  poll(): void {
    if (this.waiting === 0) return;
    this.clock.poll();
    while (this.waiting > 0 && this.clock.isSettled(this.to[this.first])) {
      const slot = this.shift();
      this.deliver(this.tags[slot] as Tag, this.clock.between(this.from[slot], this.to[slot]));
    }
  }

  /** Ends the open spans without a result. */
  drop(): void {
    for (; this.depth > 0; this.depth--) this.clock.close();
  }

  dispose(): void {
    this.drop();
    this.waiting = 0;
    this.lease.release();
  }

  private shift(): number {
    const slot = this.first;
    this.first = (slot + 1) % CAPACITY;
    this.waiting--;
    return slot;
  }

  private enqueue(tag: Tag, from: number, to: number): void {
    if (this.waiting === CAPACITY) this.deliver(this.tags[this.shift()] as Tag, NaN);
    const slot = (this.first + this.waiting++) % CAPACITY;
    this.tags[slot] = tag;
    this.from[slot] = from;
    this.to[slot] = to;
  }
}
