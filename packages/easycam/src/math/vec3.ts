import { Scalar } from "./scalar";

/** A point or direction, as `[x, y, z]`. */
export type Vector = number[];

type Input = ArrayLike<number>;

function write(target: Vector | undefined, x: number, y: number, z: number): Vector {
  const result = Vec3.assert(target);
  result[0] = x;
  result[1] = y;
  result[2] = z;
  return result;
}

function spread(value: Input | number): Input {
  return typeof value === "number" ? [value, value, value] : value;
}

/** Maths on `[x, y, z]`. Results go into `target`, which may be an input, or into a new array. */
export const Vec3 = {
  /** `target` if it is an array, otherwise a new zero vector. */
  assert: (target?: unknown): Vector => (Array.isArray(target) ? (target as Vector) : [0, 0, 0]),

  /** Whether `value` is a single number. */
  isScalar: (value: unknown): value is number => typeof value === "number",

  /** Adds a vector, or one number to each component. */
  add: (a: Input, b: Input | number, target?: Vector): Vector => {
    const other = spread(b);
    return write(target, a[0] + other[0], a[1] + other[1], a[2] + other[2]);
  },

  /** Multiplies by a number, or by a vector component by component. */
  mult: (a: Input, b: Input | number, target?: Vector): Vector => {
    const other = spread(b);
    return write(target, a[0] * other[0], a[1] * other[1], a[2] * other[2]);
  },

  /** The squared length. */
  magSq: (a: Input): number => Vec3.dot(a, a),

  /** The length. */
  mag: (a: Input): number => Math.hypot(a[0], a[1], a[2]),

  /** The dot product. */
  dot: (a: Input, b: Input): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2],

  /** The cross product. */
  cross: (a: Input, b: Input, target?: Vector): Vector =>
    write(target, a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]),

  /** The angle between two vectors in radians, or 0 if either has no length. */
  angle: (a: Input, b: Input): number =>
    // Adding zero turns −0, which atan2 reads as half a turn, into 0.
    Math.atan2(Vec3.mag(Vec3.cross(a, b)), Vec3.dot(a, b) + 0),

  /** The straight blend from `a` at `t` = 0 to `b` at `t` = 1. */
  mix: (a: Input, b: Input, t: number, target?: Vector): Vector =>
    write(target, Scalar.mix(a[0], b[0], t), Scalar.mix(a[1], b[1], t), Scalar.mix(a[2], b[2], t)),
};

/** `a` − `b`. */
export function subtract(a: Input, b: Input): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** A vector or quaternion scaled to length 1. */
export function normalized(values: readonly number[]): number[] {
  const length = Math.hypot(...values);
  return values.map((value) => value / length);
}

/** Overwrites `target` in place, so that those who hold the array see the change. */
export function overwrite(target: number[], source: Input): number[] {
  for (let index = 0; index < source.length; index++) target[index] = source[index];
  return target;
}
