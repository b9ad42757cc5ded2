// Randomness as a function of a step's number, so that any part of a stroke can be painted
// without running through the steps before it.
import { addInts, foldDown, multiplyInts, type Ints } from "./lanes";
import { times, type Int } from "./memory";

/** 2³² divided by the golden ratio. Multiplying by it spreads neighbouring numbers far apart. */
export const GOLDEN: Int = 0x9e3779b9;

/** 32 well-mixed bits for a seed and a counter (Chris Wellons's "lowbias32" mixer). @inline */
export function hash(seed: Int, counter: Int): Int {
  let bits = (seed + times(counter, GOLDEN)) | 0;
  bits = times(bits ^ (bits >>> 16), 0x7feb352d);
  bits = times(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** Uniform from 0 up to 1. */
export function chance(seed: number, counter: number): number {
  return (hash(seed, counter) >>> 8) / 0x1000000;
}

/** Uniform from −1 up to 1. */
export function swing(seed: number, counter: number): number {
  return (hash(seed, counter) >> 8) / 0x800000;
}

/** `normal` never strays further than this. */
export const NORMAL_LIMIT = 3.5;

/** The mean and the standard deviation of the sum of four random bytes. */
export const BYTE_SUM_MEAN: number = 510;
export const BYTE_SUM_DEVIATION: number = 147.8;

/** Nearly standard normal: the sum of the four bytes of a hash, centred and scaled. */
export function normal(bits: Int): number {
  return (
    ((bits & 255) + ((bits >>> 8) & 255) + ((bits >>> 16) & 255) + (bits >>> 24) - BYTE_SUM_MEAN) /
    BYTE_SUM_DEVIATION
  );
}

/** `hash` in each lane. @inline */
export function hashLanes(seeds: Ints, counters: Ints): Ints {
  const sum = addInts(seeds, multiplyInts(counters, GOLDEN));
  return foldDown(
    multiplyInts(foldDown(multiplyInts(foldDown(sum, 16), 0x7feb352d), 15), 0x846ca68b),
    16,
  );
}
