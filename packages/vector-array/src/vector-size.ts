// A buffer whose vectors are not three numbers long says so by its class. `subarray` and `slice`
// keep the class, so a part of a flat buffer is flat too.
import type { ReadonlyNumbers } from "./types";

/** How many numbers make one vector. */
export type VectorSize = 1 | 2 | 3 | 4;

type Floats = Float32Array<ArrayBuffer>;
type FloatsClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => Floats;

const classes: Partial<Record<VectorSize, FloatsClass>> = {};

function classFor(size: VectorSize): FloatsClass {
  if (size === 3) return Float32Array;
  return (classes[size] ??= class PackedVectors extends Float32Array {
    get vectorSize(): VectorSize {
      return size;
    }
  });
}

/** The first `count` vectors of `floats`, as a buffer that knows their size. */
export function viewAs(floats: Floats, size: VectorSize, count: number): Floats {
  return new (classFor(size))(floats.buffer, floats.byteOffset, count * size);
}

/** The size that an array states, if it does. Others hold x, y and z. */
export function statedSizeOf(array: ReadonlyNumbers): VectorSize | undefined {
  return (array as { vectorSize?: VectorSize } | undefined)?.vectorSize;
}
