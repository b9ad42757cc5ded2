import type { Rgba } from "@p5-atelier/core";
import { clamp } from "../../engine/geometry/numbers";
import type { Bounds } from "../../engine/geometry/bounds";
import { erases } from "../native/types";
import type { Score } from "../replay/entries";
import { renderPart } from "../replay/part";
import { Easel } from "../../engine/surface/easel";
import { packPixel, PixelSurface } from "../../engine/surface/pixels";
import type { Page } from "./page";
import { encodeBand, type EncodedBand } from "../../engine/png/png";

/** A drawing, and the page of pixels that it is printed on. */
export interface PrintJob {
  readonly score: Score;
  readonly page: Page;
  /** An opaque colour that shows wherever the picture is transparent. */
  readonly backing?: Rgba;
}

/** Rows `top` up to `bottom` of a page. */
export type Rows = readonly [top: number, bottom: number];

export function hasAlpha({ score: { background, steps }, backing }: PrintJob): boolean {
  return !backing && (background[3] < 1 || steps.some(({ native }) => native && erases(native)));
}

function layOver(pixels: Int32Array, backing: Rgba): void {
  const bytes = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  for (let pixel = 0; pixel < bytes.length; pixel += 4) {
    const showing = 1 - bytes[pixel + 3] / 255;
    for (let channel = 0; showing > 0 && channel < 3; channel++) {
      bytes[pixel + channel] += showing * (255 * backing[channel] - bytes[pixel + channel]);
    }
  }
}

/** Paints and compresses a page's rows. Marks stop at the sheet's edge, as they did on the canvas. */
export class BandPrinter {
  /** Most bands are one size. Fresh memory for each would keep the garbage collector busy. */
  private usualEasel?: Easel<PixelSurface>;

  constructor(private readonly job: PrintJob) {}

  print([top, bottom]: Rows): EncodedBand {
    const { score, page, backing } = this.job;
    const paper = packPixel(score.background);
    const [x, y] = [Math.round(page.x), Math.round(page.y)];
    const sheet = { width: page.width - 2 * x, height: page.height - 2 * y };
    const [first, last] = [top, bottom].map((row) => clamp(row - y, 0, sheet.height));
    const shown = { left: 0, top: first, right: sheet.width, bottom: last };
    const view = { density: page.scale, left: 0, top: 0, enlargement: page.scale / score.density };

    const easelFor = (part: Bounds): Easel<PixelSurface> => {
      const [width, height] = [part.right - part.left, part.bottom - part.top];
      const spare = part === shown ? this.usualEasel : undefined;
      const easel =
        spare?.surface.height === height ? spare : new Easel(new PixelSurface(width, height));
      if (part === shown) this.usualEasel = easel;
      easel.surface.pixels.fill(paper);
      return easel;
    };
    let pixels =
      last > first ? renderPart(score.steps, view, sheet, shown, easelFor) : new Int32Array(0);
    if (pixels.length < page.width * (bottom - top)) {
      const withMargins = new PixelSurface(page.width, bottom - top);
      withMargins.pixels.fill(paper);
      withMargins.write(
        { left: x, top: first + y - top, right: x + sheet.width, bottom: last + y - top },
        pixels,
      );
      pixels = withMargins.pixels;
    }
    if (backing) layOver(pixels, backing);
    return encodeBand(pixels, page.width, hasAlpha(this.job));
  }
}
