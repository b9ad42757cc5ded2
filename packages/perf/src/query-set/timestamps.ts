import { fail } from "@p5-atelier/core";
import type { Gl } from "../gl/context";
import { GpuSpans } from "../gl/gpu-spans";
import type { Result, Slots } from "./slots";

/** Timestamps as running sums of elapsed-time queries, since few browsers have real ones. */
export class Timestamps implements Slots {
  private readonly spans: GpuSpans<Result>;
  private readonly results: (Result | undefined)[] = [];
  private latest: Result | undefined;
  private nanoseconds = 0;
  private run = 0;

  constructor(gl: Gl) {
    this.spans = new GpuSpans(gl, (result, ms) => {
      if (Number.isNaN(ms)) this.run++;
      else this.nanoseconds += ms * 1e6;
      result.value = this.nanoseconds;
      result.run = this.run;
    });
    if (this.spans.isAvailable) return;
    this.spans.dispose();
    fail("QuerySet", 'timer queries are unavailable. Check features.has("timestamp-query") first.');
  }

  get isWaiting(): boolean {
    return this.spans.waiting > 0;
  }

  write(index: number): void {
    const { spans } = this;
    this.latest = this.results[index] = { run: 0 };
    if (spans.depth > 0) spans.close(this.latest);
    else spans.fence(this.latest);
    spans.open();
  }

  /** Stops timing until the next write. */
  rest(): void {
    this.spans.drop();
  }

  restIfLatest(results: Result[]): void {
    if (this.latest && results.includes(this.latest)) this.rest();
  }

  result(index: number): Result | undefined {
    return this.results[index];
  }

  poll(): void {
    this.spans.poll();
  }

  dispose(): void {
    this.spans.dispose();
  }
}
