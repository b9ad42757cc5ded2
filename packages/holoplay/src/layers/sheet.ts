/** What a layer painted in one blend mode, cut down to the part that has paint on it. */
export interface Sheet {
  /** Straight RGBA, one word a pixel, top row first. */
  pixels: Uint32Array;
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
function findPatches(words: Uint32Array, width: number, top: number, bottom: number): number[] {
  const patches: number[] = [];
  for (let left = 0; left < width; left += CELL) {
    const right = Math.min(width, left + CELL);
    let paint = 0;
    for (let row = top * width; row < bottom * width && paint === 0; row += width) {
      for (let index = row + left; index < row + right; index++) paint |= words[index];
    }
    if (paint === 0) continue;
    if (patches.at(-2) === left + 1) patches[patches.length - 2] = right + 1;
    else patches.push(left - 1, top, right + 1, bottom);
  }
  return patches;
}

/** Cuts a sheet from an image whose first column is at `x`. Undefined if it is blank. */
export function cutSheet(
  image: ImageData,
  x: number,
  blend: string,
  depth: number,
): Sheet | undefined {
  const words = new Uint32Array(image.data.buffer);
  const patches: number[] = [];
  let [left, right] = [Infinity, -Infinity];
  for (let top = 0; top < image.height; top += BAND) {
    const band = findPatches(words, image.width, top, Math.min(image.height, top + BAND));
    if (band.length === 0) continue;
    left = Math.min(left, Math.max(0, band[0]));
    right = Math.max(right, Math.min(image.width, band[band.length - 2]));
    patches.push(...band);
  }
  if (patches.length === 0) return undefined;
  const top = patches[1];
  const [width, height] = [right - left, patches[patches.length - 1] - top];
  const pixels = new Uint32Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (top + row) * image.width + left;
    pixels.set(words.subarray(start, start + width), row * width);
  }
  for (let index = 0; index < patches.length; index += 2) patches[index] += x;
  return { pixels, left: left + x, top, width, height, patches, blend, depth };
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
