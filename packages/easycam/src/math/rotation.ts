import { fail, requireNumber } from "@p5-atelier/core";
import { requireDirection, requireQuaternion, requireVector } from "./checks";
import { normalized, overwrite, Vec3, type Vector } from "./vec3";

/** A rotation as `[w, x, y, z]`: p5.EasyCam's convention, the conjugate of the usual one. */
export type Quaternion = number[];

/** The ways to describe a rotation. Angles are in radians. */
export type RotationDefinition =
  | { axis: ArrayLike<number>; angle: number }
  | { rotation: ArrayLike<number>; normalize?: boolean }
  | { angles_xyz: ArrayLike<number> };

type Input = ArrayLike<number>;

export const X_AXIS: readonly number[] = [1, 0, 0];
export const Y_AXIS: readonly number[] = [0, 1, 0];
export const Z_AXIS: readonly number[] = [0, 0, 1];

function deliver(result: number[], target: unknown): number[] {
  return Array.isArray(target) ? overwrite(target as number[], result) : result;
}

function dot(a: Input, b: Input): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The rotation by `radians` about a unit axis. */
export function aboutAxis(axis: Input, radians: number): Quaternion {
  const sine = -Math.sin(radians / 2);
  return [Math.cos(radians / 2), axis[0] * sine, axis[1] * sine, axis[2] * sine];
}

/** The opposite of a unit rotation. */
export function inverse(rotation: Input): Quaternion {
  return [rotation[0], -rotation[1], -rotation[2], -rotation[3]];
}

/** Rotations one after another, each about the axes that the earlier ones have left. */
export function chain(...rotations: Quaternion[]): Quaternion {
  return rotations.reduce((result, next) => Rotation.applyToRotation(result, next));
}

/** Of the two quaternions that mean `rotation`, the one nearer to `reference`. */
export function alignedWith(rotation: Input, reference: Input): Quaternion {
  const sign = dot(rotation, reference) < 0 ? -1 : 1;
  return [sign * rotation[0], sign * rotation[1], sign * rotation[2], sign * rotation[3]];
}

/** The shortest turn from one rotation to another, as its axis times its angle in radians. */
export function turnBetween(from: Quaternion, to: Quaternion): Vector {
  const [cosine, ...axis] = chain(inverse(from), alignedWith(to, from));
  const sine = Vec3.mag(axis);
  return sine === 0 ? axis : Vec3.mult(axis, (-2 * Math.atan2(sine, cosine)) / sine);
}

/** The inverse of `turnBetween`: where a turn leads from a rotation. */
export function turnedBy(from: Quaternion, turn: Vector): Quaternion {
  const radians = Vec3.mag(turn);
  return radians === 0 ? from : chain(from, aboutAxis(normalized(turn), radians));
}

function fromDefinition(definition: RotationDefinition): Quaternion {
  const where = "Rotation.create";
  const given = (definition ?? {}) as Record<string, unknown>;
  if (given.axis) {
    const axis = requireDirection(where, "axis", given.axis);
    return aboutAxis(axis, requireNumber(where, "angle", given.angle));
  }
  if (given.rotation) {
    const unit = requireQuaternion(where, given.rotation);
    return given.normalize ? unit : Array.from(given.rotation as Input);
  }
  if (given.angles_xyz) {
    const [x, y, z] = requireVector(where, "angles_xyz", given.angles_xyz);
    return chain(aboutAxis(X_AXIS, x), aboutAxis(Y_AXIS, y), aboutAxis(Z_AXIS, z));
  }
  return fail(where, "give { axis, angle }, { rotation } or { angles_xyz }.");
}

/** Maths on quaternions. Results go into `target`, which may be an input, or into a new array. */
export const Rotation = {
  /** `target` if it is an array, otherwise a new identity. */
  assert: (target?: unknown): Quaternion =>
    Array.isArray(target) ? (target as Quaternion) : Rotation.identity(),

  /** The rotation that changes nothing. */
  identity: (): Quaternion => [1, 0, 0, 0],

  /** Rotates a vector. Its length is kept even if the quaternion is not a unit one. */
  applyToVec3: (rotation: Input, vector: Input, target?: Vector): Vector => {
    const axis = [-rotation[1], -rotation[2], -rotation[3]];
    const once = Vec3.cross(axis, vector);
    const twice = Vec3.cross(axis, once);
    const scale = 2 / dot(rotation, rotation);
    const component = (index: number): number =>
      vector[index] + scale * (rotation[0] * once[index] + twice[index]);
    return deliver([component(0), component(1), component(2)], target);
  },

  /** `a`, then `b` about the axes that `a` leaves: the Hamilton product b·a. */
  applyToRotation: (a: Input, b: Input, target?: Quaternion): Quaternion =>
    deliver(
      [
        b[0] * a[0] - b[1] * a[1] - b[2] * a[2] - b[3] * a[3],
        b[0] * a[1] + b[1] * a[0] + b[2] * a[3] - b[3] * a[2],
        b[0] * a[2] - b[1] * a[3] + b[2] * a[0] + b[3] * a[1],
        b[0] * a[3] + b[1] * a[2] - b[2] * a[1] + b[3] * a[0],
      ],
      target,
    ),

  /** Turns evenly from `a` at `t` = 0 to `b` at `t` = 1, by the shorter arc (Shoemake, 1985). */
  slerp: (a: Input, b: Input, t: number, target?: Quaternion): Quaternion => {
    const near = alignedWith(b, a);
    const arc = Math.acos(Math.min(1, dot(a, near)));
    // On a tiny arc the sines vanish, and the chord is as good.
    const weight = (share: number): number => (arc < 1e-6 ? share : Math.sin(share * arc));
    const [ofA, ofB] = [weight(1 - t), weight(t)];
    return deliver(normalized(near.map((value, index) => ofA * a[index] + ofB * value)), target);
  },

  /** Makes a rotation from an axis and angle, another rotation, or turns about x, y and z. */
  create: (definition: RotationDefinition, target?: Quaternion): Quaternion =>
    deliver(fromDefinition(definition), target),
};
