import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { requireIndex, requireLength, requirePacked } from "../checks";
import type { Numbers, PointLike, ReadonlyNumbers, Vector3 } from "../types";
import { copyAtOffset, create, set, setComponents } from "../vector/components";
import { flatZ, setResult } from "../vector/flat";
import { allocateFloats } from "./arena";
import { noteNewBuffer } from "./churn";
import { statedSizeOf, viewAs, type VectorSize } from "../vector-size";

/** The most vectors that one buffer holds. */
export const MOST_VECTORS = 50_000_000;

/** Throws unless `size` is from 1 to 4. */
export function requireSize(where: string, name: string, size: number): VectorSize {
  return requireNumber(where, name, size, { min: 1, max: 4, integer: true }) as VectorSize;
}

/**
 * A Float32Array of `count` zero vectors, which bulk functions work on without copying. `size` is
 * 3 for x, y and z, 2 for a flat sketch, 4 for colours, or 1 for one number each, as `bulkLengths`
 * needs. It stays valid however much more is allocated, and needs no freeing. Its `.buffer` may be
 * shared: use `.slice()` to send it to a worker.
 *
 * @group Buffers
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const wave = V.createBuffer(60, 2);
 *   for (let index = 0; index < 60; index++)
 *     V.setVector(wave, index, [5 * index, 100 + 60 * sin(index / 6)]);
 *   strokeWeight(4);
 *   drawPoints(wave);
 * }
 * ```
 */
export function createBuffer(count: number, size = 3): Float32Array<ArrayBuffer> {
  const where = "VectorArray.createBuffer";
  requireNumber(where, "count", count, { min: 0, max: MOST_VECTORS, integer: true });
  const checked = requireSize(where, "size", size);
  noteNewBuffer(count * size);
  const floats = allocateFloats(count * size);
  // Size 1 also serves as bare room for x, y, z.
  return checked === 1 ? floats : viewAs(floats, checked, count);
}

/** Copies a list of arrays or p5.Vectors into `packed`, or throws if one is neither. */
export function packInto<Out extends Numbers>(
  where: string,
  packed: Out,
  vectors: readonly (ReadonlyNumbers | PointLike)[],
  size: number,
): Out {
  const components = create();
  vectors.forEach((vector, index) => {
    const isVector =
      typeof vector === "object" && vector !== null && ("x" in vector || 0 in vector);
    if (!isVector || !set(components, vector).every(Number.isFinite)) {
      fail(
        where,
        `item ${index} must be a vector of finite numbers; got ${describeValue(vector)}.`,
      );
    }
    for (let axis = 0; axis < size; axis++) packed[index * size + axis] = components[axis];
  });
  return packed;
}

/**
 * A new buffer that holds `vectors`, each an array or an `{ x, y, z }` such as a p5.Vector. A
 * `size` of 2 leaves out z.
 *
 * @group Buffers
 */
export function packVectors(
  vectors: readonly (ReadonlyNumbers | PointLike)[],
  size: 2 | 3 = 3,
): Float32Array<ArrayBuffer> {
  const where = "VectorArray.packVectors";
  if (typeof vectors?.forEach !== "function") {
    fail(where, `expected an array of vectors; got ${describeValue(vectors)}.`);
  }
  // `lists.map(packVectors)` passes an index second, and the list third.
  const isFlat = size === 2 && arguments.length === 2;
  return packInto(where, createBuffer(vectors.length, isFlat ? 2 : 3), vectors, isFlat ? 2 : 3);
}

/**
 * A new `[x, y, z]` array for each vector in `packed`. Those of a flat buffer have a z of 0.
 *
 * @group Buffers
 */
export function unpackVectors(packed: ReadonlyNumbers): Vector3[] {
  const size = statedSizeOf(packed) ?? 3;
  const length = requirePacked("VectorArray.unpackVectors", "packed", packed, size);
  return Array.from({ length }, (_, index) => getVector(create(), packed, index));
}

/**
 * Copies vector number `index` of `packed` into `out`.
 *
 * @group Buffers
 */
export function getVector<Out extends Numbers>(
  out: Out,
  packed: ReadonlyNumbers,
  index: number,
): Out {
  const size = statedSizeOf(packed) ?? 3;
  requireIndex("VectorArray.getVector", index, Math.floor(packed.length / size));
  const at = index * size;
  if (size < 3) return setResult(out, packed[at], size === 2 ? packed[at + 1] : 0, 0);
  setComponents(out, packed[at], packed[at + 1], packed[at + 2]);
  if (size === 4) out[3] = packed[at + 3];
  return out;
}

/**
 * Copies `vector` over vector number `index` of `packed`. A flat buffer takes x and y alone.
 *
 * @group Buffers
 */
export function setVector<Out extends Numbers>(
  packed: Out,
  index: number,
  vector: ReadonlyNumbers,
): Out {
  const where = "VectorArray.setVector";
  const size = statedSizeOf(packed) ?? 3;
  requireIndex(where, index, Math.floor(packed.length / size));
  if (size === 3) return copyAtOffset(packed, vector, index * 3);
  if (size === 2) flatZ(vector);
  else requireLength(where, "the vector", vector, size);
  for (let axis = 0; axis < size; axis++) packed[index * size + axis] = vector[axis];
  return packed;
}
