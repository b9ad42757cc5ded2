import { describeValue, fail, requireName } from "@p5-atelier/core";
import { warn } from "../arguments";
import type { PaletteData } from "../types";
import { FORMAT_NAMES, FORMATS, type PaletteFormat } from "./formats";

/** The format that a file name's ending calls for. */
export function formatOfFilename(where: string, filename: string): PaletteFormat {
  const extension = /\.([^.]*)$/.exec(filename)?.[1].toLowerCase() ?? "";
  const format = FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extension));
  if (format) return format;
  const known = FORMAT_NAMES.flatMap((name) => FORMATS[name].extensions).join(", .");
  return fail(where, `${describeValue(filename)} names no format. End it in one of: .${known}.`);
}

/** The bytes of a palette file. Text is UTF-8. */
export function writePalette(
  where: string,
  data: PaletteData,
  format: PaletteFormat,
): Uint8Array<ArrayBuffer> {
  requireName(where, "format", format, FORMAT_NAMES);
  if (data.entries.length === 0) fail(where, "the palette is empty. Add a colour first.");
  const content = FORMATS[format].write(data, (problem) => warn(where, problem));
  return typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
}
