import { fail } from "@p5-atelier/core";
import { contextOf, releaseCanvas } from "../canvas";
import type { PdfOptions } from "../options";
import { densityFor } from "../sizes/density";
import { ImageEncoder, type EncodedImage } from "../pdf/image-encoder";
import { PdfDocument, type PdfDetails } from "../pdf/pdf-document";
import { planPrint, type Plan } from "../print-plan";
import { Separator } from "../riso/separator";
import type { Plate } from "../zine";
import { fileName } from "./file-name";
import { readExportOptions, stepThrough, type Book } from "./job";
import { rasterize } from "./raster";

const ROWS_PER_STRIP = 64;

/** How a page's pixels are shared among the documents of one export. */
interface Split {
  count: number;
  pixels: "grey" | "rgba";
  apply(rgba: Uint8ClampedArray): (Uint8Array | Uint8ClampedArray)[];
}

async function encode(context: CanvasRenderingContext2D, split: Split): Promise<EncodedImage[]> {
  const { width, height } = context.canvas;
  const encoders = Array.from({ length: split.count }, () => new ImageEncoder(width, split.pixels));
  for (let top = 0; top < height; top += ROWS_PER_STRIP) {
    const { data } = context.getImageData(0, top, width, Math.min(ROWS_PER_STRIP, height - top));
    await Promise.all(split.apply(data).map((part, index) => encoders[index].write(part)));
  }
  return Promise.all(encoders.map((encoder) => encoder.finish()));
}

/** Takes each page in turn through one canvas into the documents. */
async function fillDocuments(
  where: string,
  { settings, source }: Book,
  { layout }: Plan,
  options: PdfOptions,
  resolution: number | undefined,
  split: Split,
): Promise<PdfDocument[]> {
  const { width: units } = settings.size.units;
  const density = resolution && densityFor(resolution, layout.page.width, units);
  const raster = {
    width: density && density * units,
    overhang: layout.overhang / layout.page.width,
    background: settings.background,
    isOpaque: true,
  };
  const pages = layout.sides.flatMap(({ placements }) => placements.map(({ page }) => page));
  pages.sort((first, second) => first - second);

  const documents = Array.from({ length: split.count }, () => new PdfDocument(layout));
  const context = contextOf(document.createElement("canvas"), true);
  const reader = source.beginExport(where);
  try {
    await stepThrough(pages, options, async (page) => {
      const extent = await reader.read([page], density, (each) => rasterize(context, each, raster));
      const images = await encode(context, split);
      images.forEach((image, index) => documents[index].addPage(page, image, extent));
    });
  } finally {
    reader.close();
    releaseCanvas(context.canvas);
  }
  return documents;
}

function detailsOf({ settings }: Book, { print, isForReading, isDuplex }: Plan): PdfDetails {
  const { rightToLeft } = settings.imposition;
  return {
    ...settings.details,
    rightToLeft,
    isForReading,
    duplex: isDuplex ? print.duplex : undefined,
  };
}

/** The zine as a colour PDF. */
export async function exportPdf(
  where: string,
  book: Book,
  options: PdfOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const resolution = readExportOptions(where, options, "pdf");
  const plan = planPrint(where, book.settings, options);
  const whole: Split = { count: 1, pixels: "rgba", apply: (rgba) => [rgba] };
  const [pdf] = await fillDocuments(where, book, plan, options, resolution, whole);
  return pdf.finish(detailsOf(book, plan));
}

/** The zine as one greyscale PDF for each ink, all imposed alike. */
export async function exportPlates(
  where: string,
  book: Book,
  options: PdfOptions,
): Promise<Plate[]> {
  const resolution = readExportOptions(where, options, "pdf");
  const plan = planPrint(where, book.settings, options);
  const { inks } = plan.print;
  if (inks.length === 0)
    fail(where, 'choose inks first, such as inks: ["blue", "fluorescent pink"].');
  const separator = new Separator(inks);
  const split: Split = {
    count: inks.length,
    pixels: "grey",
    apply: (rgba) => separator.separate(rgba),
  };
  const documents = await fillDocuments(where, book, plan, options, resolution, split);

  const details = detailsOf(book, plan);
  return inks.map(({ name, color }, index) => ({
    ink: name,
    color,
    name: fileName(`${index + 1} ${name}`, ".pdf"),
    bytes: documents[index].finish({
      ...details,
      title: details.title ? `${details.title} (${name})` : name,
    }),
  }));
}
