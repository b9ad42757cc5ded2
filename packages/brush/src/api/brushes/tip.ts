import { describeValue, fail } from "@p5-atelier/core";
import type { Tip } from "../../engine/marks/types";
import { createScratchContext } from "../../engine/surface/scratch-canvas";

/** Pixels along a tip's side. */
export const TIP_SIZE = 256;

/** Units along the side of the square that a custom tip is drawn in. */
export const TIP_UNITS = 100;

/** Reads a tip from a square of RGBA bytes. Dark and opaque is ink. */
export function tipFromPixels(bytes: ArrayLike<number>): Tip {
  const ink = new Uint8Array(bytes.length / 4);
  for (let index = 0; index < ink.length; index++) {
    const lightness = (bytes[4 * index] + bytes[4 * index + 1] + bytes[4 * index + 2]) / 765;
    ink[index] = (1 - lightness) * bytes[4 * index + 3] + 0.5;
  }
  return { size: Math.sqrt(ink.length), ink };
}

async function loadPicture(source: string): Promise<CanvasImageSource> {
  if (typeof Image === "undefined") return createImageBitmap(await (await fetch(source)).blob());
  const image = Object.assign(new Image(), { crossOrigin: "anonymous", src: source });
  await image.decode();
  return image;
}

/** Loads a picture, in a page or a worker, and stretches it over a tip. */
export async function loadTip(source: string): Promise<Tip> {
  try {
    const picture = await loadPicture(source);
    const context = createScratchContext(TIP_SIZE, TIP_SIZE);
    context.imageSmoothingQuality = "high";
    context.drawImage(picture, 0, 0, TIP_SIZE, TIP_SIZE);
    return tipFromPixels(context.getImageData(0, 0, TIP_SIZE, TIP_SIZE).data);
  } catch (error) {
    const advice = "Check its address, and that its server lets this page read it.";
    return fail(
      "brush.add",
      `could not load the tip image ${describeValue(source)}. ${advice}`,
      error,
    );
  }
}
