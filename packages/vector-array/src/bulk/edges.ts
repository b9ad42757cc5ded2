// What happens to points that leave a box.
import { fail, requireNumber } from "@p5-atelier/core";
import { requireFinite, requireLength } from "../checks";
import type { Numbers, ReadonlyNumbers } from "../types";
import { requireMatching } from "./operations";

/** The axes that the box has walls on: two if it, or the buffer, is flat. */
function requireBox(
  where: string,
  low: ReadonlyNumbers,
  high: ReadonlyNumbers,
  size: number,
): number {
  const axes = size === 1 || size === 4 ? size : low?.length === 2 ? 2 : 3;
  for (const [name, corner] of Object.entries({ low, high })) {
    requireLength(where, name, corner, axes);
    requireFinite(where, name, corner);
  }
  for (let axis = 0; axis < axes; axis++) {
    if (low[axis] > high[axis]) fail(where, `low[${axis}] must not be more than high[${axis}].`);
  }
  return Math.min(axes, size);
}

/**
 * Brings points that have left a box back in from the opposite side.
 *
 * @param out The buffer that gets the result. It may be the same one.
 * @param points A buffer.
 * @param low `[x, y]` or `[x, y, z]` of the box's least corner.
 * @param high That of its greatest corner.
 * @group Particles
 * @example
 * ```js
 * const V = VectorArray;
 * const positions = V.createBuffer(1000, 2).fill(100);
 * const velocities = V.packVectors(
 *   Array.from({ length: 1000 }, () => V.addRandomness([1, 0], 6)),
 *   2,
 * );
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   strokeWeight(3);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   V.bulkAdd(positions, positions, velocities);
 *   V.bulkWrap(positions, positions, [40, 30], [260, 170]);
 *   drawPoints(positions);
 * }
 * ```
 */
export function bulkWrap<Out extends Numbers>(
  out: Out,
  points: ReadonlyNumbers,
  low: ReadonlyNumbers,
  high: ReadonlyNumbers,
): Out {
  const where = "VectorArray.bulkWrap";
  const size = requireMatching(where, out, points);
  const axes = requireBox(where, low, high, size);
  if (out !== points) Float64Array.from(points).forEach((value, at) => (out[at] = value));
  for (let axis = 0; axis < axes; axis++) {
    const [least, most] = [low[axis], high[axis]];
    const span = most - least;
    for (let at = axis; at < out.length; at += size) {
      if (!(out[at] < least || out[at] >= most)) continue;
      const offset = out[at] - least;
      out[at] = least + (offset - span * Math.floor(offset / span));
      // Rounding can land on the far wall, and a box with no width gives NaN.
      if (!(out[at] < most)) out[at] = least;
    }
  }
  return out;
}

/**
 * Bounces particles off the walls of a box.
 *
 * @param positions A buffer, which is changed.
 * @param velocities Another, which is changed too.
 * @param low `[x, y]` or `[x, y, z]` of the box's least corner.
 * @param high That of its greatest corner.
 * @param restitution The share of its speed that a particle keeps. Default 1.
 * @group Particles
 * @example
 * ```js
 * const V = VectorArray;
 * const positions = V.createBuffer(1000, 2).fill(100);
 * const velocities = V.packVectors(
 *   Array.from({ length: 1000 }, () => V.addRandomness([1, 0], 6)),
 *   2,
 * );
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   strokeWeight(3);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   V.bulkAdd(positions, positions, velocities);
 *   V.bulkBounce(positions, velocities, [40, 30], [260, 170]);
 *   drawPoints(positions);
 * }
 * ```
 */
export function bulkBounce(
  positions: Numbers,
  velocities: Numbers,
  low: ReadonlyNumbers,
  high: ReadonlyNumbers,
  restitution = 1,
): void {
  const where = "VectorArray.bulkBounce";
  const size = requireMatching(where, positions, positions, velocities);
  const axes = requireBox(where, low, high, size);
  requireNumber(where, "restitution", restitution, { min: 0 });
  for (let axis = 0; axis < axes; axis++) {
    const [least, most] = [low[axis], high[axis]];
    for (let at = axis; at < positions.length; at += size) {
      const position = positions[at];
      if (!(position < least || position > most)) continue;
      const [wall, inwards] = position < least ? [least, 1] : [most, -1];
      positions[at] = Math.max(least, Math.min(most, wall + (wall - position) * restitution));
      // One that is on its way back already keeps its course.
      if (velocities[at] * inwards < 0) velocities[at] *= -restitution;
    }
  }
}
