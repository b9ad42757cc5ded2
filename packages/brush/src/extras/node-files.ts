import { randomUUID } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { toSVG, type PlotOptions, type PlotResult } from "./plot/svg";
import { streamPNG, type PrintOptions } from "./print/print";
import type { Drawing } from "./record/drawing";

/** Writes beside the file and then renames, so that a failure leaves an earlier file whole. */
async function replaceFile(
  path: string,
  contents: () => string | AsyncIterable<Uint8Array>,
): Promise<void> {
  const draft = `${path}.${randomUUID()}.part`;
  try {
    // First, so that a missing folder is found out before any worker starts.
    await writeFile(draft, "");
    await writeFile(draft, contents());
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Paints a drawing afresh at any size, and streams it to a PNG file. */
export function savePNG(drawing: Drawing, path: string, options: PrintOptions = {}): Promise<void> {
  return replaceFile(
    path,
    () => streamPNG(drawing, options) as unknown as AsyncIterable<Uint8Array>,
  );
}

/** Writes a drawing's centre lines to an SVG file for a plotter. */
export async function saveSVG(
  drawing: Drawing,
  path: string,
  options: PlotOptions = {},
): Promise<PlotResult> {
  const result = toSVG(drawing, options);
  await replaceFile(path, () => result.svg);
  return result;
}
