import { describeValue, fail } from "@p5-atelier/core";
import { requirePacked } from "../checks";
import type { Numbers, ReadonlyNumbers } from "../types";
import { borrowWorkspace, type Workspace } from "./workspace";

/** Three vertex numbers for each triangle, or null when each three positions in turn make one. */
export type Indices = ReadonlyNumbers | null | undefined;

/** Stores face number `face` in `mesh`. Throws unless `a`, `b` and `c` are among its vertices. */
export function loadFace(
  where: string,
  { corners, twins }: Workspace,
  face: number,
  a: number,
  b: number,
  c: number,
): void {
  const count = twins.length;
  // Only a whole number that is not negative survives the shift.
  const areWhole = a >>> 0 === a && b >>> 0 === b && c >>> 0 === c;
  if (!(areWhole && a < count && b < count && c < count)) {
    fail(where, `face ${face} uses vertices ${describeValue([a, b, c])}; there are ${count}.`);
  }
  corners[face * 3] = a;
  corners[face * 3 + 1] = b;
  corners[face * 3 + 2] = c;
}

/** Checks the sizes and indices of a packed mesh, and copies it into a workspace. */
export function loadMesh(where: string, positions: ReadonlyNumbers, indices: Indices): Workspace {
  const count = requirePacked(where, "positions", positions);
  if (indices == null && count % 3 !== 0) {
    fail(where, `without indices, ${count} positions are not whole triangles.`);
  }
  const cornerCount = indices == null ? count : requirePacked(where, "indices", indices) * 3;
  const mesh = borrowWorkspace(count, cornerCount);
  mesh.positions.set(positions);
  const { corners } = mesh;
  if (indices == null) {
    for (let corner = 0; corner < cornerCount; corner++) corners[corner] = corner;
  } else {
    for (let face = 0; face < cornerCount / 3; face++) {
      const at = face * 3;
      loadFace(where, mesh, face, indices[at], indices[at + 1], indices[at + 2]);
    }
  }
  return mesh;
}

/** Fills `out` with the position of each corner of each triangle. */
export function gatherCorners<Out extends Numbers>(
  out: Out,
  { positions, corners }: Workspace,
): Out {
  for (let corner = 0; corner < corners.length; corner++) {
    const from = corners[corner] * 3;
    for (let axis = 0; axis < 3; axis++) out[corner * 3 + axis] = positions[from + axis];
  }
  return out;
}

/**
 * New packed positions in which each triangle has three of its own, as facets need.
 *
 * @group Normals
 */
export function splitFaces(
  positions: ReadonlyNumbers,
  indices: ReadonlyNumbers,
): Float32Array<ArrayBuffer> {
  const mesh = loadMesh("VectorArray.splitFaces", positions, indices);
  return gatherCorners(new Float32Array(mesh.corners.length * 3), mesh);
}
