// Randomness as a function of a step's number, so that any part of a stroke can be painted
// without running through the steps before it.

/** 32 well-mixed bits for a seed and a counter (Chris Wellons's "lowbias32" mixer). */
export function hash(seed: number, counter: number): number {
  let bits = (seed + Math.imul(counter, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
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

/** Nearly standard normal: the sum of the four bytes of a hash, centred and scaled. */
export function normal(bits: number): number {
  return (
    ((bits & 255) + ((bits >>> 8) & 255) + ((bits >>> 16) & 255) + (bits >>> 24) - 510) / 147.8
  );
}
