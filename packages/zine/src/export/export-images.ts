import { fail } from "@p5-atelier/core";
import { contextOf, releaseCanvas } from "../canvas";
import type { ImageOptions } from "../options";
import { densityFor } from "../sizes/density";
import { readImageFormat } from "../settings";
import type { ZineFile } from "../zine";
import { readExportOptions, stepThrough, type Book } from "./job";
import { rasterize } from "./raster";

const JPEG_QUALITY = 0.95;

/** One image of each canvas, without bleed, under p5.zine's names. */
export async function exportImages(
  where: string,
  { settings, source }: Book,
  options: ImageOptions,
): Promise<ZineFile[]> {
  const resolution = readExportOptions(where, options, "images");
  const format = readImageFormat(where, options.format ?? settings.imageFormat);
  const { width: units } = settings.size.units;
  const density = resolution && densityFor(resolution, settings.naturalSize.width, units);
  const now = new Date();
  const stamp = `${now.getHours()}${now.getMinutes()}${now.getSeconds()}`;
  const digits = String(source.groups.length - 1).length;

  const files: ZineFile[] = [];
  const context = contextOf(document.createElement("canvas"), true);
  const reader = source.beginExport(where);
  try {
    await stepThrough(source.groups, options, async (pages, index) => {
      const raster = {
        width: density && density * units * pages.length,
        background: settings.background,
        isOpaque: format === "jpg",
      };
      await reader.read(pages, density, (picture) => rasterize(context, picture, raster));
      const blob = await new Promise<Blob | null>((resolve) => {
        context.canvas.toBlob(resolve, format === "jpg" ? "image/jpeg" : "image/png", JPEG_QUALITY);
      });
      if (!blob) fail(where, "the browser could not encode a page. Try a lower resolution.");
      files.push({
        name: `${String(index).padStart(digits, "0")}-genZ${stamp}.${format}`,
        bytes: new Uint8Array(await blob.arrayBuffer()),
      });
    });
  } finally {
    reader.close();
    releaseCanvas(context.canvas);
  }
  return files;
}
