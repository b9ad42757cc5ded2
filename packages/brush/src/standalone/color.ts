import type { Rgba } from "@p5-atelier/core";
import { readColor, type ColorValue } from "../drawing/arguments";

/** A colour, from `(r, g, b)`, `(grey)` or CSS text. */
export class Color {
  /** From 0 to 255. */
  readonly r: number;
  /** From 0 to 255. */
  readonly g: number;
  /** From 0 to 255. */
  readonly b: number;
  /** As `#rrggbb`. */
  readonly hex: string;
  /** Red, green, blue and alpha from 0 to 1, under the name that p5.Color uses. */
  readonly _array: Rgba;

  constructor(color: ColorValue, ...channels: number[]) {
    this._array = readColor("brush.Color", [color, ...channels]);
    const levels = this._array.slice(0, 3).map((share) => Math.round(255 * share));
    [this.r, this.g, this.b] = levels;
    this.hex = `#${levels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
  }
}
