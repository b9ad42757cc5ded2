/**
 * A mesh and the room to work on it. Copying a mesh here costs little, and lets the loops that
 * follow be compiled for one kind of array.
 */
export interface Workspace {
  readonly positions: Float64Array;
  /** The vertex at each corner of each triangle. */
  readonly corners: Int32Array;
  /** Three numbers for each vertex. */
  readonly sums: Float64Array;
  /** For each vertex, the one whose normal it takes. */
  readonly twins: Int32Array;
  /** A hash table of vertices. Its length is a power of two. */
  readonly table: Int32Array;
}

/** Held weakly, so that an animated mesh reuses it and a mesh that is done with does not pin it. */
let lastMemory: WeakRef<ArrayBuffer> | undefined;

/** A workspace with arbitrary contents, valid until the next is borrowed. */
export function borrowWorkspace(vertexCount: number, cornerCount: number): Workspace {
  const tableLength = 2 ** Math.ceil(Math.log2(vertexCount * 2 + 1));
  const floatCount = vertexCount * 6;
  const integerCount = cornerCount + vertexCount + tableLength;
  const bytes = floatCount * 8 + integerCount * 4;
  let memory = lastMemory?.deref();
  if (!memory || memory.byteLength < bytes) {
    memory = new ArrayBuffer(bytes);
    lastMemory = new WeakRef(memory);
  }
  const floats = new Float64Array(memory, 0, floatCount);
  const integers = new Int32Array(memory, floats.byteLength, integerCount);
  return {
    positions: floats.subarray(0, vertexCount * 3),
    sums: floats.subarray(vertexCount * 3),
    corners: integers.subarray(0, cornerCount),
    twins: integers.subarray(cornerCount, cornerCount + vertexCount),
    table: integers.subarray(cornerCount + vertexCount),
  };
}
