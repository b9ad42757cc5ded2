// The files of this folder are written once and run in two ways: as JavaScript, and compiled by
// AssemblyScript, for which this file and lanes.ts have stand-ins in assembly/. Both ways give the
// same bits. So kernels keep to what the two languages share:
//
// - `number` is a double and `Int` a 32-bit integer. An unannotated whole constant is an `Int`.
// - No objects, arrays, closures or variables outside functions. Data lies at addresses.
// - No division of one `Int` by another, and of `Math` only what is exact, such as `sqrt`.
//
// After a change, run `pnpm kernels` in this package.

/** A whole number of 32 bits, or an address. */
export type Int = number;

/** One block of memory, seen as each type of number. */
export interface Memory {
  readonly bytes: Uint8Array;
  readonly shorts: Uint16Array;
  readonly ints: Int32Array;
  readonly floats: Float32Array;
  readonly doubles: Float64Array;
}

let bytes: Uint8Array;
let shorts: Uint16Array;
let ints: Int32Array;
let floats: Float32Array;
let doubles: Float64Array;

/** Says where addresses point, from now on. */
export function useMemory(memory: Memory): void {
  if (bytes !== memory.bytes) ({ bytes, shorts, ints, floats, doubles } = memory);
}

export function readByte(address: Int): Int {
  return bytes[address];
}

export function writeByte(address: Int, value: Int): void {
  bytes[address] = value;
}

export function readShort(address: Int): Int {
  return shorts[address >>> 1];
}

export function writeShort(address: Int, value: Int): void {
  shorts[address >>> 1] = value;
}

export function readInt(address: Int): Int {
  return ints[address >>> 2];
}

export function writeInt(address: Int, value: Int): void {
  ints[address >>> 2] = value;
}

export function readFloat(address: Int): number {
  return floats[address >>> 2];
}

export function writeFloat(address: Int, value: number): void {
  floats[address >>> 2] = value;
}

export function readDouble(address: Int): number {
  return doubles[address >>> 3];
}

export function writeDouble(address: Int, value: number): void {
  doubles[address >>> 3] = value;
}

/** Clears 128 bytes. */
export function clearBlock(address: Int): void {
  for (let offset = 0; offset < 128; offset += 4) writeInt(address + offset, 0);
}

/** One bit for each of 32 bytes, which is set if the byte is not zero. */
export function nonZeroBytes(address: Int): Int {
  let bits = 0;
  for (let place = 0; place < 32; place++) bits |= ((bytes[address + place] + 255) >> 8) << place;
  return bits;
}

/** The place of the lowest bit that is set. */
export function lowestBit(bits: Int): Int {
  return 31 - Math.clz32(bits & -bits);
}

/** Drops the fraction of a number that fits in an `Int`. */
export function toInt(value: number): Int {
  return value | 0;
}

/** The low 32 bits of any safe integer. */
export function wrapToInt(value: number): Int {
  return value | 0;
}

/** The low 32 bits of a product. */
export function times(first: Int, second: Int): Int {
  return Math.imul(first, second);
}
