import { fail } from "@p5-atelier/core";
import { contextOf, releaseCanvas } from "../canvas";
import type { PdfOptions } from "../options";
import { densityFor } from "../sizes/density";
import { POINTS_PER_INCH } from "../geometry";
import { blackTextOf, linesOn } from "../pages/picture-text";
import type { EncodedImage } from "../pdf/image-encoder";
import { PdfDocument, type PdfDetails } from "../pdf/pdf-document";
import { planPrint, type Plan } from "../print-plan";
import { Separator } from "../riso/separator";
import { readChoice } from "../values";
import type { Plate } from "../zine";
import { encodeColor, encodePlates } from "./encode-page";
import { fileName } from "./file-name";
import { readExportOptions, stepThrough, type Book } from "./job";
import { rasterize } from "./raster";

/** How a page's pixels become one picture for each document of an export. */
interface Encoding {
  count: number;
  needsTextMask: boolean;
  encode(
    page: CanvasRenderingContext2D,
    textMask: CanvasRenderingContext2D | undefined,
    dpi: number,
  ): Promise<EncodedImage[]>;
}

/** Takes each page in turn through one canvas into the documents. */
async function fillDocuments(
  where: string,
  { settings, source }: Book,
  { layout, isForReading }: Plan,
  options: PdfOptions,
  resolution: number | undefined,
  encoding: Encoding,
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

  const documents = Array.from({ length: encoding.count }, () => new PdfDocument(layout));
  const [context, maskContext] = [0, 1].map(() =>
    contextOf(document.createElement("canvas"), true),
  );
  const reader = source.beginExport(where);
  try {
    await stepThrough(pages, options, async (page) => {
      const { extent, lines, hasMask } = await reader.read([page], density, (picture) => {
        const mask = encoding.needsTextMask ? blackTextOf(picture) : undefined;
        if (mask) rasterize(maskContext, mask, { ...raster, background: "#fff" });
        if (mask) releaseCanvas(mask.image);
        return {
          extent: rasterize(context, picture, raster),
          lines: isForReading ? linesOn(picture) : [],
          hasMask: Boolean(mask),
        };
      });
      const dpi = (context.canvas.width * POINTS_PER_INCH) / (extent.width * layout.page.width);
      const images = await encoding.encode(context, hasMask ? maskContext : undefined, dpi);
      images.forEach((image, index) => documents[index].addPage(page, image, extent, lines));
    });
  } finally {
    reader.close();
    for (const { canvas } of [context, maskContext]) releaseCanvas(canvas);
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
  const compression = readChoice(where, "compression", options.compression, [
    "auto",
    "jpeg",
    "lossless",
  ]);
  const whole: Encoding = {
    count: 1,
    needsTextMask: false,
    encode: async (page) => [await encodeColor(where, page, compression)],
  };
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
  const split: Encoding = {
    count: inks.length,
    needsTextMask: plan.print.textInk !== undefined,
    encode: (page, textMask, dpi) => encodePlates(page, textMask, separator, plan.print, dpi),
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
