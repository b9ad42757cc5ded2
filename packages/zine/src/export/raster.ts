import { largestScale, resetCanvas } from "../canvas";
import { padded, type Rect } from "../geometry";
import { drawPicture, type Picture } from "../pages/picture";

/** How to copy a picture for export. */
export interface RasterOptions {
  /** The most pixels that the page should be wide. Pictures are never enlarged. */
  width?: number;
  /** The artwork needed beyond each edge, as a share of the page's width. */
  overhang?: number;
  background: string;
  /** Whether white paper lies under the background. */
  isOpaque: boolean;
}

/** Copies a picture onto a canvas, and returns what that covers if the page is a unit square. */
export function rasterize(
  context: CanvasRenderingContext2D,
  picture: Picture,
  { width = Infinity, overhang = 0, background, isOpaque }: RasterOptions,
): Rect {
  const { trim } = picture;
  const fit = largestScale(padded(trim, overhang * trim.width));
  // Leaves room for the rounding up below.
  const limit = overhang > 0 ? 0.998 * fit : fit;
  // A pixel or so either way is not worth blurring the page for.
  const scale = Math.min(limit, width < trim.width - 2 ? width / trim.width : 1);
  const page = {
    width: Math.max(1, Math.round(trim.width * scale)),
    height: Math.max(1, Math.round(trim.height * scale)),
  };
  const border = Math.ceil(overhang * page.width);
  const size = padded(page, border);

  resetCanvas(context.canvas, size);
  if (isOpaque) {
    context.fillStyle = "#fff";
    context.fillRect(0, 0, size.width, size.height);
  }
  drawPicture(context, picture, { x: border, y: border, ...page }, background, border);
  return {
    x: -border / page.width,
    y: -border / page.height,
    width: size.width / page.width,
    height: size.height / page.height,
  };
}
