// Kubelka–Munk mixing. surface/shaders.ts does the same on the GPU.
// Colours are packed as they lie in little-endian pixel memory: 0xAABBGGRR.
import { between, limit, plus, restOf, scale, square } from "./arithmetic";
import {
  add,
  addInts,
  byteOf,
  choose,
  divide,
  gather,
  isAny,
  isLess,
  loadSplat,
  max,
  min,
  multiply,
  root,
  shiftLeft,
  splat,
  subtract,
  toFloats,
  toInts,
  type Floats,
  type Ints,
} from "./lanes";
import { FROM_ROOT, ROOT_STEPS, TO_BANDS, TO_LINEAR, TO_RGB } from "./layout";
import type { Int } from "./memory";

/** Above this coverage, from 0 to 1, a stroke's ink piles up and darkens. */
export const PILING_STARTS: number = 0.7;

export const RED_LUMINANCE: number = 0.2126;
export const GREEN_LUMINANCE: number = 0.7152;
export const BLUE_LUMINANCE: number = 0.0722;

const FULL_LEVEL: number = 255;

/** The bytes in one row of a matrix of eight bands. */
const ROW: Int = 32;

function channelOf(pixels: Ints, shift: Int): Floats {
  return toFloats(byteOf(pixels, shift));
}

/** Rounds the channels, which run from 0 to 255. */
function pack(red: Floats, green: Floats, blue: Floats, alpha: Floats): Ints {
  const low = addInts(toInts(red), shiftLeft(toInts(green), 8));
  return addInts(low, addInts(shiftLeft(toInts(blue), 16), shiftLeft(toInts(alpha), 24)));
}

/** @inline */
function weigh(matrix: Int, red: Floats, green: Floats, blue: Floats): Floats {
  const sum = add(multiply(red, loadSplat(matrix)), multiply(green, loadSplat(matrix + ROW)));
  return add(sum, multiply(blue, loadSplat(matrix + 2 * ROW)));
}

function luminanceOf(red: Floats, green: Floats, blue: Floats): Floats {
  return add(
    add(scale(red, RED_LUMINANCE), scale(green, GREEN_LUMINANCE)),
    scale(blue, BLUE_LUMINANCE),
  );
}

function toLevels(linear: Floats): Floats {
  return gather(FROM_ROOT, toInts(scale(root(limit(linear, 0, 1)), ROOT_STEPS)));
}

/** The alpha, up to 255, of a pixel with straight alpha once `levels` / 255 of it is covered. */
function alphaAfter(grounds: Ints, levels: Floats): Floats {
  return add(levels, divide(multiply(channelOf(grounds, 24), restOf(255, levels)), splat(255)));
}

/**
 * Lays inks on pixels with straight alpha, covering `levels` / 255 of them. Where the ground is
 * transparent there is nothing to mix with, so the ink keeps its colour.
 */
