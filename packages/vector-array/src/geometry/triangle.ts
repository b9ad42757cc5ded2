import type { Numbers, ReadonlyNumbers } from "../types";
import { crossVectors, dot } from "../vector/arithmetic";
import { setComponents } from "../vector/components";
import { length, normalize, setUnit } from "../vector/length";
import { scratchVector } from "../vector/scratch";

/** A point this far outside an edge, as a share of the triangle, is on it but for rounding. */
const EDGE_TOLERANCE = 1e-12;

const first = /* @__PURE__ */ scratchVector();
const facing = /* @__PURE__ */ scratchVector();
const second = /* @__PURE__ */ scratchVector();

/** Sets `out` to `to` − `from`, for points that may lack a z. */
export function setEdge<Out extends Numbers>(
  out: Out,
  from: ReadonlyNumbers,
  to: ReadonlyNumbers,
): Out {
  return setComponents(out, to[0] - from[0], to[1] - from[1], (to[2] ?? 0) - (from[2] ?? 0));
}

/**
 * Sets `out` to (`b` − `a`) × (`c` − `a`), whose length is twice the triangle's area.
 *
 * @group Triangles and paths
 */
export function crossProductFromThreePoints<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
): Out {
  return crossVectors(out, setEdge(first, a, b), setEdge(second, a, c));
}

/**
 * The area of a triangle.
 *
 * @group Triangles and paths
 */
export function areaOfTriangle(a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers): number {
  return length(crossProductFromThreePoints(first, a, b, c)) / 2;
}

/**
 * Sets `out` to a triangle's right-handed unit normal, or to zero if it has no area.
 *
 * @group Triangles and paths
 */
export function calcNormalFromThreePoints<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
): Out {
  return normalize(out, crossProductFromThreePoints(first, a, b, c));
}

/**
 * Sets `out` to a unit normal of the line from `a` to `b`, or to zero if they coincide. It is the
 * line's direction crossed with +Z; for a line steeper than 30°, with +Y if |x| < |y|, else +X.
 *
 * @group Triangles and paths
 */
export function calcNormalFromTwoPoints<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  const { 0: x, 1: y, 2: z } = normalize(setEdge(first, a, b));
  if (Math.abs(z) < 0.5) return setUnit(out, y, -x, 0);
  return Math.abs(x) < Math.abs(y) ? setUnit(out, -z, 0, x) : setUnit(out, 0, z, -y);
}

/**
 * Whether `point`, seen along `normal`, is inside a triangle or on its edge. The normal may face
 * either way. Nothing is inside a triangle that has no area.
 *
 * @group Triangles and paths
 */
export function isInsideTriangle(
  point: ReadonlyNumbers,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
  normal: ReadonlyNumbers,
): boolean {
  setComponents(facing, normal[0], normal[1], normal[2]);
  const whole = dot(crossProductFromThreePoints(first, a, b, c), facing);
  return (
    whole !== 0 &&
    dot(crossProductFromThreePoints(first, a, b, point), facing) / whole >= -EDGE_TOLERANCE &&
    dot(crossProductFromThreePoints(first, b, c, point), facing) / whole >= -EDGE_TOLERANCE &&
    dot(crossProductFromThreePoints(first, c, a, point), facing) / whole >= -EDGE_TOLERANCE
  );
}
