import { requirePath } from "../checks";
import type { Numbers, ReadonlyNumbers } from "../types";
import { setComponents } from "./components";
import { createQuaternion, quaternionFromAxisAngle } from "./quaternion";
import { scratchVector } from "./scratch";
import { flatZ, takesZ } from "./flat";

const turn = /* @__PURE__ */ createQuaternion();
const arm = /* @__PURE__ */ scratchVector();

/**
 * Multiplies `out` by a column-major 3×3 matrix.
 *
 * @group Transforms
 */
export function applyMatrix3<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out {
  const x = out[0];
  const y = out[1];
  const z = out[2] ?? flatZ(out);
  const newZ = matrix[2] * x + matrix[5] * y + matrix[8] * z;
  out[0] = matrix[0] * x + matrix[3] * y + matrix[6] * z;
  out[1] = matrix[1] * x + matrix[4] * y + matrix[7] * z;
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Multiplies the point `out` by a column-major 4×4 matrix, and divides by w unless that is 0.
 *
 * @group Transforms
 */
export function applyMatrix4<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out {
  const x = out[0];
  const y = out[1];
  const z = out[2] ?? flatZ(out);
  const w = matrix[3] * x + matrix[7] * y + matrix[11] * z + matrix[15] || 1;
  const newZ = (matrix[2] * x + matrix[6] * y + matrix[10] * z + matrix[14]) / w;
  out[0] = (matrix[0] * x + matrix[4] * y + matrix[8] * z + matrix[12]) / w;
  out[1] = (matrix[1] * x + matrix[5] * y + matrix[9] * z + matrix[13]) / w;
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Turns `out` by a unit quaternion, `[x, y, z, w]`.
 *
 * @group Transforms
 */
export function applyQuaternion<Out extends Numbers>(out: Out, quaternion: ReadonlyNumbers): Out {
  const x = out[0];
  const y = out[1];
  const z = out[2] ?? flatZ(out);
  const i = quaternion[0];
  const j = quaternion[1];
  const k = quaternion[2];
  const w = quaternion[3];
  // With u = (i, j, k) and s = 2u × v, the turned vector is v + ws + u × s.
  const sideX = 2 * (j * z - k * y);
  const sideY = 2 * (k * x - i * z);
  const sideZ = 2 * (i * y - j * x);
  const newZ = z + w * sideZ + (i * sideY - j * sideX);
  out[0] = x + w * sideX + (j * sideZ - k * sideY);
  out[1] = y + w * sideY + (k * sideX - i * sideZ);
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

/**
 * Turns `out` about the Z axis by `angle` radians, from +X towards +Y.
 *
 * @group Transforms
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const arm = [90, 0];
 *   for (let count = 0; count < 60; count++) {
 *     line(150, 100, 150 + arm[0], 100 + arm[1]);
 *     V.multiplyScalar(V.rotate(arm, 0.2), 0.98);
 *   }
 * }
 * ```
 */
export function rotate<Out extends Numbers>(out: Out, angle: number): Out {
  const cosine = Math.cos(angle);
  const sine = Math.sin(angle);
  const x = out[0];
  const y = out[1];
  out[0] = x * cosine - y * sine;
  out[1] = x * sine + y * cosine;
  return out;
}

/**
 * Bounces `out` off a surface. `normal` may have any length; a zero normal changes nothing.
 *
 * @group Transforms
 */
export function reflect<Out extends Numbers>(out: Out, normal: ReadonlyNumbers): Out {
  const { 0: x, 1: y, 2: z = flatZ(normal) } = normal;
  const size = x * x + y * y + z * z;
  const factor =
    size === 0 ? 0 : (2 * (out[0] * x + out[1] * y + (out[2] ?? flatZ(out)) * z)) / size;
  const newZ = (out[2] ?? flatZ(out)) - z * factor;
  out[0] -= x * factor;
  out[1] -= y * factor;
  if (takesZ(out, newZ)) out[2] = newZ;
  return out;
}

function turnAbout<Out extends Numbers>(out: Out, x: number, y: number, z: number): Out {
  // Working in `out` would round it at every step if it is a typed array.
  applyQuaternion(setComponents(arm, out[0] - x, out[1] - y, (out[2] ?? flatZ(out)) - z), turn);
  return setComponents(out, arm[0] + x, arm[1] + y, arm[2] + z);
}

/**
 * Turns the point `out` by `angle` radians, right-handed, about the line through `origin` along
 * `axis`. The axis may have any length; a zero axis turns nothing.
 *
 * @group Transforms
 */
export function rotatePointAroundAxis<Out extends Numbers>(
  out: Out,
  origin: ReadonlyNumbers,
  axis: ReadonlyNumbers,
  angle: number,
): Out {
  quaternionFromAxisAngle(turn, axis, angle);
  return turnAbout(out, origin[0], origin[1], origin[2] ?? flatZ(origin));
}

/**
 * Does `rotatePointAroundAxis` to each of `points`, once even if it is listed twice.
 *
 * @group Transforms
 */
export function rotatePointsAroundAxis<Points extends readonly Numbers[]>(
  points: Points,
  origin: ReadonlyNumbers,
  axis: ReadonlyNumbers,
  angle: number,
): Points {
  requirePath("VectorArray.rotatePointsAroundAxis", points);
  quaternionFromAxisAngle(turn, axis, angle);
  const { 0: x, 1: y, 2: z = flatZ(origin) } = origin;
  // A closed path ends with its first point.
  for (const point of new Set(points)) turnAbout(point, x, y, z);
  return points;
}
