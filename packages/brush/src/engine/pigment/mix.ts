// Kubelka–Munk mixing on the CPU. surface/shaders.ts does the same on the GPU.
// Colours are packed as they lie in little-endian pixel memory: 0xAABBGGRR.
import { BANDS, BANDS_TO_RGB, BLACK_FLOOR, LUMINANCE, RGB_TO_BANDS } from "./spectra";

const TO_BANDS = Float64Array.from(RGB_TO_BANDS.flat());
const TO_RGB = Float64Array.from(BANDS_TO_RGB.flat());

const TO_LINEAR = Float64Array.from({ length: 256 }, (_, level) => {
  const value = level / 255;
  return BLACK_FLOOR + (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
});

/** Indexed by the square root of a linear value, which spreads the dark levels out. */
const ROOT_STEPS = 2047;
const FROM_ROOT = Uint8Array.from({ length: ROOT_STEPS + 1 }, (_, index) => {
  const value = (index / ROOT_STEPS) ** 2;
  return 255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055) + 0.5;
});

function toLevel(linear: number): number {
  return FROM_ROOT[(Math.sqrt(Math.min(1, Math.max(0, linear))) * ROOT_STEPS + 0.5) | 0];
}

/** Writes a colour's ratio of absorption to scattering in each band, and then its luminance. */
function analyse(color: number, into: Float64Array): void {
  const red = TO_LINEAR[color & 255];
  const green = TO_LINEAR[(color >> 8) & 255];
  const blue = TO_LINEAR[(color >> 16) & 255];
  for (let band = 0; band < BANDS; band++) {
    const reflectance =
      red * TO_BANDS[band] + green * TO_BANDS[BANDS + band] + blue * TO_BANDS[2 * BANDS + band];
    into[band] = ((1 - reflectance) * (1 - reflectance)) / (2 * reflectance);
  }
  into[BANDS] = red * LUMINANCE[0] + green * LUMINANCE[1] + blue * LUMINANCE[2];
}

const groundSpectrum = new Float64Array(BANDS + 1);
const inkSpectrum = new Float64Array(BANDS + 1);
let analysedInk = -1;

/**
 * Lays `ink` (0xBBGGRR) on a pixel with straight alpha, covering `level` / 255 of it. Where the
 * ground is transparent there is nothing to mix with, so the ink keeps its colour.
 */
export function mixPixel(ground: number, ink: number, level: number): number {
  const alpha = level + ((ground >>> 24) * (255 - level)) / 255;
  const alphaBits = (alpha + 0.5) << 24;
  if (alpha === level) return alphaBits | ink;

  if (ink !== analysedInk) analyse((analysedInk = ink), inkSpectrum);
  analyse(ground, groundSpectrum);
  // Weighting by luminance keeps dark pigments from swamping light ones, as in spectral.js.
  const inkWeight = level * level * inkSpectrum[BANDS];
  const part = inkWeight / (inkWeight + (alpha - level) * (alpha - level) * groundSpectrum[BANDS]);
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let band = 0; band < BANDS; band++) {
    const ratio = groundSpectrum[band] + (inkSpectrum[band] - groundSpectrum[band]) * part;
    const reflectance = 1 + ratio - Math.sqrt(ratio * (ratio + 2));
    red += reflectance * TO_RGB[band];
    green += reflectance * TO_RGB[BANDS + band];
    blue += reflectance * TO_RGB[2 * BANDS + band];
  }
  return alphaBits | (toLevel(blue) << 16) | (toLevel(green) << 8) | toLevel(red);
}

/** Like `mixPixel`, by plain alpha: thin navy is a grey blue, where as pigment it is sky blue. */
export function coverPixel(ground: number, ink: number, level: number): number {
  const alpha = level + ((ground >>> 24) * (255 - level)) / 255;
  const share = level / alpha;
  let pixel = (alpha + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const below = (ground >> shift) & 255;
    pixel |= (below + (((ink >> shift) & 255) - below) * share + 0.5) << shift;
  }
  return pixel;
}

/** Above this coverage, from 0 to 1, a stroke's ink piles up and darkens. */
export const PILING_STARTS = 0.7;

/** The colour of a stroke's ink at a coverage level. Pale inks, white above all, stay pale. */
export function piledInk(ink: number, level: number): number {
  const red = ink & 255;
  const green = (ink >> 8) & 255;
  const blue = ink >> 16;
  const paleness = Math.min(red, green, blue) / 255;
  const excess = Math.max(0, level / 255 - PILING_STARTS) * (1 - paleness * paleness);
  const keep = 1 - 0.5 * excess;
  const lose = 60 * excess - 0.5;
  return (
    Math.max(0, red * keep - lose) |
    (Math.max(0, green * keep - lose) << 8) |
    (Math.max(0, blue * keep - lose) << 16)
  );
}
