// Squares of noise that repeat for ever.
import { between, ease, plus, restOf, scale } from "./arithmetic";
import {
  add,
  choose,
  countFrom,
  gather,
  isLess,
  LANES,
  loadFloats,
  max,
  multiply,
  roundDown,
  splat,
  storeFloats,
  subtract,
  toInts,
  type Floats,
} from "./lanes";
import { TEXTURE_BYTES, TEXTURE_SIDE } from "./layout";
import { readFloat, writeFloat, type Int } from "./memory";

function wrapAt(values: Floats, period: number): Floats {
  return choose(isLess(values, splat(period)), values, plus(values, -period));
}

/** The rise from some corners of a row of the lattice, whose slopes are pairs of floats. */
function riseFrom(slopes: Int, corners: Floats, x: Floats, y: number): Floats {
  const places = toInts(scale(corners, 2));
  return add(multiply(gather(slopes, places), x), scale(gather(slopes + 4, places), y));
}

/**
 * Adds gradient noise (Perlin, 2002) to one row. `above` and `below` are the lattice's rows around
 * it, and `down` is how far it is between them. The lattice begins `shift` texels from the left.
 */
export function addNoiseRow(
  texels: Int,
  above: Int,
  below: Int,
  down: number,
  cell: number,
  shift: Int,
  weight: number,
  isFolded: boolean,
): void {
  for (let column = 0; column < TEXTURE_SIDE; column += LANES) {
    const x = wrapAt(countFrom(column + TEXTURE_SIDE - shift), TEXTURE_SIDE);
    const place = scale(plus(x, 0.5), 1 / cell);
    const left = roundDown(place);
    const right = wrapAt(plus(left, 1), TEXTURE_SIDE / cell);
    const fromLeft = subtract(place, left);
    const fromRight = plus(fromLeft, -1);
    const across = ease(fromLeft);
    const value = between(
      between(
        riseFrom(above, left, fromLeft, down),
        riseFrom(above, right, fromRight, down),
        across,
      ),
      between(
        riseFrom(below, left, fromLeft, down - 1),
        riseFrom(below, right, fromRight, down - 1),
        across,
      ),
      ease(splat(down)),
    );
    const gain = scale(isFolded ? max(value, restOf(0, value)) : value, weight);
    storeFloats(texels + 4 * column, add(loadFloats(texels + 4 * column), gain));
  }
}

/** Gives a texture a mean of 0 and a standard deviation of 1. */
export function standardise(texture: Int): void {
  const count: number = TEXTURE_SIDE * TEXTURE_SIDE;
  let sum: number = 0;
  let squares: number = 0;
  for (let texel = texture; texel < texture + TEXTURE_BYTES; texel += 4) {
    sum += readFloat(texel);
    squares += readFloat(texel) * readFloat(texel);
  }
  const mean = sum / count;
  const deviation = Math.sqrt(squares / count - mean * mean);
  for (let texel = texture; texel < texture + TEXTURE_BYTES; texel += 4) {
    writeFloat(texel, (readFloat(texel) - mean) / deviation);
  }
}
