import type { Numbers } from "../types";

/**
 * Rounds each component of `out` down.
 *
 * @group Boxes and rounding
 */
export function floor<Out extends Numbers>(out: Out): Out {
  out[0] = Math.floor(out[0]);
  out[1] = Math.floor(out[1]);
  if (out.length !== 2) out[2] = Math.floor(out[2]);
  return out;
}

/**
 * Rounds each component of `out` up.
 *
 * @group Boxes and rounding
 */
export function ceil<Out extends Numbers>(out: Out): Out {
  out[0] = Math.ceil(out[0]);
  out[1] = Math.ceil(out[1]);
  if (out.length !== 2) out[2] = Math.ceil(out[2]);
  return out;
}

/**
 * Rounds each component of `out` to the nearest whole number; halves go up.
 *
 * @group Boxes and rounding
 */
export function round<Out extends Numbers>(out: Out): Out {
  out[0] = Math.round(out[0]);
  out[1] = Math.round(out[1]);
  if (out.length !== 2) out[2] = Math.round(out[2]);
  return out;
}

/**
 * Drops the fraction from each component of `out`.
 *
 * @group Boxes and rounding
 */
export function roundToZero<Out extends Numbers>(out: Out): Out {
  out[0] = Math.trunc(out[0]);
  out[1] = Math.trunc(out[1]);
  if (out.length !== 2) out[2] = Math.trunc(out[2]);
  return out;
}

/**
 * Sets to 0 each component of `out` that is within `tolerance` of it, by default 2⁻⁵².
 *
 * @group Boxes and rounding
 */
export function clampToZero<Out extends Numbers>(out: Out, tolerance = Number.EPSILON): Out {
  if (Math.abs(out[0]) <= tolerance) out[0] = 0;
  if (Math.abs(out[1]) <= tolerance) out[1] = 0;
  if (Math.abs(out[2]) <= tolerance) out[2] = 0;
  return out;
}
