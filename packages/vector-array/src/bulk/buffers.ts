import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { requireIndex, requirePacked } from "../checks";
import type { Numbers, PointLike, ReadonlyNumbers, Vector3 } from "../types";
import { copyAtOffset, create, set, setComponents } from "../vector/components";
import { allocateFloats } from "./arena";

const MOST_VECTORS = 50_000_000;

/**
 * A Float32Array of `count` zero vectors, which bulk functions work on without copying. A `size`
 * of 1 makes one number for each, as `bulkLengths` needs. It stays valid however much more is
 * allocated, and needs no freeing. Its `.buffer` is shared: use `.slice()` to send it to a worker.
 */
export function createBuffer(count: number, size = 3): Float32Array<ArrayBuffer> {
  const where = "VectorArray.createBuffer";
  requireNumber(where, "count", count, { min: 0, max: MOST_VECTORS, integer: true });
  requireNumber(where, "size", size, { min: 1, max: 4, integer: true });
  return allocateFloats(count * size);
}

/** A new buffer that holds `vectors`, each an array or an `{ x, y, z }` such as a p5.Vector. */
export function packVectors(
  vectors: readonly (ReadonlyNumbers | PointLike)[],
): Float32Array<ArrayBuffer> {
  const where = "VectorArray.packVectors";
  if (typeof vectors?.forEach !== "function") {
    fail(where, `expected an array of vectors; got ${describeValue(vectors)}.`);
  }
  const packed = createBuffer(vectors.length);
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
    copyAtOffset(packed, components, index * 3);
  });
  return packed;
}

/** A new `[x, y, z]` array for each vector in `packed`. */
export function unpackVectors(packed: ReadonlyNumbers): Vector3[] {
  const length = requirePacked("VectorArray.unpackVectors", "packed", packed);
  return Array.from({ length }, (_, index) => getVector(create(), packed, index));
}

/** Copies vector number `index` of `packed` into `out`. */
export function getVector<Out extends Numbers>(
  out: Out,
  packed: ReadonlyNumbers,
  index: number,
): Out {
  requireIndex("VectorArray.getVector", index, Math.floor(packed.length / 3));
  return setComponents(out, packed[index * 3], packed[index * 3 + 1], packed[index * 3 + 2]);
}

/** Copies `vector` over vector number `index` of `packed`. */
export function setVector<Out extends Numbers>(
  packed: Out,
  index: number,
  vector: ReadonlyNumbers,
): Out {
  requireIndex("VectorArray.setVector", index, Math.floor(packed.length / 3));
  return copyAtOffset(packed, vector, index * 3);
}