export function mixAsPigment(grounds: Ints, inks: Ints, levels: Floats): Ints {
  const groundRed = gather(TO_LINEAR, byteOf(grounds, 0));
  const groundGreen = gather(TO_LINEAR, byteOf(grounds, 8));
  const groundBlue = gather(TO_LINEAR, byteOf(grounds, 16));
  const inkRed = gather(TO_LINEAR, byteOf(inks, 0));
  const inkGreen = gather(TO_LINEAR, byteOf(inks, 8));
  const inkBlue = gather(TO_LINEAR, byteOf(inks, 16));
  const alpha = alphaAfter(grounds, levels);
  const shown = subtract(alpha, levels);
  // Weighting by luminance keeps dark pigments from swamping light ones, as in spectral.js.
  const inkWeight = multiply(square(levels), luminanceOf(inkRed, inkGreen, inkBlue));
  const groundWeight = multiply(square(shown), luminanceOf(groundRed, groundGreen, groundBlue));
  const twiceTheWeights = scale(add(inkWeight, groundWeight), 2);
  const inkPart = divide(inkWeight, twiceTheWeights);
  const groundPart = divide(groundWeight, twiceTheWeights);

  const one = splat(1);
  let red = splat(0);
  let green = red;
  let blue = red;
  for (let band = 0; band < ROW; band += 4) {
    const below = weigh(TO_BANDS + band, groundRed, groundGreen, groundBlue);
    const above = weigh(TO_BANDS + band, inkRed, inkGreen, inkBlue);
    // The ratio of absorption to scattering is (1 − R)² / 2R, and it mixes linearly.
    const ratio = add(
      multiply(divide(square(subtract(one, below)), below), groundPart),
      multiply(divide(square(subtract(one, above)), above), inkPart),
    );
    const more = add(ratio, one);
    const reflectance = divide(one, add(more, root(multiply(ratio, add(more, one)))));
    red = add(red, multiply(reflectance, loadSplat(TO_RGB + band)));
    green = add(green, multiply(reflectance, loadSplat(TO_RGB + ROW + band)));
    blue = add(blue, multiply(reflectance, loadSplat(TO_RGB + 2 * ROW + band)));
  }
  const mixes = isLess(splat(0), shown);
  return pack(
    choose(mixes, toLevels(red), channelOf(inks, 0)),
    choose(mixes, toLevels(green), channelOf(inks, 8)),
    choose(mixes, toLevels(blue), channelOf(inks, 16)),
    alpha,
  );
}

/** The same by plain alpha: thin navy is a grey blue, where as pigment it is sky blue. */
export function mixAsLight(grounds: Ints, inks: Ints, levels: Floats): Ints {
  const alpha = alphaAfter(grounds, levels);
  const share = divide(levels, alpha);
  return pack(
    between(channelOf(grounds, 0), channelOf(inks, 0), share),
    between(channelOf(grounds, 8), channelOf(inks, 8), share),
    between(channelOf(grounds, 16), channelOf(inks, 16), share),
    alpha,
  );
}

function filtered(grounds: Ints, inks: Ints, shift: Int): Floats {
  const absorbed = multiply(restOf(255, channelOf(grounds, shift)), channelOf(grounds, 24));
  return multiply(channelOf(inks, shift), restOf(1, scale(absorbed, 1 / FULL_LEVEL / FULL_LEVEL)));
}

/** The ground seen through a film of ink. Where it is transparent, that is the ink's own colour. */
export function seenThrough(grounds: Ints, inks: Ints): Ints {
  return pack(
    filtered(grounds, inks, 0),
    filtered(grounds, inks, 8),
    filtered(grounds, inks, 16),
    splat(0),
  );
}

/** Multiplies the colour channels by `factors`, and then adds `offsets`. */
function adjust(pixels: Ints, factors: Floats, offsets: Floats): Ints {
  return pack(
    limit(add(multiply(channelOf(pixels, 0), factors), offsets), 0, 255),
    limit(add(multiply(channelOf(pixels, 8), factors), offsets), 0, 255),
    limit(add(multiply(channelOf(pixels, 16), factors), offsets), 0, 255),
    channelOf(pixels, 24),
  );
}

/** The colour of a stroke's ink at a coverage level. Pale inks, white above all, stay pale. */
export function pileUp(inks: Ints, levels: Floats): Ints {
  if (!isAny(isLess(splat(FULL_LEVEL * PILING_STARTS), levels))) return inks;
  const palest = min(min(channelOf(inks, 0), channelOf(inks, 8)), channelOf(inks, 16));
  const depth = max(splat(0), plus(scale(levels, 1 / FULL_LEVEL), -PILING_STARTS));
  const excess = multiply(depth, restOf(1, square(scale(palest, 1 / FULL_LEVEL))));
  return adjust(inks, restOf(1, scale(excess, 0.5)), scale(excess, -60));
}

export function premultiply(pixels: Ints): Ints {
  return adjust(pixels, divide(channelOf(pixels, 24), splat(255)), splat(0));
}

export function unpremultiply(pixels: Ints): Ints {
  return adjust(pixels, divide(splat(255), max(splat(1), channelOf(pixels, 24))), splat(0));
}
