// A page's pixels, as the pictures of a colour PDF or of plates.
import { fail } from "@p5-atelier/core";
import { encodeJpeg, ImageEncoder, type EncodedImage } from "../pdf/image-encoder";
import type { PrintSettings } from "../print/print-settings";
import { separateWithText } from "../riso/black-text";
import { grainScreen, halftoneScreen, type Screen } from "../riso/screens";
import type { Separator } from "../riso/separator";

const ROWS_PER_STRIP = 64;
const SAMPLE_ROWS = 8;
/** Neighbours in a photograph differ a little. In flat artwork they are equal, or differ a lot. */
const LARGEST_SOFT_STEP = 12;
const STRETCH = 64;
/** With more than this share of soft stretches, a page is taken to have a photograph or grain. */
const PHOTOGRAPHIC = 0.04;
/** A drawn gradient has soft steps too, but is small without loss. So JPEG must also save this much. */
const LEAST_SAVING = 2;

function* stripsOf(context: CanvasRenderingContext2D): Generator<ImageData, undefined> {
  const { width, height } = context.canvas;
  for (let top = 0; top < height; top += ROWS_PER_STRIP)
    yield context.getImageData(0, top, width, Math.min(ROWS_PER_STRIP, height - top));
}

/** The share of the first row that is in stretches with many soft steps. An edge makes only a few. */
function softShareOf({ data, width }: ImageData): number {
  let [stretches, steps] = [0, 0];
  for (let x = 1; x < width; x++) {
    let step = 0;
    for (let index = 4 * x; index < 4 * x + 3; index++)
      step = Math.max(step, Math.abs(data[index] - data[index - 4]));
    if (step > 0 && step <= LARGEST_SOFT_STEP) steps++;
    if (x % STRETCH > 0) continue;
    if (steps > STRETCH / 3) stretches++;
    steps = 0;
  }
  return (stretches * STRETCH) / width;
}

/** Judges a page by a few rows of each strip. */
async function jpegIfBetter(context: CanvasRenderingContext2D): Promise<EncodedImage | undefined> {
  const { width, height } = context.canvas;
  const samples: ImageData[] = [];
  for (let top = 0; top + SAMPLE_ROWS <= height; top += ROWS_PER_STRIP)
    samples.push(context.getImageData(0, top, width, SAMPLE_ROWS));
  const softShare = samples.reduce((sum, rows) => sum + softShareOf(rows), 0) / samples.length;
  if (!(softShare >= PHOTOGRAPHIC)) return undefined;
  const encoder = new ImageEncoder(width, "rgba");
  for (const { data } of samples) await encoder.write(data);
  const losslessBytes =
    ((await encoder.finish()).data.length * height) / (SAMPLE_ROWS * samples.length);
  const jpeg = await encodeJpeg(context.canvas);
  return jpeg && LEAST_SAVING * jpeg.data.length < losslessBytes ? jpeg : undefined;
}

export async function encodeColor(
  where: string,
  context: CanvasRenderingContext2D,
  compression: "auto" | "jpeg" | "lossless",
): Promise<EncodedImage> {
  const { canvas } = context;
  if (compression === "jpeg") {
    return (
      (await encodeJpeg(canvas)) ??
      fail(where, "the browser could not encode a page. Try a lower resolution.")
    );
  }
  const jpeg = compression === "auto" ? await jpegIfBetter(context) : undefined;
  if (jpeg) return jpeg;
  const encoder = new ImageEncoder(canvas.width, "rgba");
  for (const { data } of stripsOf(context)) await encoder.write(data);
  return encoder.finish();
}

/** `textMask` shows the page's black text alone, if it has any. */
export async function encodePlates(
  context: CanvasRenderingContext2D,
  textMask: CanvasRenderingContext2D | undefined,
  separator: Separator,
  { inks, screen, screenFrequency, textInk }: PrintSettings,
  dpi: number,
): Promise<EncodedImage[]> {
  const { width } = context.canvas;
  const screens = inks.map(({ angle }, index): Screen | undefined => {
    if (screen === "halftone") return halftoneScreen(width, dpi, screenFrequency, angle);
    return screen === "grain" ? grainScreen(width, `plate ${index}`) : undefined;
  });
  const encoders = screens.map(
    (each) => new ImageEncoder(width * (each?.zoom ?? 1), each ? "dots" : "grey"),
  );
  const masks = textMask && stripsOf(textMask);
  for (const strip of stripsOf(context)) {
    const mask = masks?.next().value;
    const plates =
      mask && textInk !== undefined
        ? separateWithText(separator, strip, mask.data, textInk)
        : separator.separate(strip.data);
    await Promise.all(
      plates.map((greys, index) => encoders[index].write(screens[index]?.apply(greys) ?? greys)),
    );
  }
  return Promise.all(encoders.map((encoder) => encoder.finish()));
}
