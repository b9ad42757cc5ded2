import type { Rgba } from "@p5-atelier/core";
import { convertRgbToHsl, convertRgbToHsv } from "culori/fn";
import { toByte, toCulori } from "./spaces";

/** The notations of p5 1.11's `Color.toString`. p5 2 has dropped most of them. */
export const COLOR_NOTATIONS = [
  ...["#rgb", "#rgba", "#rrggbb", "#rrggbbaa"],
  ...["rgb", "rgba", "hsb", "hsba", "hsv", "hsva", "hsl", "hsla"].flatMap((it) => [it, `${it}%`]),
];

/** Two hex digits for each channel. */
export function hexDigits(channels: readonly number[]): string {
  return channels.map((channel) => toByte(channel).toString(16).padStart(2, "0")).join("");
}

/** `rrggbb`, whatever the alpha. */
export function opaqueHex(rgba: Rgba): string {
  return hexDigits(rgba.slice(0, 3));
}

export function isOpaque(rgba: Rgba): boolean {
  return toByte(rgba[3]) === 255;
}

/** `rrggbb`, or `rrggbbaa` if the colour is not opaque. */
export function fullHex(rgba: Rgba): string {
  return isOpaque(rgba) ? opaqueHex(rgba) : hexDigits(rgba);
}

/** Each channel as a share of its range, and as p5 shows it by default. */
function channelsIn(model: string, rgba: Rgba): { shares: number[]; levels: number[] } {
  if (model === "rgb") return { shares: rgba.slice(0, 3), levels: rgba.slice(0, 3).map(toByte) };
  const color = (model === "hsl" ? convertRgbToHsl : convertRgbToHsv)(toCulori(rgba));
  const { h: hue = 0, s: saturation } = color;
  const third = "l" in color ? color.l : color.v;
  return {
    shares: [hue / 360, saturation, third],
    levels: [hue, saturation * 100, third * 100].map((level) => Number(level.toFixed(4))),
  };
}

/** Writes a colour in one of `COLOR_NOTATIONS`. */
export function formatColor(rgba: Rgba, notation: string): string {
  const count = /a%?$/.test(notation) ? 4 : 3;
  const channels = rgba.slice(0, count);
  if (notation.startsWith("#rr")) return `#${hexDigits(channels)}`;
  if (notation.startsWith("#")) {
    return `#${channels.map((channel) => Math.round(channel * 15).toString(16)).join("")}`;
  }
  const name = notation.replace("%", "").replace("hsv", "hsb");
  const { shares, levels } = channelsIn(name.slice(0, 3), rgba);
  const values = notation.endsWith("%")
    ? [...shares, rgba[3]].map((share) => `${(100 * share).toPrecision(3)}%`)
    : [...levels, rgba[3]];
  // p5 writes this one notation without spaces.
  return `${name}(${values.slice(0, count).join(notation === "rgba" ? "," : ", ")})`;
}
