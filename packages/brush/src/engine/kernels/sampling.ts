// Reading between the texels of a picture.
import { between, plus, scale } from "./arithmetic";
import {
  add,
  addInts,
  byteOf,
  gather,
  roundDown,
  shiftLeft,
  subtract,
  toInts,
  type Floats,
} from "./lanes";
import type { Int } from "./memory";

/** Reads floats that have `stride` to a row. The points must be inside. */
export function sampleInside(texels: Int, stride: Int, x: Floats, y: Floats): Floats {
  const column = roundDown(x);
  const row = roundDown(y);
  const places = toInts(add(scale(row, stride), column));
  const across = subtract(x, column);
  const below = texels + 4 * stride;
  const upper = between(gather(texels, places), gather(texels + 4, places), across);
  const lower = between(gather(below, places), gather(below + 4, places), across);
  return between(upper, lower, subtract(y, row));
}

/** Reads 256 × 256 floats that repeat for ever. */
export function sampleTiling(texels: Int, x: Floats, y: Floats): Floats {
  const column = roundDown(x);
  const row = roundDown(y);
  const left = byteOf(toInts(column), 0);
  const right = byteOf(toInts(plus(column, 1)), 0);
  const above = shiftLeft(byteOf(toInts(row), 0), 8);
  const below = shiftLeft(byteOf(toInts(plus(row, 1)), 0), 8);
  const across = subtract(x, column);
  return between(
    between(gather(texels, addInts(above, left)), gather(texels, addInts(above, right)), across),
    between(gather(texels, addInts(below, left)), gather(texels, addInts(below, right)), across),
    subtract(y, row),
  );
}
