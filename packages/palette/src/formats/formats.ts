import type { PaletteData } from "../types";
import { readAco, writeAco } from "./aco";
import { readAse, writeAse } from "./ase";
import { readColorList, writeHexList } from "./color-list";
import { readCoolors, writeCoolors } from "./coolors";
import { readCss, writeCss } from "./css";
import { readGpl, writeGpl } from "./gpl";
import { readJasc, writeJasc } from "./jasc";
import { readJson, writeJson } from "./json";
import { readPaintNet, writePaintNet } from "./paint-net";
import { readProcreate, writeProcreate } from "./procreate";
import type { Warn } from "./refusal";
import { readRiff, writeRiff } from "./riff";

type BinaryFormat = "ase" | "aco" | "riff" | "procreate";
type TextFormat = "gpl" | "jasc" | "paint.net" | "hex" | "json" | "css" | "coolors";

/** A kind of palette file. `jasc` and `riff` both end in `.pal`, and `json` is Lospec's. */
export type PaletteFormat = BinaryFormat | TextFormat;

interface Codec<Content> {
  read(content: Content, warn: Warn): PaletteData;
  write(palette: PaletteData, warn: Warn): Content;
  /** The file name endings that choose this format for saving. */
  extensions: string[];
}

export const BINARY_FORMATS: Record<BinaryFormat, Codec<Uint8Array>> = {
  ase: { read: readAse, write: writeAse, extensions: ["ase"] },
  aco: { read: readAco, write: writeAco, extensions: ["aco"] },
  riff: { read: readRiff, write: writeRiff, extensions: [] },
  procreate: { read: readProcreate, write: writeProcreate, extensions: ["swatches"] },
};

export const TEXT_FORMATS: Record<TextFormat, Codec<string>> = {
  gpl: { read: readGpl, write: writeGpl, extensions: ["gpl"] },
  jasc: { read: readJasc, write: writeJasc, extensions: ["pal", "psppalette"] },
  "paint.net": { read: readPaintNet, write: writePaintNet, extensions: ["txt"] },
  hex: { read: readColorList, write: writeHexList, extensions: ["hex"] },
  json: { read: readJson, write: writeJson, extensions: ["json"] },
  css: { read: readCss, write: writeCss, extensions: ["css"] },
  coolors: { read: readCoolors, write: writeCoolors, extensions: [] },
};

export const FORMATS = { ...BINARY_FORMATS, ...TEXT_FORMATS };
export const FORMAT_NAMES = Object.keys(FORMATS) as PaletteFormat[];

export function isBinaryFormat(format: PaletteFormat): format is BinaryFormat {
  return format in BINARY_FORMATS;
}
