import { bytesToOklab, clamp } from "../color/spaces";
import { nearestPoint } from "./nearest";
import { channelsOf, COLOR_BITS } from "./pixels";

// Dithering mixes sRGB levels, as paint programs do. These scales weigh them roughly as eyes do.
const CHANNEL_SCALES = [0.55, 0.77, 0.4];
/** The dots that mix one colour in the ordered pattern. */
const MIX_SIZE = 32;
/** An error that the palette cannot make good must not pile up and smear across the picture. */
const MAX_ERROR = 128;

function scaledChannels(color: number): number[] {
  return channelsOf(color).map((level, channel) => level * CHANNEL_SCALES[channel]);
}

/** Floyd–Steinberg error diffusion, with rows taken in alternate directions. Changes `words`. */
export function diffuse(words: Int32Array, width: number, colors: number[]): void {
  const points = Float64Array.from(colors.flatMap(scaledChannels));
  const ranges = CHANNEL_SCALES.map((_, channel) => {
    const levels = points.filter((_level, index) => index % 3 === channel).sort();
    return [levels[0], levels[levels.length - 1]];
  });
  const wanted = new Float64Array(3);
  // Each row of errors has a spare pixel at either end.
  let errors = new Float64Array(3 * (width + 2));
  let errorsBelow = new Float64Array(errors.length);

  for (let row = 0; row * width < words.length; row++) {
    const ahead = row % 2 === 0 ? 3 : -3;
    for (let step = 0; step < width; step++) {
      const column = ahead > 0 ? step : width - 1 - step;
      const word = words[row * width + column];
      if (word >>> 24 === 0) continue;
      const slot = 3 * (column + 1);
      for (let channel = 0; channel < 3; channel++) {
        const level = ((word >> (8 * channel)) & 255) * CHANNEL_SCALES[channel];
        const reachable = clamp(level, ranges[channel][0], ranges[channel][1]);
        wanted[channel] = reachable + errors[slot + channel];
      }
      const choice = nearestPoint(points, wanted[0], wanted[1], wanted[2]);
      words[row * width + column] = (word & ~COLOR_BITS) | colors[choice];
      for (let channel = 0; channel < 3; channel++) {
        const limit = MAX_ERROR * CHANNEL_SCALES[channel];
        const share = clamp(wanted[channel] - points[3 * choice + channel], -limit, limit) / 16;
        errors[slot + ahead + channel] += 7 * share;
        errorsBelow[slot - ahead + channel] += 3 * share;
        errorsBelow[slot + channel] += 5 * share;
        errorsBelow[slot + ahead + channel] += share;
      }
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
}

/** The rank, from 0 to 63, of a pixel in Bayer's 8 × 8 pattern. */
function bayerRank(column: number, row: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) {
    rank = (rank << 2) | ((((column ^ row) >> bit) & 1) << 1) | ((row >> bit) & 1);
  }
  return rank;
}

/** Dots from the palette whose mean is near `color`, dark to light: Thomas Knoll's pattern dither. */
function mixFor(color: number, points: Float64Array, lightness: number[]): Uint16Array {
  const [red, green, blue] = scaledChannels(color);
  const dots = new Uint16Array(MIX_SIZE);
  let [redError, greenError, blueError] = [0, 0, 0];
  for (let dot = 0; dot < MIX_SIZE; dot++) {
    const choice = nearestPoint(points, red + redError, green + greenError, blue + blueError);
    dots[dot] = choice;
    redError = clamp(redError + red - points[3 * choice], -MAX_ERROR, MAX_ERROR);
    greenError = clamp(greenError + green - points[3 * choice + 1], -MAX_ERROR, MAX_ERROR);
    blueError = clamp(blueError + blue - points[3 * choice + 2], -MAX_ERROR, MAX_ERROR);
  }
  return dots.sort((first, second) => lightness[first] - lightness[second] || first - second);
}

/** Lays each pixel's mix of palette colours out in Bayer's pattern. Changes `words`. */
export function ditherOrdered(words: Int32Array, width: number, colors: number[]): void {
  const points = Float64Array.from(colors.flatMap(scaledChannels));
  const lightness = colors.map((color) => bytesToOklab(...channelsOf(color)).l);
  const pattern = Uint8Array.from({ length: 64 }, (_, place) => {
    return (bayerRank(place & 7, place >> 3) * MIX_SIZE) >> 6;
  });
  const inPalette = new Set(colors);
  const mixes = new Map<number, Uint16Array>();
  for (let index = 0; index < words.length; index++) {
    const color = words[index] & COLOR_BITS;
    if (inPalette.has(color)) continue;
    // A mix is too coarse to show the lowest two bits, so colours that differ in those share one.
    const rounded = (color & 0xfcfcfc) | ((color >> 6) & 0x030303);
    let mix = mixes.get(rounded);
    if (!mix) {
      mix = mixFor(rounded, points, lightness);
      mixes.set(rounded, mix);
    }
    const place = ((Math.floor(index / width) & 7) << 3) | ((index % width) & 7);
    words[index] = (words[index] & ~COLOR_BITS) | colors[mix[pattern[place]]];
  }
}
