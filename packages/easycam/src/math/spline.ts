import { Rotation, turnBetween, turnedBy, type Quaternion } from "./rotation";
import { Scalar } from "./scalar";
import { Vec3, type Vector } from "./vec3";

/** The speed through a stop, limited so that the curve never overshoots (Fritsch & Carlson, 1980). */
function speedBetween(arriving: number, leaving: number): number {
  if (arriving * leaving <= 0) return 0;
  const limit = 3 * Math.min(Math.abs(arriving), Math.abs(leaving));
  return Math.sign(leaving) * Math.min(Math.abs(arriving + leaving) / 2, limit);
}

/**
 * How far a cubic Bézier curve's two inner control points lie from its ends, along the middle of
 * three legs. `rises` and `durations` give each leg's change and time.
 */
function handlesOf(rises: number[], durations: number[]): [leaving: number, arriving: number] {
  const [before, during, after] = rises.map((rise, leg) => rise / durations[leg]);
  const third = durations[1] / 3;
  return [speedBetween(before, during) * third, speedBetween(during, after) * third];
}

/** De Casteljau's construction, which works for anything that can be blended. */
function bezier<Value>(points: Value[], mix: (a: Value, b: Value) => Value): Value {
  if (points.length === 1) return points[0];
  const blended = points.slice(1).map((point, index) => mix(points[index], point));
  return bezier(blended, mix);
}

/** The curve from the second of four numbers to the third. */
export function curve(values: number[], durations: number[], t: number): number {
  const rises = durations.map((_, leg) => values[leg + 1] - values[leg]);
  const [leaving, arriving] = handlesOf(rises, durations);
  const points = [values[1], values[1] + leaving, values[2] - arriving, values[2]];
  return bezier(points, (a, b) => Scalar.mix(a, b, t));
}

/** The same curve through vectors. */
export function vectorCurve(vectors: Vector[], durations: number[], t: number): Vector {
  const along = (axis: number): number[] => vectors.map((vector) => vector[axis]);
  return [0, 1, 2].map((axis) => curve(along(axis), durations, t));
}

/** The same curve through rotations (Shoemake, 1985), on which an even orbit has an even speed. */
export function rotationCurve(rotations: Quaternion[], durations: number[], t: number): Quaternion {
  const turns = durations.map((_, leg) => turnBetween(rotations[leg], rotations[leg + 1]));
  const about = (axis: number): number[] => turns.map((turn) => turn[axis]);
  const handles = [0, 1, 2].map((axis) => handlesOf(about(axis), durations));
  const [leaving, arriving] = [0, 1].map((end) => handles.map((handle) => handle[end]));
  const [, from, to] = rotations;
  const points = [from, turnedBy(from, leaving), turnedBy(to, Vec3.mult(arriving, -1)), to];
  return bezier(points, (a, b) => Rotation.slerp(a, b, t));
}
