// AssemblyScript. Stands in for src/engine/kernels/lanes.ts, which describes these functions.
// eslint-disable-next-line @typescript-eslint/consistent-type-imports -- AssemblyScript has none.
import { Int } from "./memory";

export const LANES: Int = 4;

export type Floats = v128;
export type Ints = v128;
export type Flags = v128;

// These are variables, because engines build a constant afresh in every round of a loop.
/* eslint-disable prefer-const */
/** Adding this leaves a whole number in a float's low bits, which is quicker than converting. */
let whole = f32x4(12582912, 12582912, 12582912, 12582912);
let order = i32x4(0, 1, 2, 3);
/* eslint-enable prefer-const */

export function splat(value: number): Floats {
  return f32x4.splat(f32(value));
}

export function countFrom(first: Int): Floats {
  return f32x4.convert_i32x4_s(i32x4.add(i32x4.splat(first), order));
}

export function add(first: Floats, second: Floats): Floats {
  return f32x4.add(first, second);
}

export function subtract(first: Floats, second: Floats): Floats {
  return f32x4.sub(first, second);
}

export function multiply(first: Floats, second: Floats): Floats {
  return f32x4.mul(first, second);
}

export function divide(first: Floats, second: Floats): Floats {
  return f32x4.div(first, second);
}

export function root(value: Floats): Floats {
  return f32x4.sqrt(value);
}

export function roundDown(value: Floats): Floats {
  return f32x4.floor(value);
}

export function min(first: Floats, second: Floats): Floats {
  return f32x4.pmin(first, second);
}

export function max(first: Floats, second: Floats): Floats {
  return f32x4.pmax(first, second);
}

export function isLess(first: Floats, second: Floats): Flags {
  return f32x4.lt(first, second);
}

export function both(first: Flags, second: Flags): Flags {
  return v128.and(first, second);
}

export function isAny(flags: Flags): boolean {
  return v128.any_true(flags);
}

export function choose(flags: Flags, ifSet: Floats, otherwise: Floats): Floats {
  return v128.bitselect(ifSet, otherwise, flags);
}

export function loadFloats(address: Int): Floats {
  return v128.load(address);
}

export function loadSplat(address: Int): Floats {
  return v128.load32_splat(address);
}

export function storeFloats(address: Int, values: Floats): void {
  v128.store(address, values);
}

export function loadShorts(address: Int): Floats {
  return f32x4.convert_i32x4_s(v128.load16x4_u(address));
}

export function storeShorts(address: Int, values: Floats): void {
  const bits = toInts(values);
  v128.store64_lane(address, i16x8.narrow_i32x4_u(bits, bits), 0);
}

export function storeBytes(address: Int, values: Floats): void {
  const bits = toInts(values);
  const shorts = i16x8.narrow_i32x4_u(bits, bits);
  v128.store32_lane(address, i8x16.narrow_i16x8_u(shorts, shorts), 0);
}

export function gather(table: Int, places: Ints): Floats {
  const addresses = i32x4.add(i32x4.splat(table), i32x4.shl(places, 2));
  let values = v128.load32_zero(i32x4.extract_lane(addresses, 0));
  values = v128.load32_lane(i32x4.extract_lane(addresses, 1), values, 1);
  values = v128.load32_lane(i32x4.extract_lane(addresses, 2), values, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3), values, 3);
}

export function toInts(values: Floats): Ints {
  return i32x4.sub(f32x4.add(values, whole), whole);
}

export function toFloats(values: Ints): Floats {
  return f32x4.convert_i32x4_s(values);
}

export function splatInt(value: Int): Ints {
  return i32x4.splat(value);
}

export function firstInt(values: Ints): Int {
  return i32x4.extract_lane(values, 0);
}

export function loadInts(address: Int): Ints {
  return v128.load(address);
}

export function storeInts(address: Int, values: Ints): void {
  v128.store(address, values);
}

export function addInts(first: Ints, second: Ints): Ints {
  return i32x4.add(first, second);
}

export function shiftLeft(values: Ints, bits: Int): Ints {
  return i32x4.shl(values, bits);
}

export function byteOf(values: Ints, shift: Int): Ints {
  return v128.and(i32x4.shr_u(values, shift), i32x4.splat(255));
}

export function shiftRight(values: Ints, bits: Int): Ints {
  return i32x4.shr_s(values, bits);
}

export function multiplyInts(values: Ints, factor: Int): Ints {
  return i32x4.mul(values, i32x4.splat(factor));
}

export function foldDown(values: Ints, bits: Int): Ints {
  return v128.xor(values, i32x4.shr_u(values, bits));
}

export function lowHalf(values: Ints): Ints {
  return i32x4.shr_u(i32x4.shl(values, 16), 16);
}

export function sumOfBytes(values: Ints): Ints {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(values));
}

/** Two pairs of doubles as four floats. */
function narrow(low: v128, high: v128): Floats {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

export function loadDoubles(address: Int): Floats {
  return narrow(v128.load(address), v128.load(address, 16));
}

export function loadWholes(address: Int): Floats {
  return narrow(f64x2.floor(v128.load(address)), f64x2.floor(v128.load(address, 16)));
}

export function loadFractions(address: Int): Floats {
  const low = v128.load(address);
  const high = v128.load(address, 16);
  return narrow(f64x2.sub(low, f64x2.floor(low)), f64x2.sub(high, f64x2.floor(high)));
}

export function lanesWithin(first: Int, low: Int, high: Int): Flags {
  const numbers = i32x4.add(i32x4.splat(first), order);
  return v128.andnot(i32x4.gt_s(i32x4.splat(high), numbers), i32x4.gt_s(i32x4.splat(low), numbers));
}
