import { readFile } from "node:fs/promises";
import { describeValue, fail } from "@p5-atelier/core";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";
import { TIP_SIZE, tipFromPixels } from "../../api/brushes/tip";
import type { Tip } from "../../engine/marks/types";

/** Samples along each side of a tip's pixel. */
const SAMPLES = 4;

async function readBytes(source: string): Promise<Buffer> {
  if (source.startsWith("data:")) return Buffer.from(await (await fetch(source)).arrayBuffer());
  return readFile(source.startsWith("file:") ? new URL(source) : source);
}

/** Reads a PNG or JPEG from a path, or a `file:` or `data:` URL, and stretches it over a tip. */
export async function readTipImage(source: string): Promise<Tip> {
  try {
    const bytes = await readBytes(String(source));
    const { width, height, data } = bytes[0] === 0xff ? jpeg.decode(bytes) : PNG.sync.read(bytes);
    const { ink } = tipFromPixels(data);
    const fine = TIP_SIZE * SAMPLES;
    const sums = new Float32Array(TIP_SIZE * TIP_SIZE);
    for (let y = 0; y < fine; y++) {
      const row = Math.floor(((y + 0.5) * height) / fine) * width;
      for (let x = 0; x < fine; x++) {
        const cell = Math.floor(y / SAMPLES) * TIP_SIZE + Math.floor(x / SAMPLES);
        sums[cell] += ink[row + Math.floor(((x + 0.5) * width) / fine)];
      }
    }
    return { size: TIP_SIZE, ink: Uint8Array.from(sums, (sum) => Math.round(sum / SAMPLES ** 2)) };
  } catch (error) {
    return fail(
      "brush.add",
      `could not read the tip image ${describeValue(source)} as a PNG or JPEG file.`,
      error,
    );
  }
}
