import type { Rgba } from "@p5-atelier/core";
import { rgb } from "culori";
import { plainColor } from "../../api/plain-color";

/** Any CSS colour, without a browser to parse it. It is rounded to bytes, as a browser would. */
export function cssColor(text: string): Rgba | undefined {
  // culori would take "123" or "bad" for hex digits.
  const color = /^[\da-f]+$/i.test(text) ? undefined : rgb(text.trim().toLowerCase());
  if (!color) return undefined;
  const levels = [color.r, color.g, color.b].map((share) => Math.round(255 * (share || 0)));
  return plainColor([...levels, 255 * (color.alpha ?? 1)]);
}
