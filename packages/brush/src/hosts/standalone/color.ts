import type { Rgba } from "@p5-atelier/core";
import { readColor, type ColorValue } from "../../api/arguments";
import { levelsOf, toHex } from "../../api/hex";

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
    [this.r, this.g, this.b] = levelsOf(this._array);
    this.hex = toHex(this._array);
  }
}
