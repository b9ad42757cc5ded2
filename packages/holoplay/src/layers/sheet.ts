import type { Strip } from "./canvas-reader";

/** What a layer painted in one blend mode, cut down to the part that has paint on it. */
export interface Sheet {
  /** Premultiplied RGBA, one word a pixel, top row first. */
  pixels: Int32Array;
  /** Of the first pixel, on the sketch's canvas. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Left, top, right and bottom of rectangles that do not overlap, and hold all the paint. */
  patches: number[];
  /** The canvas's `globalCompositeOperation`. */
  blend: string;
  depth: number;
}

/** Sparse layers cost little, because only cells of this size with paint in them are drawn. */
const CELL = 4;
const BAND = 12;

/** The painted runs of cells in rows `top` to `bottom`, a pixel wider for smooth shifting. */
function findPatches({ words, width }: Strip, top: number, bottom: number): number[] {
  const patches: number[] = [];
  const [start, end] = [top * width, bottom * width];
  for (let left = 0; left < width; left += CELL) {
    // A last cell that is short looks back instead of into the next row.
    const first = start + Math.max(0, Math.min(left, width - CELL));
    let paint = 0;
    for (let index = first; index < end && paint === 0; index += width) {
      paint = words[index] | words[index + 1] | words[index + 2] | words[index + 3];
    }
    if (paint === 0) continue;
    const right = Math.min(width, left + CELL);
    if (patches.at(-2) === left + 1) patches[patches.length - 2] = right + 1;
    else patches.push(left - 1, top, right + 1, bottom);
  }
  return patches;
}

/** Cuts sheets into memory that it reuses, since fresh megabytes cost more than the cutting. */
export class SheetCutter {
  private store = new Int32Array(0);
  /** Holds the batch before this one. */
  private otherStore = new Int32Array(0);
  private used = 0;

  /** Cuts a sheet from a strip whose first column is at `x`. Undefined if it is blank. */
  cut(strip: Strip, x: number, blend: string, depth: number): Sheet | undefined {
    const patches: number[] = [];
    let [left, right] = [Infinity, -Infinity];
    for (let top = 0; top < strip.height; top += BAND) {
      const band = findPatches(strip, top, Math.min(strip.height, top + BAND));
      if (band.length === 0) continue;
      left = Math.min(left, Math.max(0, band[0]));
      right = Math.max(right, Math.min(strip.width, band[band.length - 2]));
      patches.push(...band);
    }
    if (patches.length === 0) return undefined;
    const top = patches[1];
    const [width, height] = [right - left, patches[patches.length - 1] - top];
    const pixels = this.takeBlank(width * height);
    for (let index = 0; index < patches.length; index += 4) {
      const from = Math.max(left, patches[index]);
      const count = Math.min(right, patches[index + 2]) - from;
      for (let y = patches[index + 1]; y < patches[index + 3]; y++) {
        strip.copy(
          strip.words,
          y * strip.width + from,
          pixels,
          (y - top) * width + from - left,
          count,
        );
      }
      patches[index] += x;
      patches[index + 2] += x;
    }
    return { pixels, left: left + x, top, width, height, patches, blend, depth };
  }

  /** Keeps the sheets cut so far, and gives up those of the batch before. */
  nextBatch(): void {
    [this.store, this.otherStore, this.used] = [this.otherStore, this.store, 0];
  }

  /** Gives up the sheets cut since `nextBatch`. */
  dropBatch(): void {
    this.used = 0;
  }

  private takeBlank(length: number): Int32Array {
    const start = this.used;
    this.used += length;
    // Earlier sheets keep the old store alive.
    if (this.used > this.store.length) this.store = new Int32Array(2 * this.used);
    return this.store.subarray(start, this.used).fill(0);
  }
}

export function isSameSheet(first: Sheet, second: Sheet): boolean {
  const fields = ["left", "top", "width", "height", "blend", "depth"] as const;
  if (fields.some((field) => first[field] !== second[field])) return false;
  for (let index = 0; index < first.pixels.length; index++) {
    if (first.pixels[index] !== second.pixels[index]) return false;
  }
  return true;
}

/** Whether a sheet is opaque all over, and whether it is all one colour. */
export function surveySheet({ pixels }: Sheet): { isOpaque: boolean; isPlain: boolean } {
  let [common, variety] = [-1, 0];
  for (let index = 0; index < pixels.length; index++) {
    common &= pixels[index];
    variety |= pixels[index] ^ pixels[0];
  }
  return { isOpaque: common >>> 24 === 255, isPlain: variety === 0 };
}
