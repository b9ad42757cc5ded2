// Arithmetic on several 32-bit floats at once. JavaScript has one lane and WebAssembly has four, so
// a kernel's results must not depend on which values share a step.
import {
  readDouble,
  readFloat,
  readInt,
  readShort,
  writeByte,
  writeFloat,
  writeInt,
  writeShort,
  type Int,
} from "./memory";

const { floor, fround, sqrt } = Math;

/** Adding this to a float rounds it to a whole number, as WebAssembly does. */
const WHOLE = 12582912;

export const LANES: Int = 1;

/** One value for each lane. */
export type Floats = number;
export type Ints = number;
export type Flags = boolean;

/** The same number in every lane. */
export function splat(value: number): Floats {
  return fround(value);
}

/** `first` in the first lane, and one more in each lane after it. */
export function countFrom(first: Int): Floats {
  return first;
}

export function add(first: Floats, second: Floats): Floats {
  return fround(first + second);
}

export function subtract(first: Floats, second: Floats): Floats {
  return fround(first - second);
}

export function multiply(first: Floats, second: Floats): Floats {
  return fround(first * second);
}

export function divide(first: Floats, second: Floats): Floats {
  return fround(first / second);
}

export function root(value: Floats): Floats {
  return fround(sqrt(value));
}

export function roundDown(value: Floats): Floats {
  return floor(value);
}

/** If either is NaN, this gives the first, as `max` does. */
export function min(first: Floats, second: Floats): Floats {
  return second < first ? second : first;
}

export function max(first: Floats, second: Floats): Floats {
  return first < second ? second : first;
}

export function isLess(first: Floats, second: Floats): Flags {
  return first < second;
}

export function both(first: Flags, second: Flags): Flags {
  return first && second;
}

export function isAny(flags: Flags): boolean {
  return flags;
}

export function choose(flags: Flags, ifSet: Floats, otherwise: Floats): Floats {
  return flags ? ifSet : otherwise;
}

export function loadFloats(address: Int): Floats {
  return readFloat(address);
}

/** One stored float in every lane. */
export function loadSplat(address: Int): Floats {
  return readFloat(address);
}

export function storeFloats(address: Int, values: Floats): void {
  writeFloat(address, values);
}

export function loadShorts(address: Int): Floats {
  return readShort(address);
}

/** Rounds the values, which must fit. */
export function storeShorts(address: Int, values: Floats): void {
  writeShort(address, toInts(values));
}

/** Rounds the values, which must fit. */
export function storeBytes(address: Int, values: Floats): void {
  writeByte(address, toInts(values));
}

/** The floats at some places in a table. */
export function gather(table: Int, places: Ints): Floats {
  return readFloat(table + 4 * places);
}

/** Rounds halves to even. The values must be nearer to 0 than 2²². */
export function toInts(values: Floats): Ints {
  return (fround(values + WHOLE) - WHOLE) | 0;
}

export function toFloats(values: Ints): Floats {
  return values;
}

export function splatInt(value: Int): Ints {
  return value;
}

export function firstInt(values: Ints): Int {
  return values;
}

export function loadInts(address: Int): Ints {
  return readInt(address);
}

export function storeInts(address: Int, values: Ints): void {
  writeInt(address, values);
}

export function addInts(first: Ints, second: Ints): Ints {
  return (first + second) | 0;
}

export function shiftLeft(values: Ints, bits: Int): Ints {
  return values << bits;
}

/** The eight bits from `shift` upwards. */
export function byteOf(values: Ints, shift: Int): Ints {
  return (values >> shift) & 255;
}

/** Keeps the sign. */
export function shiftRight(values: Ints, bits: Int): Ints {
  return values >> bits;
}

/** The low 32 bits of each product. */
export function multiplyInts(values: Ints, factor: Int): Ints {
  return Math.imul(values, factor);
}

/** Flips the bits that are set `bits` places higher. */
export function foldDown(values: Ints, bits: Int): Ints {
  return values ^ (values >>> bits);
}

/** The low sixteen bits. */
export function lowHalf(values: Ints): Ints {
  return values & 65535;
}

export function sumOfBytes(values: Ints): Ints {
  return (values & 255) + ((values >>> 8) & 255) + ((values >>> 16) & 255) + (values >>> 24);
}

/** Reads a double for each lane. */
export function loadDoubles(address: Int): Floats {
  return fround(readDouble(address));
}

/** The same, rounded down. */
export function loadWholes(address: Int): Floats {
  return fround(floor(readDouble(address)));
}

/** What `loadWholes` leaves out. */
export function loadFractions(address: Int): Floats {
  return fround(readDouble(address) - floor(readDouble(address)));
}

/** Which of the numbers that `countFrom(first)` gives lie from `low` up to `high`. */
export function lanesWithin(first: Int, low: Int, high: Int): Flags {
  return first >= low && first < high;
}
