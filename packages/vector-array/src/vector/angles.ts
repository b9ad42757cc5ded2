import type { Axis, Numbers, ReadonlyNumbers } from "../types";
import { crossVectors } from "./arithmetic";
import { setComponents } from "./components";
import { setUnit } from "./length";
import { scratchVector } from "./scratch";
import { flatZ, setResult } from "./flat";

const first = /* @__PURE__ */ scratchVector();
const second = /* @__PURE__ */ scratchVector();

/**
 * The angle between two vectors, from 0 to π. It is π/2 if either is zero.
 *
 * @group Angles
 */
export function angleBetweenVectors(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  const { 0: aX, 1: aY, 2: aZ = flatZ(a) } = a;
  const { 0: bX, 1: bY, 2: bZ = flatZ(b) } = b;
  const lengths = Math.sqrt((aX * aX + aY * aY + aZ * aZ) * (bX * bX + bY * bY + bZ * bZ));
  const cosine = lengths === 0 ? 0 : (aX * bX + aY * bY + aZ * bZ) / lengths;
  // Rounding can carry the cosine past ±1.
  return Math.acos(cosine > 1 ? 1 : cosine < -1 ? -1 : cosine);
}

/**
 * The same as `angleBetweenVectors`, under three.js's name.
 *
 * @group Angles
 */
export const angleTo = angleBetweenVectors;

/**
 * The angle at `corner` between the lines to `a` and `b`, from 0 to π.
 *
 * @group Angles
 */
export function angleBetweenPoints(
  a: ReadonlyNumbers,
  corner: ReadonlyNumbers,
  b: ReadonlyNumbers,
): number {
  const { 0: x, 1: y, 2: z = flatZ(corner) } = corner;
  setComponents(first, a[0] - x, a[1] - y, (a[2] ?? flatZ(a)) - z);
  setComponents(second, b[0] - x, b[1] - y, (b[2] ?? flatZ(b)) - z);
  return angleBetweenVectors(first, second);
}

/**
 * The angle from `a` to `b`, from −π to π, as p5's `angleBetween` gives it. It is negative when
 * the turn is left-handed about `axis`, by default Z. It is π/2 if either vector is zero.
 *
 * @group Angles
 */
export function signedAngleTo(
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  axis?: ReadonlyNumbers,
): number {
  setComponents(first, a[0], a[1], a[2] ?? flatZ(a));
  setComponents(second, b[0], b[1], b[2] ?? flatZ(b));
  const angle = angleBetweenVectors(first, second);
  const { 0: x, 1: y, 2: z } = crossVectors(first, first, second);
  return (axis ? x * axis[0] + y * axis[1] + z * (axis[2] ?? flatZ(axis)) : z) < 0 ? -angle : angle;
}

/**
 * The angle of `vector` in the XY plane, from +X towards +Y, between −π and π.
 *
 * @group Angles
 */
export function heading(vector: ReadonlyNumbers): number {
  return Math.atan2(vector[1], vector[0]);
}

/**
 * Turns `out` about the Z axis until its heading is `angle` radians.
 *
 * @group Angles
 */
export function setHeading<Out extends Numbers>(out: Out, angle: number): Out {
  const radius = Math.sqrt(out[0] * out[0] + out[1] * out[1]);
  return setResult(out, radius * Math.cos(angle), radius * Math.sin(angle), out[2] ?? flatZ(out));
}

/**
 * Sets `out` to a vector in the XY plane with a heading of `angle` radians.
 *
 * @group Angles
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let angle = 0; angle < 20; angle += 0.2) {
 *     const [x, y] = V.fromAngle([], angle, 4.5 * angle);
 *     circle(150 + x, 100 + y, 7);
 *   }
 * }
 * ```
 */
export function fromAngle<Out extends Numbers>(out: Out, angle: number, length = 1): Out {
  return setComponents(out, length * Math.cos(angle), length * Math.sin(angle), 0);
}

/**
 * Sets `out` from spherical angles in radians, on p5's axes: `theta` is measured from the top of
 * the screen (−Y), and `phi` from the viewer (+Z) towards +X.
 *
 * @group Angles
 */
export function fromAngles<Out extends Numbers>(
  out: Out,
  theta: number,
  phi: number,
  length = 1,
): Out {
  const ring = length * Math.sin(theta);
  return setComponents(out, ring * Math.sin(phi), -length * Math.cos(theta), ring * Math.cos(phi));
}

/**
 * The axis that `direction` lies closest to. Ties go to Z, then Y.
 *
 * @group Angles
 */
export function computeMajorAxis(direction: ReadonlyNumbers): Axis {
  const x = Math.abs(direction[0]);
  const y = Math.abs(direction[1]);
  const z = Math.abs(direction[2] ?? flatZ(direction));
  if (x > y && x > z) return direction[0] < 0 ? -1 : 1;
  if (y > z) return direction[1] < 0 ? -2 : 2;
  return (direction[2] ?? flatZ(direction)) < 0 ? -3 : 3;
}

/** Sets `out` to some unit vector at a right angle to `vector`, which must not be zero. */
export function setPerpendicular<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out {
  // Staying in the XY plane where possible keeps 2D sketches flat.
  return Math.abs(computeMajorAxis(vector)) === 3
    ? setUnit(out, 0, -(vector[2] ?? flatZ(vector)), vector[1])
    : setUnit(out, -vector[1], vector[0], 0);
}
