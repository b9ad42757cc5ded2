import { requirePath } from "../checks";
import type { Numbers, Path, ReadonlyNumbers } from "../types";
import { add, addScaledVector, dot } from "../vector/arithmetic";
import { setComponents, setScalar } from "../vector/components";
import { length, lengthSq, normalize } from "../vector/length";
import { scratchVector } from "../vector/scratch";
import { crossProductFromThreePoints, setEdge } from "./triangle";

/** An area below this share of a path's squared size is rounding error: the path is a line. */
const LEAST_AREA = 1e-13;

const area = /* @__PURE__ */ scratchVector();
const corners = /* @__PURE__ */ scratchVector();
const term = /* @__PURE__ */ scratchVector();

/**
 * Sets `area` to Newell's vector, which is normal to the path and twice its area long. Summing
 * triangles that fan out from the first point keeps precision far from the origin. Returns the
 * length below which such a vector means nothing.
 */
function measureArea(path: Path, indices?: ReadonlyNumbers): number {
  setScalar(area, 0);
  const count = (indices ?? path).length;
  const start = path[indices ? indices[0] : 0];
  let previous = start;
  let squaredSize = 0;
  for (let step = 1; step < count; step++) {
    const point = path[indices ? indices[step] : step];
    if (!start || !point) return Infinity;
    add(area, crossProductFromThreePoints(term, start, previous, point));
    squaredSize += lengthSq(setEdge(term, start, point));
    previous = point;
  }
  return squaredSize * LEAST_AREA;
}

function normalOrUp<Out extends Numbers>(out: Out, sum: ReadonlyNumbers, noise: number): Out {
  return length(sum) > noise ? normalize(out, sum) : setComponents(out, 0, 0, 1);
}

/**
 * Sets `out` to the unit normal of a closed path that need not be flat, or to +Z if it has none.
 *
 * @group Triangles and paths
 */
export function calcNormalFromPathNewellMethod<Out extends Numbers>(out: Out, path: Path): Out {
  return normalOrUp(out, area, measureArea(path ?? []));
}

/**
 * Like `calcNormalFromPathNewellMethod`, through `vertices[index]`. A bad index gives +Z.
 *
 * @group Triangles and paths
 */
export function calcNormalFromIndexedPathNewellMethod<Out extends Numbers>(
  out: Out,
  indices: ReadonlyNumbers,
  vertices: Path,
): Out {
  return normalOrUp(out, area, measureArea(vertices ?? [], indices ?? []));
}

/**
 * Sets `out` to the mean normal of the corners of a nearly flat path, or to +Z if it has none.
 *
 * @group Triangles and paths
 */
export function calcNormalFromPath<Out extends Numbers>(out: Out, path: Path): Out {
  const noise = measureArea(path ?? []);
  if (!(noise > 0 && noise < Infinity)) return setComponents(out, 0, 0, 1);
  // A concave corner faces backwards, so each is turned to agree with the path as a whole. The
  // lobes of a figure of eight cancel, and its corners can only agree with each other.
  const facing = length(area) > noise ? area : corners;
  setScalar(corners, 0);
  const count = path.length;
  for (let index = 0; index < count; index++) {
    crossProductFromThreePoints(
      term,
      path[index],
      path[(index + 1) % count],
      path[(index + 2) % count],
    );
    addScaledVector(corners, term, dot(term, facing) < 0 ? -1 : 1);
  }
  // Doubled points leave no corner with an area.
  return normalOrUp(out, length(corners) > noise ? corners : area, noise);
}

function areaOf(path: Path): number {
  requirePath("VectorArray.computePathArea", path);
  measureArea(path);
  return length(area) / 2;
}

/**
 * The area of one closed path, or of several, in any plane and winding. Paths after the first are
 * holes, unless `polygonal` is false, which makes them islands. It is never negative.
 *
 * @group Triangles and paths
 */
export function computePathArea(contours: Path | readonly Path[], polygonal = true): number {
  const first: unknown = contours?.[0];
  const isList = Array.isArray(first) && typeof first[0] !== "number";
  if (!isList) return areaOf(contours as Path);
  let total = 0;
  for (let index = 0; index < contours.length; index++) {
    total += areaOf(contours[index] as Path) * (polygonal && index > 0 ? -1 : 1);
  }
  return Math.max(total, 0);
}

/**
 * Sets `out` to the mean of a path's points, or to zero if it has none. A closed path that ends
 * with the very array it began with counts that point once.
 *
 * @group Triangles and paths
 */
export function computePathCenter<Out extends Numbers>(out: Out, path: Path): Out {
  requirePath("VectorArray.computePathCenter", path);
  const isClosed = path.length > 1 && path[0] === path[path.length - 1];
  const count = isClosed ? path.length - 1 : path.length;
  let x = 0;
  let y = 0;
  let z = 0;
  for (let index = 0; index < count; index++) {
    x += path[index][0];
    y += path[index][1];
    z += path[index][2] ?? 0;
  }
  return count === 0 ? setScalar(out, 0) : setComponents(out, x / count, y / count, z / count);
}
