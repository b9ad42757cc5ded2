import type { Numbers, ReadonlyNumbers, Vector3 } from "../types";
import { setPerpendicular } from "./angles";
import { dot, multiplyVectorByScalar } from "./arithmetic";
import { setComponents } from "./components";
import { length, normalize } from "./length";
import { scratchVector } from "./scratch";
import { flatZ, takesZ } from "./flat";

/** Below this sine, two directions lie on one line and rounding hides which plane they span. */
const LEAST_SINE = 1e-9;

const first = /* @__PURE__ */ scratchVector();
const second = /* @__PURE__ */ scratchVector();
const sideways = /* @__PURE__ */ scratchVector();

/**
 * Sets `out` to the point a fraction `t` along `vector`, which is `vector` × `t`. The `lerp` of
 * p5 and three.js is `lerpVectors(out, out, vector, t)` instead.
 *
 * @group In between
 */
export function lerp<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, t: number): Out {
  return multiplyVectorByScalar(out, vector, t);
}

/**
 * Sets `out` to the point a fraction `t` of the way from `a` to `b`.
 *
 * @group In between
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let share = 0; share <= 1; share += 0.05) {
 *     const [x, y] = V.lerpVectors([], [30, 160], [270, 40], share);
 *     circle(x, y, 4 + 24 * share);
 *   }
 * }
 * ```
 */
export function lerpVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  t: number,
): Out {
  const newZ = (a[2] ?? flatZ(a)) + ((b[2] ?? flatZ(b)) - (a[2] ?? flatZ(a))) * t;
  const hasZ = takesZ(out, newZ);
  out[0] = a[0] + (b[0] - a[0]) * t;
  out[1] = a[1] + (b[1] - a[1]) * t;
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * Sets `out` a fraction `t` of the way from `a` to `b`, with direction and length each changing
 * at an even rate. Opposite vectors turn through a perpendicular; with a zero vector it is linear.
 *
 * @group In between
 */
export function slerpVectors<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  t: number,
): Out {
  setComponents(first, a[0], a[1], a[2] ?? flatZ(a));
  setComponents(second, b[0], b[1], b[2] ?? flatZ(b));
  const lengthA = length(first);
  const lengthB = length(second);
  if (lengthA * lengthB === 0) return lerpVectors(out, first, second, t);

  // The part of `b` at a right angle to `a` gives the plane of the turn.
  const along = dot(first, second) / lengthA;
  const share = along / lengthA;
  setComponents(
    sideways,
    second[0] - first[0] * share,
    second[1] - first[1] * share,
    second[2] - first[2] * share,
  );
  let across = length(sideways);
  const angle = Math.atan2(across, along) * t;
  if (across < LEAST_SINE * lengthB) {
    if (along > 0) return lerpVectors(out, first, second, t);
    setPerpendicular(sideways, first);
    across = 1;
  }

  const newLength = lengthA + (lengthB - lengthA) * t;
  const weightA = (newLength * Math.cos(angle)) / lengthA;
  const weightSide = (newLength * Math.sin(angle)) / across;
  const newZ = first[2] * weightA + sideways[2] * weightSide;
  const hasZ = takesZ(out, newZ);
  out[0] = first[0] * weightA + sideways[0] * weightSide;
  out[1] = first[1] * weightA + sideways[1] * weightSide;
  if (hasZ) out[2] = newZ;
  return out;
}

/**
 * A new unit vector halfway between two unit vectors.
 *
 * @group In between
 */
export function sphericalInterpolate(a: ReadonlyNumbers, b: ReadonlyNumbers): Vector3 {
  return normalize(slerpVectors<Vector3>([0, 0, 0], a, b, 0.5));
}

/**
 * Sets `out` to the point at `t`, from 0 to 1, on a cubic Bézier curve.
 *
 * @group In between
 */
export function bezier<Out extends Numbers>(
  out: Out,
  start: ReadonlyNumbers,
  control1: ReadonlyNumbers,
  control2: ReadonlyNumbers,
  end: ReadonlyNumbers,
  t: number,
): Out {
  const rest = 1 - t;
  const a = rest * rest * rest;
  const b = 3 * rest * rest * t;
  const c = 3 * rest * t * t;
  const d = t * t * t;
  const newZ =
    a * (start[2] ?? flatZ(start)) +
    b * (control1[2] ?? flatZ(control1)) +
    c * (control2[2] ?? flatZ(control2)) +
    d * (end[2] ?? flatZ(end));
  const hasZ = takesZ(out, newZ);
  out[0] = a * start[0] + b * control1[0] + c * control2[0] + d * end[0];
  out[1] = a * start[1] + b * control1[1] + c * control2[1] + d * end[1];
  if (hasZ) out[2] = newZ;
  return out;
}
