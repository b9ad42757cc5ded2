import { requireName, requireOptions, type Rgba } from "@p5-atelier/core";
import { bytesToOklab, toByte } from "../color/spaces";
import type { ImageInput, Pixels } from "../types";
import { diffuse, ditherOrdered } from "./dither";
import { nearestPoint } from "./nearest";
import { channelsOf, COLOR_BITS, readPixels, wordsOf } from "./pixels";

const DITHERS = { diffusion: diffuse, ordered: ditherOrdered };
const CACHE_BITS = 16;

/** How to redraw a picture in a palette's colours. */
export interface RecolorOptions {
  /** `true` is `diffusion` (Floyd–Steinberg). `ordered` (Bayer) holds still in animation. */
  dither?: boolean | keyof typeof DITHERS;
}

/** Gives each pixel the nearest colour in OKLab. Changes `words`. */
function snap(words: Int32Array, _width: number, colors: number[]): void {
  const points = Float64Array.from(
    colors.flatMap((color) => {
      const { l, a, b } = bytesToOklab(...channelsOf(color));
      return [l, a, b];
    }),
  );
  // Pictures repeat their colours, so recent answers are kept by a hash of the question.
  const questions = new Int32Array(1 << CACHE_BITS).fill(-1);
  const answers = new Int32Array(1 << CACHE_BITS);
  for (let index = 0; index < words.length; index++) {
    const color = words[index] & COLOR_BITS;
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (questions[slot] !== color) {
      const { l, a, b } = bytesToOklab(color & 255, (color >> 8) & 255, color >> 16);
      questions[slot] = color;
      answers[slot] = colors[nearestPoint(points, l, a, b)];
    }
    words[index] = (words[index] & ~COLOR_BITS) | answers[slot];
  }
}

/** A copy of a picture in the given colours only. Each pixel keeps its alpha. */
export function recolorPixels(
  where: string,
  image: ImageInput,
  palette: Rgba[],
  options: RecolorOptions,
): Pixels {
  requireOptions(where, options, { dither: true }, "warn");
  const dither = options.dither === true ? "diffusion" : options.dither;
  if (dither) requireName(where, "dither", dither, Object.keys(DITHERS));
  const { width, height, data } = readPixels(where, image);
  const result = { width, height, data: new Uint8ClampedArray(data) };
  const colors = palette.map(
    ([red, green, blue]) => toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16),
  );
  (dither ? DITHERS[dither] : snap)(wordsOf(result), width, colors);
  return result;
}
