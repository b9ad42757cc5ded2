import type { Rgba } from "@p5-atelier/core";
import {
  convertHsvToRgb,
  convertLrgbToOklab,
  convertRgbToLrgb,
  convertRgbToOklab,
  modeHsl,
  modeHsv,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  toGamut,
  useMode,
  type Color,
  type Oklab,
  type Rgb,
} from "culori/fn";

// Registering a space also teaches culori's parser its CSS notation.
const toRgb = useMode(modeRgb);
for (const mode of [modeHsl, modeHsv, modeHwb, modeLab, modeLch, modeLrgb, modeOklab, modeP3]) {
  useMode(mode);
}
export const toOklch = useMode(modeOklch);
const reduceChroma = toGamut("rgb", "oklch");

/** Rounding noise at the edge of the gamut, which calls for clipping rather than mapping. */
const GAMUT_SLACK = 1e-4;

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}

/** A channel from 0 to 255. The nudge makes a half round up whatever arithmetic led to it. */
export function toByte(channel: number): number {
  return Math.round(channel * 255 + 1e-6);
}

export function fromBytes(red: number, green: number, blue: number, alpha = 255): Rgba {
  return [red / 255, green / 255, blue / 255, alpha / 255];
}

/** The nearest colour with 8-bit red, green and blue. */
export function roundToBytes([red, green, blue, alpha]: Rgba): Rgba {
  return [toByte(red) / 255, toByte(green) / 255, toByte(blue) / 255, alpha];
}

export function toCulori([r, g, b, alpha]: Rgba): Rgb {
  return { mode: "rgb", r, g, b, alpha };
}

/** Converts to sRGB, cutting off channels that fall outside it. */
export function clipToRgba(color: Color): Rgba {
  const { r, g, b, alpha = 1 } = toRgb(color);
  return [clamp(r || 0), clamp(g || 0), clamp(b || 0), clamp(alpha)];
}

/** Converts to sRGB, giving up chroma rather than hue or lightness (CSS Color 4 gamut mapping). */
export function mapToRgba(color: Color): Rgba {
  const rgb = toRgb(color);
  const fits = [rgb.r, rgb.g, rgb.b].every((value) => Math.abs(value - 0.5) <= 0.5 + GAMUT_SLACK);
  return clipToRgba(fits ? rgb : reduceChroma(color));
}

/** Hue in degrees, which may lie outside 0–360, and the rest from 0 to 1. */
export function fromHsb(hue: number, saturation: number, brightness: number, alpha = 1): Rgba {
  return clipToRgba(convertHsvToRgb({ h: hue, s: clamp(saturation), v: clamp(brightness), alpha }));
}

export function toOklab(rgba: Rgba): Oklab {
  return convertRgbToOklab(toCulori(rgba));
}

const LINEAR_LIGHT = Float64Array.from(
  { length: 256 },
  (_, level) => convertRgbToLrgb({ r: level / 255, g: 0, b: 0 }).r,
);

/** `toOklab` for pixels: whole channels from 0 to 255, with the gamma curve from a table. */
export function bytesToOklab(red: number, green: number, blue: number): Oklab {
  return convertLrgbToOklab({
    r: LINEAR_LIGHT[red],
    g: LINEAR_LIGHT[green],
    b: LINEAR_LIGHT[blue],
  });
}
