import type { Rgba } from "@p5-atelier/core";

/** Red, green and blue, from 0 to 255. */
export function levelsOf(color: Rgba): number[] {
  return color.slice(0, 3).map((share) => Math.round(255 * share));
}

/** A colour as `#rrggbb`, without its alpha. */
export function toHex(color: Rgba): string {
  const digits = levelsOf(color).map((level) => level.toString(16).padStart(2, "0"));
  return `#${digits.join("")}`;
}
