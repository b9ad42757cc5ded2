import { clamp } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import type { Score } from "../replay/entries";
import { renderPart } from "../replay/part";
import { packPixel } from "../replay/rub";
import { PixelSurface } from "../surface/pixels";
import type { Page } from "./page";
import { encodeBand, type EncodedBand } from "./png";

/** A drawing, and the page of pixels that it is printed on. */
export interface PrintJob {
  readonly score: Score;
  readonly page: Page;
}

/** Rows `top` up to `bottom` of a page. */
export type Rows = readonly [top: number, bottom: number];

export function hasAlpha({ background }: Score): boolean {
  return background[3] < 1;
}

/** Paints and compresses some rows. Marks stop at the sheet's edge, as they did on the canvas. */
export function printBand({ score, page }: PrintJob, [top, bottom]: Rows): EncodedBand {
  const blank = ({ left, top, right, bottom }: Bounds): PixelSurface => {
    const surface = new PixelSurface(right - left, bottom - top);
    surface.pixels.fill(packPixel(score.background));
    return surface;
  };
  const [x, y] = [Math.round(page.x), Math.round(page.y)];
  const sheet = { width: page.width - 2 * x, height: page.height - 2 * y };
  const [first, last] = [top, bottom].map((row) => clamp(row - y, 0, sheet.height));
  const view = { density: page.scale, left: 0, top: 0, enlargement: page.scale / score.density };

  const band = blank({ left: 0, top, right: page.width, bottom });
  if (last > first) {
    const pixels = renderPart(
      score.steps,
      view,
      sheet,
      { left: 0, top: first, right: sheet.width, bottom: last },
      blank,
    );
    band.write(
      { left: x, top: first + y - top, right: x + sheet.width, bottom: last + y - top },
      pixels,
    );
  }
  return encodeBand(band.pixels, page.width, hasAlpha(score));
}
