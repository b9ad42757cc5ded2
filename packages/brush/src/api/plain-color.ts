import { cssToRgba, type Rgba } from "@p5-atelier/core";
import { clamp } from "../engine/geometry/numbers";

/** A colour from CSS text, or from grey or red, green and blue, then alpha, each from 0 to 255. */
export function plainColor(value: string | readonly number[]): Rgba | undefined {
  if (typeof value === "string") return cssToRgba(value);
  const [red, green, blue, alpha = 255] =
    value.length < 3 ? [value[0], value[0], value[0], value[1]] : value;
  const share = (level: number): number => clamp(level / 255, 0, 1);
  return [share(red), share(green), share(blue), share(alpha)];
}
