import type { PaletteData } from "../types";
import { readAco, writeAco } from "./aco";
import { readColorTable } from "./act";
import { readAse, writeAse } from "./ase";
import { readCoolors, writeCoolors } from "./coolors";
import { readCss, writeCss } from "./css";
import { readGpl, writeGpl } from "./gpl";
import { readJasc, writeJasc } from "./jasc";
import { readJson, writeJson } from "./json";
import { readKrita } from "./krita";
import { readPaintNet, writePaintNet } from "./paint-net";
import { readProcreate, writeProcreate } from "./procreate";
import type { Warn } from "./refusal";
import { readRiff, writeRiff } from "./riff";
import { readHexList, readText, writeHexList } from "./text";
import { readXml } from "./xml";

type BinaryFormat = "ase" | "aco" | "riff" | "procreate";
type TextFormat = "gpl" | "jasc" | "paint.net" | "hex" | "json" | "css" | "coolors";

/** A kind of palette file. `jasc` and `riff` both end in `.pal`, and `json` is Lospec's. */
export type PaletteFormat = BinaryFormat | TextFormat;

/** Those, and the kinds that are only read. `text` is anything that people type or paste. */
export type ReadableFormat = PaletteFormat | "act" | "kpl" | "xml" | "text";

interface Reader<Content> {
  read(content: Content, warn: Warn): PaletteData;
}

interface Codec<Content> extends Reader<Content> {
  write(palette: PaletteData, warn: Warn): Content;
  /** The file name endings that choose this format for saving. */
  extensions: string[];
}

const BINARY_FORMATS: Record<BinaryFormat, Codec<Uint8Array>> = {
  ase: { read: readAse, write: writeAse, extensions: ["ase"] },
  aco: { read: readAco, write: writeAco, extensions: ["aco"] },
  riff: { read: readRiff, write: writeRiff, extensions: [] },
  procreate: { read: readProcreate, write: writeProcreate, extensions: ["swatches"] },
};

const TEXT_FORMATS: Record<TextFormat, Codec<string>> = {
  gpl: { read: readGpl, write: writeGpl, extensions: ["gpl"] },
  jasc: { read: readJasc, write: writeJasc, extensions: ["pal", "psppalette"] },
  "paint.net": { read: readPaintNet, write: writePaintNet, extensions: ["txt"] },
  hex: { read: readHexList, write: writeHexList, extensions: ["hex"] },
  json: { read: readJson, write: writeJson, extensions: ["json"] },
  css: { read: readCss, write: writeCss, extensions: ["css"] },
  coolors: { read: readCoolors, write: writeCoolors, extensions: [] },
};

export const FORMATS = { ...BINARY_FORMATS, ...TEXT_FORMATS };
export const FORMAT_NAMES = Object.keys(FORMATS) as PaletteFormat[];

export const BINARY_READERS = {
  ...BINARY_FORMATS,
  act: { read: readColorTable },
  kpl: { read: readKrita },
};
export const TEXT_READERS = { ...TEXT_FORMATS, xml: { read: readXml }, text: { read: readText } };
export const READABLE_NAMES = Object.keys({
  ...BINARY_READERS,
  ...TEXT_READERS,
}) as ReadableFormat[];

export function isBinaryFormat(format: ReadableFormat): format is keyof typeof BINARY_READERS {
  return format in BINARY_READERS;
}
