import { isThenable, requireFunction, requireLabel } from "../checks";
import { systemClock, type Clock } from "../clock/clock";
import { ASYNC_DISPOSE, DISPOSE } from "../disposal";
import { MEGABYTE, readHeap } from "../metrics/heap";
import { Tally } from "../metrics/tally";
import { UNAVAILABLE } from "../views/format";

/** A running measurement. End it with `using`, `await using` or `dispose()`. */
export interface Block {
  readonly disposed: boolean;
  dispose(): void;
  disposeAsync(): Promise<void>;
  [Symbol.dispose](): void;
  [Symbol.asyncDispose](): Promise<void>;
}

/** All the measurements of one name, in milliseconds. */
export interface BlockSummary {
  name: string;
  count: number;
  total: number;
  avg: number;
  min: number;
  max: number;
}

/** perf-block's functions, over one set of measurements. */
export interface Blocks {
  /** Starts a measurement. Unless `show` is false, its end prints a table of time and memory. */
  sbegin: (name: string, show?: boolean) => Block;
  /** The same, for `await using`. */
  abegin: (name: string, show?: boolean) => Block;
  /** Measures a callback, or the promise that it returns, where there is no `using`. */
  measure: <Result>(name: string, work: () => Result, show?: boolean) => Result;
  /** Prints, unless `show` is false, and returns a name's statistics. Null if it has none. */
  summary: (name: string, show?: boolean) => BlockSummary | null;
  /** Prints and returns the heap in megabytes. Null where that is unavailable. */
  memSnapshot: () => { heapUsed: number; heapTotal: number } | null;
  /** Forgets every measurement. */
  clear: () => void;
}

const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const usedMegabytes = (): number => (readHeap()?.usedBytes ?? NaN) / MEGABYTE;
const showMegabytes = (value: number): number | string =>
  Number.isNaN(value) ? UNAVAILABLE : round(value, 2);

/** Both dates and the cost come from one clock, so they agree. */
function printBlock(name: string, costMs: number, startMegabytes: number): void {
  const endMs = Date.now();
  const endMegabytes = usedMegabytes();
  const moment = (stage: string, ms: number, megabytes: number): object => ({
    stage,
    date: new Date(ms),
    ms: round(ms, 3),
    "mem(MB)": showMegabytes(megabytes),
  });
  console.table([
    { name, ...moment("bgn at", endMs - costMs, startMegabytes) },
    moment("end at", endMs, endMegabytes),
    {
      stage: "costed",
      ms: round(costMs, 4),
      "mem(MB)": showMegabytes(endMegabytes - startMegabytes),
    },
  ]);
}

/** Makes a separate set of measurements, optionally on a clock of your own. */
export function createBlocks(clock: Clock = systemClock): Blocks {
  const tallies = new Map<string, Tally>();

  function begin(where: string, name: string, show: boolean): Block {
    requireLabel(where, name);
    const startMegabytes = show ? usedMegabytes() : NaN;
    const dispose = (): void => {
      const costMs = clock.now() - startMs;
      if (block.disposed) return;
      block.disposed = true;
      const tally = tallies.get(name) ?? new Tally();
      tallies.set(name, tally);
      tally.add(costMs);
      if (show) printBlock(name, costMs, startMegabytes);
    };
    const disposeAsync = (): Promise<void> => Promise.resolve(dispose());
    const block = {
      disposed: false,
      dispose,
      disposeAsync,
      [DISPOSE]: dispose,
      [ASYNC_DISPOSE]: disposeAsync,
    };
    const startMs = clock.now();
    return block;
  }

  return {
    sbegin: (name, show = true) => begin("sbegin", name, show),
    abegin: (name, show = true) => begin("abegin", name, show),
    measure<Result>(name: string, work: () => Result, show = true): Result {
      requireFunction("measure", "the second argument", work);
      const block = begin("measure", name, show);
      let isPending = false;
      try {
        const result = work();
        isPending = isThenable(result);
        return isPending
          ? (Promise.resolve(result).finally(() => block.dispose()) as Result)
          : result;
      } finally {
        if (!isPending) block.dispose();
      }
    },
    summary(name, show = true) {
      const tally = tallies.get(name);
      if (!tally) return null;
      const { count, total, mean: avg, min, max } = tally;
      const times = { total, avg, min, max };
      const texts = Object.entries(times).map(([key, ms]) => [key, `${round(ms, 3)}ms`]);
      if (show) console.table([{ name, count, ...Object.fromEntries(texts) }]);
      return { name, count, ...times };
    },
    memSnapshot() {
      const heap = readHeap();
      const heapUsed = (heap?.usedBytes ?? NaN) / MEGABYTE;
      const heapTotal = (heap?.totalBytes ?? NaN) / MEGABYTE;
      console.table([
        { "heapUsed(MB)": showMegabytes(heapUsed), "heapTotal(MB)": showMegabytes(heapTotal) },
      ]);
      return heap && { heapUsed, heapTotal };
    },
    clear: () => tallies.clear(),
  };
}

/** The set that the module's own functions use. */
export const blocks = createBlocks();
export const { sbegin, abegin, measure, summary, memSnapshot, clear } = blocks;
