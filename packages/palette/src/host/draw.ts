import {
  fail,
  requireNumber,
  requireOptions,
  withoutChecks,
  type OptionNames,
  type Rgba,
} from "@p5-atelier/core";
import { brightnessOf } from "../color/measure";
import type { ColorInput } from "../types";
import { makeColor, readColor } from "./colors";
import type { Host, Surface } from "./types";

/** How `palette.draw` lays out its swatches. Sizes are those of one swatch. */
export interface DrawOptions {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** The gap between swatches. */
  offset?: number;
  vertical?: boolean;
  /** The border lies under the fill, so its outer half shows. */
  drawBorder?: boolean;
  borderColor?: ColorInput;
  borderWeight?: number;
  showIndex?: boolean;
  fontSize?: number;
  /** Rings the index at the cursor. Needs `showIndex`. */
  showCursor?: boolean;
  /** Crosses out skipped swatches. Needs `showIndex`. */
  showSkipped?: boolean;
  /** A p5.Graphics to draw on instead of the canvas. */
  target?: object;
}

const DRAW_OPTIONS: OptionNames<DrawOptions> = {
  x: true,
  y: true,
  width: true,
  height: true,
  offset: true,
  vertical: true,
  drawBorder: true,
  borderColor: true,
  borderWeight: true,
  showIndex: true,
  fontSize: true,
  showCursor: true,
  showSkipped: true,
  target: true,
};

/** A swatch with what drawing needs to know of it. */
interface Tile {
  color: unknown;
  rgba: Rgba;
  skip: boolean;
  isCurrent: boolean;
}

const WHERE = "palette.draw";

/** Draws a row or column of swatches, and leaves the style as it was. */
export function drawSwatches(host: Host, tiles: Tile[], options: DrawOptions): void {
  if (!host) fail(WHERE, "this palette has no sketch. Use createPalette(palette) in one.");
  requireOptions(WHERE, options, DRAW_OPTIONS, "warn");
  const { x = 0, y = 0, width = 50, height = 50, offset = 0 } = options;
  const { borderColor = "#000", borderWeight = 1, fontSize = 12 } = options;
  const sizes = { x, y, width, height, offset, borderWeight, fontSize };
  for (const [name, value] of Object.entries(sizes)) requireNumber(WHERE, name, value);
  const border = options.drawBorder && makeColor(host, readColor(WHERE, host, borderColor));
  const surface = (options.target ?? host) as Surface;
  if (typeof surface.rect !== "function") fail(WHERE, "target must be a p5.Graphics.");

  const drawMarks = (tile: Tile, index: number, left: number, top: number): void => {
    const ink = brightnessOf(tile.rgba) > 0.5 ? "#000" : "#fff";
    const [middleX, middleY] = [left + width / 2, top + height / 2];
    surface.fill(ink);
    surface.stroke(ink);
    surface.strokeWeight(1);
    surface.textAlign("center", "center");
    surface.textSize(fontSize);
    surface.text(String(index), middleX, middleY);
    surface.noFill();
    if (options.showCursor && tile.isCurrent) surface.ellipse(middleX, middleY, 1.5 * fontSize);
    if (options.showSkipped && tile.skip) {
      surface.line(left, top, left + width, top + height);
      surface.line(left + width, top, left, top + height);
    }
  };

  withoutChecks(host, () => {
    surface.push();
    surface.rectMode("corner");
    surface.ellipseMode("center");
    tiles.forEach((tile, index) => {
      const left = options.vertical ? x : x + index * (width + offset);
      const top = options.vertical ? y + index * (height + offset) : y;
      if (border) {
        surface.noFill();
        surface.stroke(border);
        surface.strokeWeight(borderWeight);
        surface.rect(left, top, width, height);
      }
      surface.noStroke();
      surface.fill(tile.color);
      surface.rect(left, top, width, height);
      if (options.showIndex) drawMarks(tile, index, left, top);
    });
    surface.pop();
  });
}
