// A fill's pixels, from its coarse grid. Each row of the grid, and of the paper's tooth, is first
// stretched to a float for each pixel. A row of pixels then only has to blend two such rows.
import { between, plus, restOf, scale, square } from "./arithmetic";
import { coverageAt, deposit, firstLane, FULL } from "./cells";
import {
  add,
  both,
  choose,
  countFrom,
  divide,
  gather,
  isAny,
  isLess,
  LANES,
  lanesWithin,
  loadFloats,
  loadInts,
  max,
  min,
  multiply,
  splat,
  storeFloats,
  subtract,
  type Floats,
} from "./lanes";
import { TOOTH } from "./layout";
import type { Int } from "./memory";
import { sampleTiling } from "./sampling";

/**
 * Writes `length` bytes of floats. `plan` is three lists of that length: the places in `source` of
 * the values before and after each float, and how far it is from one to the other.
 */
export function stretchRow(source: Int, plan: Int, target: Int, length: Int): void {
  for (let offset = 0; offset < length; offset += 4 * LANES) {
    const before = gather(source, loadInts(plan + offset));
    const after = gather(source, loadInts(plan + length + offset));
    storeFloats(target + offset, between(before, after, loadFloats(plan + 2 * length + offset)));
  }
}

function blend(above: Int, below: Int, offset: Int, share: Floats): Floats {
  return between(loadFloats(above + offset), loadFloats(below + offset), share);
}

/**
 * Adds what the grid is too coarse for: the crisp edge, its dark rim, and the paper's grain.
 * `above` and `below` each hold four stretched rows of `length` bytes: depth, softness, pigment and
 * rim. Stretched rows begin at `left` rounded down to a multiple of 4. `fibres` is their strength.
 */
export function paintPuddleRow(
  row: Int,
  left: Int,
  right: Int,
  length: Int,
  above: Int,
  below: Int,
  down: number,
  toothAbove: Int,
  toothBelow: Int,
  toothDown: number,
  viewLeft: number,
  y: number,
  pixel: number,
  fibres: number,
  roughness: number,
  rimWidth: number,
  granulation: number,
): void {
  const share = splat(down);
  const zero = splat(0);
  for (let column = firstLane(left); column < right; column += LANES) {
    const offset = 4 * (column - (left & ~3));
    const body = blend(above, below, 2 * length + offset, share);
    const isInked = both(lanesWithin(column, left, right), isLess(zero, body));
    if (!isAny(isInked)) continue;

    let bump = blend(toothAbove, toothBelow, offset, splat(toothDown));
    if (fibres > 0) {
      const x = scale(plus(countFrom(column), viewLeft + 0.5), pixel);
      const fibre = sampleTiling(TOOTH, plus(x, 3.1 * y), plus(scale(x, 3.1), -y));
      bump = add(bump, scale(fibre, fibres));
    }
    const softness = blend(above, below, length + offset, share);
    const wobble = multiply(bump, plus(scale(softness, 0.04), roughness));
    const depth = subtract(blend(above, below, offset, share), wobble);
    const wet = min(plus(divide(depth, plus(softness, pixel)), 0.5), splat(1));
    const fade = max(zero, restOf(1, scale(max(zero, depth), 0.25 / rimWidth)));
    const rim = multiply(
      blend(above, below, 3 * length + offset, share),
      multiply(fade, square(fade)),
    );
    const amounts = multiply(multiply(wet, add(body, rim)), restOf(1, scale(bump, granulation)));
    const shows = both(isInked, isLess(zero, wet));
    if (isAny(shows))
      deposit(coverageAt(column, row), choose(shows, amounts, zero), splat(FULL), splat(FULL));
  }
}
