// Work on several pixels at a time. A pair is two, with their eight channels widened to 16 bits.

/** The weight that stands for all of a value. */
export const WHOLE: i32 = 256;

export function firstPair(pixels: v128): v128 {
  return i16x8.extend_low_i8x16_u(pixels);
}

export function secondPair(pixels: v128): v128 {
  return i16x8.extend_high_i8x16_u(pixels);
}

/** Goes `weight` 256ths of the way from `from` to `to`. Overflow on the way cancels out. */
export function mix(from: v128, to: v128, weight: v128): v128 {
  const sum = i16x8.add(i16x8.shl(from, 8), i16x8.mul(i16x8.sub(to, from), weight));
  return i16x8.shr_u(i16x8.add(sum, i16x8.splat(128)), 8);
}

/** Multiplies by `factor` 255ths, and rounds exactly. */
export function scale(pair: v128, factor: v128): v128 {
  const product = i16x8.add(i16x8.mul(pair, factor), i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(product, i16x8.shr_u(product, 8)), 8);
}

/** Each pixel's alpha, in all four of its lanes. */
export function alphaOf(pair: v128): v128 {
  return v128.shuffle<u16>(pair, pair, 3, 3, 3, 3, 7, 7, 7, 7);
}

/** The pixel at `address` and the next, then the two that lie `stride` bytes on. */
export function loadSquare(address: usize, stride: isize): v128 {
  return v128.load_lane<u64>(address + stride, v128.load_zero<u64>(address), 1);
}

/** Ones in the first `count` lanes. Past the end of a run lies another run, or another tile. */
export function firstLanes(count: i32): v128 {
  return i32x4.gt_s(i32x4.splat(count), i32x4(0, 1, 2, 3));
}

export function fillRun(target: usize, count: i32, color: v128): void {
  for (; count >= 4; count -= 4, target += 16) v128.store(target, color);
  if (count > 0) v128.store(target, v128.bitselect(color, v128.load(target), firstLanes(count)));
}
