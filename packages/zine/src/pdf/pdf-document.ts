import { grown, type Rect } from "../geometry";
import type { Layout, Placement } from "../print/layout";
import { MARK_STYLES, type Mark } from "../print/marks";
import type { EncodedImage } from "./image-encoder";
import { PdfFile, pdfNumbers, pdfText } from "./pdf-file";
import { TextLayer, type TextLine } from "./text-layer";

/** What a PDF says about itself, and asks of the program that opens it. */
export interface PdfDetails {
  title?: string;
  author?: string;
  description?: string;
  rightToLeft: boolean;
  /** Show facing pages. */
  isForReading: boolean;
  /** Undefined for printing on one side. */
  duplex?: "short-edge" | "long-edge";
}

function markCommands({ kind, points }: Mark): string {
  const { width, dash, grey } = MARK_STYLES[kind];
  const path = points.map((point, index) => `${pdfNumbers(point)} ${index === 0 ? "m" : "l"}`);
  return `${width} w [${pdfNumbers(dash)}] 0 d ${grey} G ${path.join(" ")} S`;
}

/** Whether a picture reaches beyond its cell, by bleed or by creep. */
function overflows({ matrix: [a, b, c, d, e, f], clip }: Placement, extent: Rect): boolean {
  const room = grown(clip, 1e-6);
  return [0, 1].some((corner) => {
    const [across, down] = [extent.x + corner * extent.width, extent.y + corner * extent.height];
    const [x, y] = [a * across + c * down + e - room.x, b * across + d * down + f - room.y];
    return x < 0 || y < 0 || x > room.width || y > room.height;
  });
}

/** A PDF of a layout. It takes the pages one by one, and keeps only their compressed pictures. */
export class PdfDocument {
  readonly #file = new PdfFile();
  readonly #images = new Map<number, { reference: string; extent: Rect; text: string }>();
  readonly #text = new TextLayer();
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** `extent` is what the picture covers, where the page without bleed is a unit square. */
  addPage(
    page: number,
    { entries, data }: EncodedImage,
    extent: Rect,
    lines: readonly TextLine[],
  ): void {
    this.#images.set(page, {
      reference: this.#file.addStream(entries, data),
      extent,
      text: this.#text.commandsFor(lines),
    });
  }

  /** Writes the sheets. Every page that they show must have been added. */
  finish(details: PdfDetails): Uint8Array<ArrayBuffer> {
    const file = this.#file;
    const { sheet, trim, bleed, sides } = this.#layout;
    const box = ({ x, y, width, height }: Rect): string =>
      `[${pdfNumbers([x, sheet.height - y - height, x + width, sheet.height - y])}]`;

    const fonts = this.#text.finish(file);
    const tree = file.reserve();
    const pages = sides.map(({ placements, marks }) => {
      const commands = [
        // PDF measures from the bottom, and layouts from the top.
        `1 0 0 -1 0 ${pdfNumbers([sheet.height])} cm`,
        ...placements.map((placement) => this.#placementCommands(placement)),
        ...marks.map(markCommands),
      ];
      const images = placements.map(({ page }) => `/P${page} ${this.#images.get(page)!.reference}`);
      return file.add(
        `/Type /Page /Parent ${tree} /MediaBox ${box({ x: 0, y: 0, ...sheet })} ` +
          `/BleedBox ${box(grown(trim, bleed))} /TrimBox ${box(trim)} ` +
          `/Resources << /XObject << ${images.join(" ")} >> ${fonts} >> ` +
          `/Contents ${file.addStream("", commands.join("\n"))}`,
      );
    });
    file.add(`/Type /Pages /Count ${pages.length} /Kids [${pages.join(" ")}]`, tree);

    const duplex = { "short-edge": "DuplexFlipShortEdge", "long-edge": "DuplexFlipLongEdge" };
    const preferences = [
      details.title ? "/DisplayDocTitle true" : "",
      details.isForReading
        ? `/Direction /${details.rightToLeft ? "R2L" : "L2R"}`
        : `/PrintScaling /None /Duplex /${details.duplex ? duplex[details.duplex] : "Simplex"}`,
    ];
    const root = file.add(
      `/Type /Catalog /Pages ${tree} /ViewerPreferences << ${preferences.join(" ")} >> ` +
        `/PageLayout /${details.isForReading ? "TwoPageRight" : "SinglePage"}`,
    );
    const info = Object.entries({
      Title: details.title,
      Author: details.author,
      Subject: details.description,
      Producer: "@p5-atelier/zine",
    }).flatMap(([key, text]) => (text ? [`/${key} ${pdfText(text)}`] : []));
    return file.finish(root, file.add(info.join(" ")));
  }

  #placementCommands(placement: Placement): string {
    const { page, matrix, clip } = placement;
    const { extent, text } = this.#images.get(page)!;
    const { x, y, width, height } = extent;
    // Viewers smooth the edge of a clip, which shows as a hairline between pages.
    const clipping = overflows(placement, extent)
      ? `${pdfNumbers([clip.x, clip.y, clip.width, clip.height])} re W n `
      : "";
    return (
      `q ${clipping}${pdfNumbers(matrix)} cm q ` +
      `${pdfNumbers([width, 0, 0, -height, x, y + height])} cm /P${page} Do Q ${text} Q`
    );
  }
}
