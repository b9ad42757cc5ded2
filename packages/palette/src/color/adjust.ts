import type { Rgba } from "@p5-atelier/core";
import { convertRgbToHsv } from "culori/fn";
import { fromHsb, toCulori } from "./spaces";

/** Turns the HSB hue by `degrees`. */
export function turnHue(rgba: Rgba, degrees: number): Rgba {
  const { h = 0, s, v } = convertRgbToHsv(toCulori(rgba));
  return fromHsb(h + degrees, s, v, rgba[3]);
}

/** Multiplies the HSB saturation and brightness. */
export function scaleHsb(rgba: Rgba, saturation: number, brightness: number): Rgba {
  const { h = 0, s, v } = convertRgbToHsv(toCulori(rgba));
  return fromHsb(h, s * saturation, v * brightness, rgba[3]);
}
