// Copies of the pictures that are drawn. One that has not changed is copied only once.
import type { Patches } from "@p5-atelier/core";
import { createScratchContext } from "../../engine/surface/scratch-canvas";
import { WRITERS } from "../../engine/surface/watch-2d";
import type { Bitmap } from "./types";

interface Copy {
  bitmap?: Bitmap;
  /** Whether the source is known to look as the bitmap does. */
  isFresh: boolean;
  readonly isWatched: boolean;
}

/** The first of these that a source has is its size in its own pixels. */
const SIDES = [
  ["naturalWidth", "naturalHeight"],
  ["videoWidth", "videoHeight"],
  ["displayWidth", "displayHeight"],
  ["width", "height"],
];

export function bitmapOf({ width, height, data }: ImageData): Bitmap {
  return { width, height, pixels: new Int32Array(data.slice().buffer) };
}

function areEqual(first: Bitmap, second: Bitmap): boolean {
  const { pixels } = second;
  const isSameSize = first.width === second.width && first.height === second.height;
  return isSameSize && first.pixels.every((pixel, index) => pixel === pixels[index]);
}

/** Whether a picture is a canvas that has no 2D context. */
export function isWebGlCanvas(source: object): boolean {
  return "getContext" in source && !(source as HTMLCanvasElement).getContext("2d");
}

export class Bitmaps {
  /** How many pixels have been kept. */
  size: number = 0;
  private readonly copies: WeakMap<object, Copy> = new WeakMap();

  constructor(private readonly patches: Patches) {}

  /** Undefined if the picture is empty. Throws if it is from another site. */
  copy(source: CanvasImageSource): Bitmap | undefined {
    const sides = SIDES.find(([name]) => name in source)!;
    const [width, height] = sides.map((name) => Number(Reflect.get(source, name)));
    if (!(width * height > 0)) return undefined;
    const copy = this.copies.get(source) ?? this.watch(source);
    this.copies.set(source, copy);
    if (copy.isFresh) return copy.bitmap;

    const context = createScratchContext(width, height);
    context.drawImage(source, 0, 0);
    const bitmap = bitmapOf(context.getImageData(0, 0, width, height));
    if (!copy.bitmap || !areEqual(copy.bitmap, bitmap)) {
      copy.bitmap = bitmap;
      this.size += width * height;
    }
    copy.isFresh = copy.isWatched;
    return copy.bitmap;
  }

  private watch(source: CanvasImageSource): Copy {
    const context = "getContext" in source && (source as HTMLCanvasElement).getContext("2d");
    const copy = { isFresh: false, isWatched: Boolean(context) || source instanceof ImageBitmap };
    const spoil = (): void => void (copy.isFresh = false);
    if (!context) return copy;
    for (const name of WRITERS.split(" ")) this.patches.hear(context, name, spoil);
    for (const side of ["width", "height"]) this.patches.watch(source, side, { afterSet: spoil });
    return copy;
  }
}
