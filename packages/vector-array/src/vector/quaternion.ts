import type { Numbers, ReadonlyNumbers } from "../types";
import { setPerpendicular } from "./angles";
import { crossVectors, dot } from "./arithmetic";
import { setComponents } from "./components";
import { flatZ } from "./flat";
import { inverseLength, length } from "./length";
import { scratchVector } from "./scratch";

const start = /* @__PURE__ */ scratchVector();
const pivot = /* @__PURE__ */ scratchVector();

function setQuaternion<Out extends Numbers>(
  out: Out,
  x: number,
  y: number,
  z: number,
  w: number,
): Out {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  return out;
}

/**
 * A new quaternion, `[x, y, z, w]`, that turns nothing.
 *
 * @group Transforms
 */
export function createQuaternion(): number[] {
  return [0, 0, 0, 1];
}

/**
 * Sets `out` to a right-handed turn of `angle` radians about `axis`. A zero axis gives no turn.
 *
 * @group Transforms
 */
export function quaternionFromAxisAngle<Out extends Numbers>(
  out: Out,
  axis: ReadonlyNumbers,
  angle: number,
): Out {
  const { 0: x, 1: y, 2: z = flatZ(axis) } = axis;
  const toUnit = inverseLength(x * x + y * y + z * z);
  if (toUnit === 0) return setQuaternion(out, 0, 0, 0, 1);
  const factor = Math.sin(angle / 2) * toUnit;
  return setQuaternion(out, x * factor, y * factor, z * factor, Math.cos(angle / 2));
}

/**
 * Sets `out` to the shortest turn from one direction to another. A zero vector gives no turn.
 *
 * @group Transforms
 */
export function quaternionBetween<Out extends Numbers>(
  out: Out,
  from: ReadonlyNumbers,
  to: ReadonlyNumbers,
): Out {
  setComponents(start, from[0], from[1], from[2]);
  const end = setComponents(pivot, to[0], to[1], to[2]);
  const along = dot(start, end);
  const across = length(crossVectors(pivot, start, end));
  // Opposite directions leave the axis open, and their cross product is only rounding error.
  if (across < -along * 1e-9) setPerpendicular(pivot, start);
  return quaternionFromAxisAngle(out, pivot, Math.atan2(across, along));
}

/**
 * Sets `out` to `a` × `b`: the turn `b`, followed by `a`.
 *
 * @group Transforms
 */
export function multiplyQuaternions<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  return setQuaternion(
    out,
    a[3] * b[0] + b[3] * a[0] + (a[1] * b[2] - a[2] * b[1]),
    a[3] * b[1] + b[3] * a[1] + (a[2] * b[0] - a[0] * b[2]),
    a[3] * b[2] + b[3] * a[2] + (a[0] * b[1] - a[1] * b[0]),
    a[3] * b[3] - dot(a, b),
  );
}
