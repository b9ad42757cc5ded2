// From a pencil's steps to its dots: at most one for each, scattered across the line.
import { plus, scale, square } from "./arithmetic";
import { BYTE_SUM_DEVIATION, BYTE_SUM_MEAN, hash, hashLanes } from "./chance";
import { grainSeed } from "./grains";
import {
  add,
  byteOf,
  choose,
  divide,
  isLess,
  LANES,
  loadDoubles,
  loadFractions,
  loadInts,
  loadWholes,
  lowHalf,
  max,
  min,
  multiply,
  shiftRight,
  splat,
  splatInt,
  storeFloats,
  subtract,
  sumOfBytes,
  toFloats,
} from "./lanes";
import {
  DOT_COLUMN,
  DOT_OPACITY,
  DOT_RADIUS,
  DOT_ROW,
  DOT_SEEDS,
  DOT_X,
  DOT_Y,
  DOTS,
  STEP_HEADING_X,
  STEP_HEADING_Y,
  STEP_NUMBER,
  STEP_PRESSURE,
  STEP_X,
  STEP_Y,
} from "./layout";
import { readDouble, readInt, writeInt, type Int } from "./memory";

/** Brushes divide by pressure, so they treat anything lighter as this. */
export const LIGHTEST_PRESSURE: number = 0.2;

// A dot's size and strength are the least share, plus a gain for each level of a random byte.
const LEAST_SIZE: number = 0.85;
const SIZE_GAIN: number = 0.3 / 255;
const LEAST_STRENGTH: number = 0.75;
const STRENGTH_GAIN: number = 0.35 / 255;
/** Lighter pressure makes dots smaller and fewer, but no paler. */
const PALEST_PRESSURE: number = 0.9;

/** Makes a batch of dots from `count` steps. */
export function scatterPencil(
  count: Int,
  seed: Int,
  grain: number,
  sharpness: number,
  scatter: number,
  radius: number,
  opacity: number,
): void {
  const fuzziness = (scatter * (1 - sharpness)) / BYTE_SUM_DEVIATION;
  for (let offset = 0; offset < 4 * count; offset += 4 * LANES) {
    const headingX = loadDoubles(STEP_HEADING_X + 2 * offset);
    const headingY = loadDoubles(STEP_HEADING_Y + 2 * offset);
    const pressure = loadDoubles(STEP_PRESSURE + 2 * offset);
    const bits = hashLanes(splatInt(seed), loadInts(STEP_NUMBER + offset));
    const shape = hashLanes(bits, splatInt(1));
    const sum = plus(toFloats(sumOfBytes(hashLanes(bits, splatInt(2)))), -BYTE_SUM_MEAN);
    const fuzz = divide(scale(sum, fuzziness), max(pressure, splat(LIGHTEST_PRESSURE)));
    const spread = scale(plus(fuzz, scatter * sharpness), 0.5 / 16384);
    const across = multiply(spread, toFloats(shiftRight(bits, 16)));
    const along = multiply(scale(spread, 0.3), toFloats(shiftRight(shape, 16)));
    const moveX = subtract(multiply(along, headingX), multiply(across, headingY));
    const moveY = add(multiply(along, headingY), multiply(across, headingX));
    const size = plus(scale(toFloats(byteOf(shape, 8)), radius * SIZE_GAIN), radius * LEAST_SIZE);
    const strength = multiply(
      plus(scale(toFloats(byteOf(shape, 0)), opacity * STRENGTH_GAIN), opacity * LEAST_STRENGTH),
      max(pressure, splat(PALEST_PRESSURE)),
    );
    const isKept = isLess(toFloats(lowHalf(bits)), scale(pressure, grain * 65536));

    const dot = DOTS + offset;
    storeFloats(dot + DOT_COLUMN, loadWholes(STEP_X + 2 * offset));
    storeFloats(dot + DOT_ROW, loadWholes(STEP_Y + 2 * offset));
    storeFloats(dot + DOT_X, add(loadFractions(STEP_X + 2 * offset), moveX));
    storeFloats(dot + DOT_Y, add(loadFractions(STEP_Y + 2 * offset), moveY));
    storeFloats(dot + DOT_RADIUS, multiply(size, square(pressure)));
    storeFloats(dot + DOT_OPACITY, choose(isKept, min(strength, splat(1)), splat(0)));
  }
}

/** Gives those dots their seeds, which depend on more digits of their size than floats have. */
export function seedPencil(count: Int, seed: Int, radius: number, opacity: number): void {
  for (let index = 0; index < count; index++) {
    const pressure = readDouble(STEP_PRESSURE + 8 * index);
    const shape = hash(hash(seed, readInt(STEP_NUMBER + 4 * index)), 1);
    const size = radius * pressure * pressure * (LEAST_SIZE + SIZE_GAIN * ((shape >> 8) & 255));
    const strength =
      Math.max(PALEST_PRESSURE, pressure) * (LEAST_STRENGTH + STRENGTH_GAIN * (shape & 255));
    writeInt(DOT_SEEDS + 4 * index, grainSeed(size, Math.min(1, opacity * strength)));
  }
}
