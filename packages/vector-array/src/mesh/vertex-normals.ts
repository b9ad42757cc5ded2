import type { Numbers } from "../types";
import type { Workspace } from "./workspace";

/** A triangle whose height is a smaller share of its length is a line, rounded to 32 bits. */
const LEAST_HEIGHT = 1e-6;
/** Normals that sum to less have cancelled each other, but for the error in their angles. */
const LEAST_SUM = 4e-7;

/**
 * `Math.atan2(across, along)` for a positive `across`, to within 2e-8 and several times faster.
 * The polynomial is formula 4.4.49 of Abramowitz and Stegun's Handbook of Mathematical Functions.
 */
function cornerAngle(across: number, along: number): number {
  const reach = Math.abs(along);
  const tangent = (across - reach) / (across + reach);
  const square = tangent * tangent;
  const fourth = square * square;
  const low = 1 - 0.3333314528 * square + fourth * (0.1999355085 - 0.1420889944 * square);
  const high =
    0.1065626393 -
    0.07528964 * square +
    fourth * (0.0429096138 - 0.0161657367 * square + 0.0028662257 * fourth);
  const acute = Math.PI / 4 + tangent * (low + fourth * fourth * high);
  return along < 0 ? Math.PI - acute : acute;
}

/**
 * Adds a face's unit normal to its vertices, weighted by its angle at each (Thürmer and Wüthrich,
 * 1998), so that the result does not depend on how a surface was cut into triangles.
 */
function addFace({ positions, corners, sums, twins }: Workspace, corner: number): void {
  const a = corners[corner];
  const b = corners[corner + 1];
  const c = corners[corner + 2];
  const abX = positions[b * 3] - positions[a * 3];
  const abY = positions[b * 3 + 1] - positions[a * 3 + 1];
  const abZ = positions[b * 3 + 2] - positions[a * 3 + 2];
  const acX = positions[c * 3] - positions[a * 3];
  const acY = positions[c * 3 + 1] - positions[a * 3 + 1];
  const acZ = positions[c * 3 + 2] - positions[a * 3 + 2];
  const x = abY * acZ - abZ * acY;
  const y = abZ * acX - abX * acZ;
  const z = abX * acY - abY * acX;
  const size = Math.sqrt(x * x + y * y + z * z);
  const abSq = abX * abX + abY * abY + abZ * abZ;
  const acSq = acX * acX + acY * acY + acZ * acZ;
  if (size <= LEAST_HEIGHT * (abSq + acSq)) return;

  // The cross product is as long at every corner, so each angle needs only a dot product.
  const along = abX * acX + abY * acY + abZ * acZ;
  const angleA = cornerAngle(size, along);
  const angleB = cornerAngle(size, abSq - along);
  const toUnit = 1 / size;
  addScaled(sums, twins[a] * 3, x, y, z, angleA * toUnit);
  addScaled(sums, twins[b] * 3, x, y, z, angleB * toUnit);
  addScaled(sums, twins[c] * 3, x, y, z, (Math.PI - angleA - angleB) * toUnit);
}

function addScaled(
  sums: Float64Array,
  at: number,
  x: number,
  y: number,
  z: number,
  weight: number,
): void {
  sums[at] += x * weight;
  sums[at + 1] += y * weight;
  sums[at + 2] += z * weight;
}

function sumFaces(mesh: Workspace): void {
  mesh.sums.fill(0);
  const count = mesh.corners.length;
  for (let corner = 0; corner < count; corner += 3) addFace(mesh, corner);
}

/** Sets `out` to a unit normal for each vertex, or +Z where there is none. Twins share theirs. */
export function writeVertexNormals<Out extends Numbers>(out: Out, mesh: Workspace): Out {
  sumFaces(mesh);
  const { sums, twins } = mesh;
  for (let vertex = 0; vertex < twins.length; vertex++) {
    const from = twins[vertex] * 3;
    const x = sums[from];
    const y = sums[from + 1];
    const z = sums[from + 2];
    const size = Math.sqrt(x * x + y * y + z * z);
    // A zero normal would turn into NaN in the shader.
    const toUnit = size > LEAST_SUM ? 1 / size : 0;
    out[vertex * 3] = x * toUnit;
    out[vertex * 3 + 1] = y * toUnit;
    out[vertex * 3 + 2] = toUnit > 0 ? z * toUnit : 1;
  }
  return out;
}
