import { grown, type Rect, type Size } from "../geometry";
import type { TextRun } from "./text-log";

/** The pixels of a page, on a canvas that may also hold its bleed and the facing page. */
export interface Picture {
  image: HTMLCanvasElement | ImageBitmap;
  /** The page itself, in the image's pixels. */
  trim: Rect;
  /** What was written on the image. */
  text?: readonly TextRun[];
}

/** Lends out pictures for one export. */
export interface PictureReader {
  /**
   * Calls `use` with a picture of `pages`, which share a canvas. It is valid during that call
   * only. `density` is a wish, and undefined asks for the zine's own.
   */
  read<Result>(
    pages: readonly number[],
    density: number | undefined,
    use: (picture: Picture) => Result,
  ): Promise<Result>;
  close(): void;
}

/** Where the pages' pixels come from. */
export interface PageSource {
  /** The pages on each canvas, from left to right. */
  readonly groups: readonly (readonly number[])[];
  /** Pixels per drawing unit. */
  readonly density: number;
  /** Goes up when the previews given so far are out of date. */
  readonly version: number;
  /** A picture that is good enough for the screen. */
  preview(page: number): Promise<Picture>;
  /** Starts an export of the pages as they are at this moment. */
  beginExport(where: string): PictureReader;
  dispose(): void;
}

/** The picture of `wanted` on an image that shows `group` and `bleed` in `size` drawing units. */
export function pictureOf(
  image: Picture["image"],
  size: Size,
  bleed: number,
  group: readonly number[],
  wanted: readonly number[],
): Picture {
  const pageWidth = (size.width - 2 * bleed) / group.length;
  const edge = (pagesBefore: number): number =>
    Math.round(((bleed + pagesBefore * pageWidth) * image.width) / size.width);
  const first = group.indexOf(wanted[0]);
  const x = edge(first);
  const y = Math.round((bleed * image.height) / size.height);
  const width = edge(first + wanted.length) - x;
  return { image, trim: { x, y, width, height: image.height - 2 * y } };
}

/**
 * Draws a page into `target` over `background`, and `overhang` beyond it on every side. Where the
 * image ends too soon, its mirror image carries on, so that a trim which misses shows no seam.
 */
export function drawPicture(
  context: CanvasRenderingContext2D,
  { image, trim }: Picture,
  target: Rect,
  background: string,
  overhang = 0,
): void {
  const area = grown(target, overhang);
  const [scaleX, scaleY] = [target.width / trim.width, target.height / trim.height];
  const [x, y] = [target.x - trim.x * scaleX, target.y - trim.y * scaleY];
  const [width, height] = [image.width * scaleX, image.height * scaleY];
  const steps = overhang > 0 ? [-1, 0, 1] : [0];

  context.save();
  context.beginPath();
  context.rect(area.x, area.y, area.width, area.height);
  context.clip();
  context.fillStyle = background;
  context.fill();
  context.imageSmoothingQuality = "high";
  for (const column of steps) {
    for (const row of steps) {
      context.save();
      context.translate(x + (column > 0 ? 2 * width : 0), y + (row > 0 ? 2 * height : 0));
      context.scale(column === 0 ? 1 : -1, row === 0 ? 1 : -1);
      context.drawImage(image, 0, 0, width, height);
      context.restore();
    }
  }
  context.restore();
}
