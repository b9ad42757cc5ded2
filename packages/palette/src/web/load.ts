import { describeValue, fail, requireOptions, type OptionNames } from "@p5-atelier/core";
import { isPicture } from "../formats/detect";
import { readPalette, requireParseOptions, type ParseOptions } from "../formats/read";
import { extractColors, requireExtractOptions, type ExtractOptions } from "../image/extract";
import { MAX_DOWNLOAD_BYTES } from "../limits";
import type { PaletteData } from "../types";
import { failTooLarge, request } from "./request";
import {
  mergeServices,
  resolveAddress,
  serviceUrl,
  type PaletteServices,
  type Services,
} from "./services";
import { classifySource } from "./source";

/** An address, a Lospec name or link, a Coolors link, a File or Blob, or a p5.File. */
export type PaletteSource = string | URL | Blob | { file: Blob };

/** `amount` applies to pictures only. */
export interface LoadOptions
  extends ParseOptions, ExtractOptions, Pick<PaletteServices, "lospec" | "timeoutMs"> {}

const LOAD_OPTIONS: OptionNames<LoadOptions> = {
  format: true,
  encoding: true,
  amount: true,
  lospec: true,
  timeoutMs: true,
};

/** Work whose arguments have been checked, and which has yet to start. */
export type Load = (cancel?: AbortSignal) => Promise<PaletteData>;

/** The options for each kind of content that may arrive. */
interface Reading {
  parse: ParseOptions;
  extract: ExtractOptions;
}

const WHERE = "loadPalette";

async function readPicture(
  where: string,
  blob: Blob,
  options: ExtractOptions,
): Promise<PaletteData> {
  if (typeof createImageBitmap === "undefined") {
    fail(where, "only a browser decodes pictures. Give its pixels to createPaletteFromImage.");
  }
  const bitmap = await createImageBitmap(blob).catch((error: unknown) =>
    fail(where, "this browser cannot open the picture. Try a PNG or JPEG.", error),
  );
  try {
    return { entries: extractColors(where, bitmap, options) };
  } finally {
    bitmap.close();
  }
}

/** Reads a palette file or picture. One without a name of its own takes the file's. */
async function readBlob(blob: Blob, filename: string, reading: Reading): Promise<PaletteData> {
  const where = filename ? `${WHERE}: ${describeValue(filename)}` : WHERE;
  if (blob.size > MAX_DOWNLOAD_BYTES) failTooLarge(where);
  const buffer = await blob
    .arrayBuffer()
    .catch((error: unknown) => fail(where, "it cannot be read. Is it a folder?", error));
  const bytes = new Uint8Array(buffer);
  const data = isPicture(bytes)
    ? await readPicture(where, blob, reading.extract)
    : readPalette(where, bytes, reading.parse);
  return { ...data, name: data.name || filename.replace(/\.[^.]*$/, "") };
}

function filenameOf({ protocol, pathname }: URL): string {
  const name = protocol.startsWith("http") ? pathname.slice(pathname.lastIndexOf("/") + 1) : "";
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Checks the arguments of `loadPalette`, and returns the work to do. */
export function prepareLoad(source: PaletteSource, options: LoadOptions, services: Services): Load {
  const { format, encoding, amount } = requireOptions(WHERE, options, LOAD_OPTIONS, "warn");
  const reading: Reading = { parse: { format, encoding }, extract: { amount } };
  requireParseOptions(WHERE, reading.parse);
  requireExtractOptions(WHERE, reading.extract);
  const { lospec, timeoutMs } = mergeServices(WHERE, services, options);
  if (typeof source !== "string" && !(source instanceof URL)) {
    const blob = ((source as { file?: Blob } | undefined)?.file ?? source) as Blob & Partial<File>;
    if (typeof blob?.arrayBuffer !== "function") {
      const kinds = "an address, a Lospec name, a File or a p5.File";
      fail(WHERE, `give ${kinds}; got ${describeValue(source)}. For bytes, use parsePalette.`);
    }
    return () => readBlob(blob, blob.name ?? "", reading);
  }

  const found = classifySource(String(source));
  if ("text" in found) {
    return () => Promise.resolve().then(() => readPalette(WHERE, found.text, reading.parse));
  }
  const isFile = "address" in found;
  const url = isFile
    ? resolveAddress(WHERE, found.address)
    : serviceUrl(WHERE, lospec, `${found.lospecSlug}.json`);
  const notFound = isFile
    ? undefined
    : `Lospec has no palette "${found.lospecSlug}". Check the name, or paste its page's link.`;
  return async (cancel) => {
    const blob = await request({ where: WHERE, url, timeoutMs, notFound }, cancel);
    return readBlob(blob, filenameOf(url), reading);
  };
}
