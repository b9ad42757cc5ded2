import { describeValue, fail, requireName, requireOptions } from "@p5-atelier/core";
import { warn } from "../arguments";
import { MAX_PALETTE_BYTES, MEGABYTE } from "../limits";
import type { PaletteData } from "../types";
import { decodeText } from "./decode";
import { detectBinary, detectText } from "./detect";
import {
  BINARY_READERS,
  READABLE_NAMES,
  isBinaryFormat,
  TEXT_READERS,
  type ReadableFormat,
} from "./formats";
import { limitCount, Refusal, refuse, type Warn } from "./refusal";

/** The content of a palette file. */
export type PaletteContent = string | ArrayBuffer | ArrayBufferView;

/** For the rare file whose content does not speak for itself. */
export interface ParseOptions {
  /** Read as this format, rather than detecting one. */
  format?: ReadableFormat;
  /** The code page of a text file without a byte-order mark, such as `shift_jis`. */
  encoding?: string;
}

/** Throws unless `options` are usable. */
export function requireParseOptions(where: string, options: ParseOptions): void {
  requireOptions(where, options, { format: true, encoding: true }, "warn");
  if (options.format !== undefined) requireName(where, "format", options.format, READABLE_NAMES);
  try {
    new TextDecoder(options.encoding);
  } catch {
    fail(where, `no encoding ${describeValue(options.encoding)}. Try "windows-1252" or the like.`);
  }
}

/** Whether something is a file's bytes, in any of the forms that p5 and browsers give them. */
export function isBytes(content: unknown): boolean {
  const { bytes } = Object(content) as { bytes?: unknown };
  return [content, bytes].some((value) => ArrayBuffer.isView(value)) || isArrayBuffer(content);
}

/** Not `instanceof`, which fails on a buffer from another frame. */
function isArrayBuffer(content: unknown): content is ArrayBuffer {
  return Object.prototype.toString.call(content) === "[object ArrayBuffer]";
}

function toTextOrBytes(content: unknown): string | Uint8Array {
  if (typeof content === "string") return content;
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  if (isArrayBuffer(content)) return new Uint8Array(content);
  // What p5's loadStrings and, on 1.11, loadBytes give.
  if (Array.isArray(content) && content.every((line) => typeof line === "string")) {
    return content.join("\n");
  }
  const { bytes } = Object(content) as { bytes?: unknown };
  if (ArrayBuffer.isView(bytes)) return toTextOrBytes(bytes);
  return refuse(`give text or bytes; got ${describeValue(content)}. For a File, use loadPalette.`);
}

function readAnyFormat(content: unknown, options: ParseOptions, note: Warn): PaletteData {
  const source = toTextOrBytes(content);
  if (source.length > MAX_PALETTE_BYTES) {
    refuse(`this is too large to be a palette: the limit is ${MAX_PALETTE_BYTES / MEGABYTE} MB.`);
  }
  const isText = typeof source === "string";
  const format =
    options.format ??
    detectBinary(isText ? new TextEncoder().encode(source.slice(0, 16)) : source, !isText);
  if (format && isBinaryFormat(format)) {
    if (isText) refuse(`this ${format} file was read as text, which damages it. Pass its bytes.`);
    return BINARY_READERS[format].read(source, note);
  }
  const text = decodeText(source, note, options.encoding);
  return TEXT_READERS[format ?? detectText(text, note)].read(text, note);
}

/** Runs a reader on behalf of the public function `where`, whose name its messages then carry. */
export function runReader(where: string, reader: (note: Warn) => PaletteData): PaletteData {
  const warnings: string[] = [];
  try {
    const data = reader((problem) => warnings.push(problem));
    if (data.entries.length === 0) refuse("there are no colours in it.");
    limitCount(data.entries.length);
    // Only now: beside a refusal they would be noise.
    for (const problem of warnings) warn(where, problem);
    return data;
  } catch (error) {
    if (error instanceof Refusal) fail(where, error.message);
    throw error;
  }
}

/** Reads a palette in any format. */
export function readPalette(
  where: string,
  content: PaletteContent,
  options: ParseOptions = {},
): PaletteData {
  requireParseOptions(where, options);
  return runReader(where, (note) => readAnyFormat(content, options, note));
}
