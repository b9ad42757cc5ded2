// AssemblyScript. Stands in for src/engine/kernels/memory.ts, which describes these functions.

export type Int = i32;

export function readByte(address: Int): Int {
  return load<u8>(address);
}

export function writeByte(address: Int, value: Int): void {
  store<u8>(address, value);
}

export function readShort(address: Int): Int {
  return load<u16>(address);
}

export function writeShort(address: Int, value: Int): void {
  store<u16>(address, value);
}

export function readInt(address: Int): Int {
  return load<i32>(address);
}

export function writeInt(address: Int, value: Int): void {
  store<i32>(address, value);
}

export function readFloat(address: Int): number {
  return load<f32>(address);
}

export function writeFloat(address: Int, value: number): void {
  store<f32>(address, f32(value));
}

export function readDouble(address: Int): number {
  return load<f64>(address);
}

export function writeDouble(address: Int, value: number): void {
  store<f64>(address, value);
}

export function clearBlock(address: Int): void {
  const zero = i32x4.splat(0);
  for (let offset = 0; offset < 128; offset += 64) {
    v128.store(address + offset, zero);
    v128.store(address + offset, zero, 16);
    v128.store(address + offset, zero, 32);
    v128.store(address + offset, zero, 48);
  }
}

export function nonZeroBytes(address: Int): Int {
  const zero = i32x4.splat(0);
  const low = i8x16.bitmask(i8x16.eq(v128.load(address), zero));
  const high = i8x16.bitmask(i8x16.eq(v128.load(address, 16), zero));
  return ~(low | (high << 16));
}

export function lowestBit(bits: Int): Int {
  return ctz<i32>(bits);
}

export function toInt(value: number): Int {
  return i32(value);
}

export function wrapToInt(value: number): Int {
  return i32(i64(value));
}

export function times(first: Int, second: Int): Int {
  return first * second;
}
