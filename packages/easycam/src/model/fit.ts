import { inverse, Rotation, type Quaternion } from "../math/rotation";
import { subtract, Vec3, type Vector } from "../math/vec3";
import type { Lens } from "./lens";

/** The room on the tighter side of the centre, across and down, less the padding. */
function roomOf(lens: Lens, padding: number): [number, number] {
  const room = (a: number, b: number): number => Math.min(Math.abs(a), Math.abs(b)) * (1 - padding);
  return [room(lens.left, lens.right), room(lens.top, lens.bottom)];
}

/** The middle of the box around some points. */
export function middleOf(points: readonly Vector[]): Vector {
  const [min, max] = [[...points[0]], [...points[0]]];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return Vec3.mix(min, max, 0.5);
}

/** The eight corners of a box. */
export function cornersOf(a: Vector, b: Vector): Vector[] {
  return Array.from({ length: 8 }, (_, corner) =>
    a.map((value, axis) => (corner & (1 << axis) ? b[axis] : value)),
  );
}

/** The least distance from `center` at which a camera sees every point. */
export function distanceToFitPoints(
  points: readonly Vector[],
  center: Vector,
  rotation: Quaternion,
  lens: Lens,
  padding: number,
): number {
  const [across, down] = roomOf(lens, padding);
  const toView = inverse(rotation);
  let distance = 0;
  for (const point of points) {
    const [x, y, z] = Rotation.applyToVec3(toView, subtract(point, center));
    const depth = Math.max(Math.abs(x) / across, Math.abs(y) / down);
    distance = Math.max(distance, lens.isOrthographic ? depth : depth + z);
  }
  return distance;
}

/** The least distance from a sphere's centre at which a camera sees all of it. */
export function distanceToFitSphere(radius: number, lens: Lens, padding: number): number {
  const slope = Math.min(...roomOf(lens, padding));
  return radius / (lens.isOrthographic ? slope : Math.sin(Math.atan(slope)));
}
