import { readHeap } from "../metrics/heap";
import { Series } from "../metrics/series";
import { Tally } from "../metrics/tally";

/** The latest value, and the mean and extremes of the whole run. */
export interface BasicStats {
  current: number;
  mean: number;
  lowest: number;
  highest: number;
}

/** Gets each animation frame's timestamp, and returns a metric's stats. */
export type Calculator<Stats = unknown> = (timestamp: number) => Stats;

const SETTLING_MS = 1900;
const HEAP_EVERY_MS = 250;

// A calculator is given nothing but a timestamp, so this is how it learns of a hidden spell.
let timesShown = 0;

/** Makes the frame calculators wait for the page to settle again. */
export function notePageShown(): void {
  timesShown++;
}

function summarise(tally: Tally, current: number): BasicStats {
  tally.add(current);
  return { current, mean: tally.mean, lowest: tally.min, highest: tally.max };
}

/** `read` gets the timestamps so far, newest first, once the page has settled. */
function overFrames(kept: number, read: (times: Series) => number): Calculator<BasicStats | null> {
  const times = new Series(kept);
  const tally = new Tally();
  let seenShown = -1;
  let startMs = 0;
  return (timestamp) => {
    if (seenShown !== timesShown) {
      seenShown = timesShown;
      startMs = timestamp;
      times.clear();
    }
    times.push(timestamp);
    return timestamp - startMs < SETTLING_MS ? null : summarise(tally, read(times));
  };
}

/** Frames in the trailing second. */
export function createFpsCalculator(): Calculator<BasicStats | null> {
  return overFrames(2048, (times) => {
    let count = 1;
    // The margin keeps rounding from letting in the frame of exactly a second ago.
    while (count < times.length && times.back(0) - times.back(count) < 999.5) count++;
    return count;
  });
}

/** Milliseconds between frames. */
export function createLatencyCalculator(): Calculator<BasicStats | null> {
  return overFrames(2, (times) => times.back(0) - times.back(1));
}

/** Bytes of heap in use, or null where that is unavailable. */
export function createMemoryCalculator(): Calculator<BasicStats | null> {
  const tally = new Tally();
  let readMs = -Infinity;
  let stats: BasicStats | null = null;
  return (timestamp) => {
    if (timestamp - readMs < HEAP_EVERY_MS) return stats;
    readMs = timestamp;
    const heap = readHeap();
    return (stats = heap && summarise(tally, heap.usedBytes));
  };
}
