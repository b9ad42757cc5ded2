import { describeValue, fail, framebufferOwner, rendererOf } from "@p5-atelier/core";
import type { ImageInput, Pixels } from "../types";

/** The fields by which p5's objects and the browser's give away their picture and its size. */
interface PictureFields {
  data?: unknown;
  elt?: object;
  canvas?: object;
  get?(): object;
  width?: number;
  height?: number;
  naturalWidth?: number;
  naturalHeight?: number;
  videoWidth?: number;
  videoHeight?: number;
}

function requirePixels(where: string, pixels: Pixels): Pixels {
  const { width, height, data } = pixels;
  const isSized = [width, height].every((side) => Number.isInteger(side) && side > 0);
  if (!isSized || data.BYTES_PER_ELEMENT !== 1 || data.length !== width * height * 4) {
    fail(where, `${width} × ${height} pixels need 4 bytes each (RGBA); got ${data.length} values.`);
  }
  return pixels;
}

function drawableOf(image: PictureFields): PictureFields {
  if (framebufferOwner(image) && image.get) return drawableOf(image.get());
  return image.elt ?? rendererOf(image)?.canvas ?? image.canvas ?? image;
}

/** Every pixel of a picture, at its full density. The picture itself is left untouched. */
export function readPixels(where: string, image: ImageInput): Pixels {
  const fields = Object(image) as PictureFields;
  if (ArrayBuffer.isView(fields.data)) return requirePixels(where, image as Pixels);
  const drawable = drawableOf(fields);
  const width = drawable.videoWidth ?? drawable.naturalWidth ?? drawable.width;
  const height = drawable.videoHeight ?? drawable.naturalHeight ?? drawable.height;
  if (width === undefined || height === undefined || typeof document === "undefined") {
    const hint = "then" in fields ? " Put await before loadImage." : "";
    fail(where, `give an image or { width, height, data }; got ${describeValue(image)}.${hint}`);
  }
  if (width === 0 || height === 0) fail(where, "the image has no pixels yet. Wait until it loads.");
  try {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d", { willReadFrequently: true })!;
    context.drawImage(drawable as CanvasImageSource, 0, 0);
    return context.getImageData(0, 0, width, height);
  } catch (error) {
    const isForeign = (error as Error).name === "SecurityError";
    const reason = isForeign ? "it comes from a site that does not allow it (CORS)" : String(error);
    return fail(where, `the image cannot be read: ${reason}.`, error);
  }
}

/** One number for each pixel: red in the lowest byte, alpha in the highest. */
export function wordsOf({ data }: Pixels): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** Picks the colour out of a pixel's word. */
export const COLOR_BITS = 0xffffff;

/** The red, green and blue of a pixel's word, from 0 to 255. */
export function channelsOf(word: number): [red: number, green: number, blue: number] {
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
}
