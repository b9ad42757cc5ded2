// Most sketches are flat. `[x, y]` has a z of 0, and stays two numbers long while that holds.
import type { Numbers, ReadonlyNumbers } from "../types";

/**
 * The z of a vector that has none: 0, or 1 in a list of factors. Only such vectors get here, so
 * the check costs 3D ones nothing.
 */
export function flatZ(vector: ReadonlyNumbers, z: 0 | 1 = 0): number {
  if (typeof vector[1] === "number") return z;
  throw new Error("VectorArray: expected [x, y] or [x, y, z]. Use create for a p5.Vector.");
}

/** Whether a result's z is to be written to `out`. Ask first, since `[]` grows as it is written. */
export function takesZ(out: Numbers, z: number): boolean {
  return z !== 0 || out.length !== 2;
}

/** Writes a result to `out`, which may be flat. */
export function setResult<Out extends Numbers>(out: Out, x: number, y: number, z: number): Out {
  const hasZ = takesZ(out, z);
  out[0] = x;
  out[1] = y;
  if (hasZ) out[2] = z;
  return out;
}
