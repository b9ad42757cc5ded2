import { Zip, ZipPassThrough } from "fflate";
import type { ImageOptions, PdfOptions } from "../options";
import type { ZineFile } from "../zine";
import { exportImages } from "./export-images";
import { exportPdf, exportPlates } from "./export-pdf";
import { fileName } from "./file-name";
import type { Book } from "./job";

/** A file that is ready to be saved. */
export interface Download {
  name: string;
  blob: Blob;
}

/** Pictures and PDFs are compressed already, so the zip only stores them. */
function zipOf(files: readonly ZineFile[]): Blob {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const { name, bytes } of files) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return new Blob(parts, { type: "application/zip" });
}

/** Tells apart the PDFs that one zine can give. */
function variantOf({ order, sides }: PdfOptions): string {
  const words = [order, sides].map((word) => word?.trim().toLowerCase() ?? "");
  return words
    .map((word) => (["reading", "fronts", "backs"].includes(word) ? ` - ${word}` : ""))
    .join("");
}

/** Each kind of download. */
export const DOWNLOADS = {
  pdf: async (where: string, book: Book, options: PdfOptions): Promise<Download> => {
    const blob = new Blob([await exportPdf(where, book, options)], { type: "application/pdf" });
    return { name: fileName(book.settings.details.title, `${variantOf(options)}.pdf`), blob };
  },
  images: async (where: string, book: Book, options: ImageOptions): Promise<Download> => {
    const blob = zipOf(await exportImages(where, book, options));
    return { name: fileName(book.settings.details.title, ".zip"), blob };
  },
  plates: async (where: string, book: Book, options: PdfOptions): Promise<Download> => {
    const blob = zipOf(await exportPlates(where, book, options));
    return {
      name: fileName(book.settings.details.title, `${variantOf(options)} - plates.zip`),
      blob,
    };
  },
};

/** Hands files to the browser. It holds on to the last, which Safari reads only when the user agrees. */
export class Saver {
  #address?: string;

  save({ name, blob }: Download): void {
    this.release();
    this.#address = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href: this.#address, download: name }).click();
  }

  release(): void {
    if (this.#address) URL.revokeObjectURL(this.#address);
    this.#address = undefined;
  }
}
