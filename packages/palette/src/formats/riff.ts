import { fromBytes, toByte } from "../color/spaces";
import type { PaletteData } from "../types";
import { ByteReader, ByteWriter, hasSignature } from "./binary";
import { refuse } from "./refusal";

const VERSION = 0x0300;

/** Reads a Microsoft RIFF palette. */
export function readRiff(bytes: Uint8Array): PaletteData {
  const file = new ByteReader(bytes, "the RIFF palette", true);
  file.skip(12);
  if (!hasSignature(bytes, "RIFF") || !hasSignature(bytes, "PAL ", 8)) {
    refuse("this is not a RIFF palette. Sound and video files begin the same way.");
  }
  while (file.ascii(4) !== "data") {
    const length = file.uint32();
    file.skip(length + (length % 2));
  }
  // The chunk's length and the version: the count alone says how much follows.
  file.skip(6);
  const entries = Array.from({ length: file.uint16() }, () => {
    const [red, green, blue] = file.bytes(4);
    return { rgba: fromBytes(red, green, blue) };
  });
  return { entries };
}

export function writeRiff({ entries }: PaletteData): Uint8Array {
  const length = 4 + 4 * entries.length;
  const file = new ByteWriter(true).ascii("RIFF").uint32(12 + length);
  file.ascii("PAL data").uint32(length).uint16(VERSION, entries.length);
  for (const { rgba } of entries) file.bytes([...rgba.slice(0, 3).map(toByte), 0]);
  return file.finish();
}
