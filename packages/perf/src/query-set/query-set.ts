import { fail, requireName, requireNumber } from "@p5-atelier/core";
import { systemClock } from "../clock/clock";
import { requireGl } from "../gl/context";
import { Occlusions } from "./occlusions";
import type { Slots } from "./slots";
import { Timestamps } from "./timestamps";

/** What a `QuerySet` holds. `count` is its number of slots, up to 4096. */
export interface QuerySetProps {
  type: "occlusion" | "timestamp";
  count: number;
}

const POLL_MS = 8;

/** Slots for the results of WebGL timer or occlusion queries, which arrive asynchronously. */
export class QuerySet {
  readonly props: Readonly<QuerySetProps>;
  readonly #slots: Slots;
  /** Reads that wait. Each returns true once it has settled its promise. */
  readonly #reads = new Set<() => boolean>();
  #timer: unknown;
  #isDestroyed = false;

  /** Takes a WebGL context, or a device, p5 canvas or three.js renderer that has one. */
  constructor(context: object, props: QuerySetProps) {
    const gl = requireGl("QuerySet", context);
    const type = requireName("QuerySet", "type", props?.type, ["occlusion", "timestamp"] as const);
    const count = requireNumber("QuerySet", "count", props.count, {
      min: 1,
      max: 4096,
      integer: true,
    });
    this.props = { type, count };
    this.#slots = type === "timestamp" ? new Timestamps(gl) : new Occlusions(gl);
  }

  /** Records how far the GPU has come. Only differences between timestamps have a meaning. */
  writeTimestamp(index: number): void {
    const slots = this.#as("writeTimestamp", Timestamps, index);
    slots.write(index);
    if (index === this.props.count - 1) slots.rest();
    this.#pollLater();
  }

  /** Says that no more timestamps belong with those written so far. Reading the last does too. */
  submit(): void {
    if (this.#slots instanceof Timestamps) this.#slots.rest();
  }

  /** Starts asking whether anything drawn passes the depth and stencil tests. The result is 1 or 0. */
  beginOcclusionQuery(index: number): void {
    this.#as("beginOcclusionQuery", Occlusions, index).begin(index);
  }

  endOcclusionQuery(): void {
    this.#as("endOcclusionQuery", Occlusions, 0).end();
  }

  /** Whether reading a slot, or else every written slot, would settle without waiting. */
  isResultAvailable(index?: number): boolean {
    this.#check("isResultAvailable", index ?? 0);
    this.#slots.poll();
    const results = (index === undefined ? this.#range(0, this.props.count) : [index])
      .map((slot) => this.#slots.result(slot))
      .filter((result) => result !== undefined);
    return results.length > 0 && results.every((result) => result.value !== undefined);
  }

  /** Nanoseconds, or 1 and 0 for occlusion. Unwritten slots read 0. Rejects if any is invalid. */
  async readResults({
    firstQuery = 0,
    queryCount = this.props.count - firstQuery,
  }: { firstQuery?: number; queryCount?: number } = {}): Promise<bigint[]> {
    this.#check("readResults", firstQuery);
    const limits = { min: 0, max: this.props.count - firstQuery, integer: true };
    requireNumber("QuerySet.readResults", "queryCount", queryCount, limits);
    const values = await this.#read("readResults", this.#range(firstQuery, queryCount));
    return values.map((value) => BigInt(Math.round(value)));
  }

  /** Milliseconds of GPU time between two timestamps. Rejects after a disjoint event or a loss. */
  async readTimestampDuration(beginIndex: number, endIndex: number): Promise<number> {
    const method = "readTimestampDuration";
    for (const index of [beginIndex, endIndex]) {
      if (this.#as(method, Timestamps, index).result(index)) continue;
      fail(`QuerySet.${method}`, `slot ${index} is empty. Call writeTimestamp(${index}) first.`);
    }
    const [begin, end] = await this.#read(method, [beginIndex, endIndex]);
    if (end < begin)
      fail(`QuerySet.${method}`, `slot ${endIndex} was written before ${beginIndex}.`);
    return (end - begin) / 1e6;
  }

  /** Deletes the queries. Reads that still wait are rejected. */
  dispose(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    systemClock.clearTimer(this.#timer);
    this.#slots.dispose();
    for (const attempt of this.#reads) attempt();
    this.#reads.clear();
  }

  /** Another name for `dispose`. */
  destroy(): void {
    this.dispose();
  }

  #range(first: number, count: number): number[] {
    return Array.from({ length: count }, (_, offset) => first + offset);
  }

  #check(method: string, index: number): void {
    const where = `QuerySet.${method}`;
    if (this.#isDestroyed) fail(where, "the set has been destroyed.");
    requireNumber(where, "the index", index, { min: 0, max: this.props.count - 1, integer: true });
  }

  #as<Kind>(method: string, kind: new (...args: never[]) => Kind, index: number): Kind {
    this.#check(method, index);
    if (this.#slots instanceof kind) return this.#slots;
    fail(`QuerySet.${method}`, `this is a set of type "${this.props.type}".`);
  }

  async #read(method: string, indices: number[]): Promise<number[]> {
    const where = `QuerySet.${method}`;
    // Taken now, so that writing the slots again next frame does not change what is read.
    const results = indices.map((index) => this.#slots.result(index));
    const written = results.filter((result) => result !== undefined);
    if (this.#slots instanceof Timestamps) this.#slots.restIfLatest(written);
    await new Promise<void>((resolve) => {
      const attempt = (): boolean => {
        const isOver = this.#isDestroyed || written.every(({ value }) => value !== undefined);
        if (isOver) resolve();
        return isOver;
      };
      if (!attempt()) this.#reads.add(attempt);
      this.#pollLater();
    });
    if (written.some(({ value }) => value === undefined))
      fail(where, "the set has been destroyed.");
    if (written.some(({ value, run }) => Number.isNaN(value) || run !== written[0].run)) {
      fail(where, "the results are invalid, as the GPU was interrupted or lost. Measure again.");
    }
    return results.map((result) => result?.value ?? 0);
  }

  #pollLater(): void {
    if (this.#reads.size === 0 && !this.#slots.isWaiting) return;
    this.#timer ??= systemClock.setTimer(() => {
      this.#timer = undefined;
      this.#slots.poll();
      for (const attempt of this.#reads) if (attempt()) this.#reads.delete(attempt);
      this.#pollLater();
    }, POLL_MS);
  }
}
