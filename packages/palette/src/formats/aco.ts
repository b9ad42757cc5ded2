import { currentOriginal, originalToRgba } from "../color/original";
import { clamp, fromHsb, roundToBytes, toByte } from "../color/spaces";
import type { Entry, OriginalColor, PaletteData } from "../types";
import { ByteReader, ByteWriter, hasSignature } from "./binary";
import { refuse, type Warn } from "./refusal";

const SPACES = { rgb: 0, hsb: 1, cmyk: 2, lab: 7, gray: 8 };
const FULL = 65_535;
/** Lightness and grey count in hundredths of a per cent. */
const HUNDRED_PERCENT = 10_000;

function toSigned(value: number): number {
  return (value << 16) >> 16;
}

function readOriginal(space: number, values: number[]): OriginalColor | undefined {
  switch (space) {
    case SPACES.cmyk:
      return { model: "cmyk", values: values.map((value) => 1 - value / FULL) };
    case SPACES.lab:
      return { model: "lab", values: values.slice(0, 3).map((value) => toSigned(value) / 100) };
    case SPACES.gray:
      // Read as an amount of black ink, like the K slider in Photoshop.
      return { model: "gray", values: [clamp(1 - values[0] / HUNDRED_PERCENT)] };
    default:
      return undefined;
  }
}

/** Undefined for a reference to a colour book, whose values only the book's owner can read. */
function readColor(file: ByteReader): Entry | undefined {
  const [space, ...values] = Array.from({ length: 5 }, () => file.uint16());
  const [first, second, third] = values.map((value) => value / FULL);
  if (space === SPACES.rgb) return { rgba: roundToBytes([first, second, third, 1]) };
  if (space === SPACES.hsb) return { rgba: roundToBytes(fromHsb(first * 360, second, third)) };
  const original = readOriginal(space, values);
  return original && { original, rgba: originalToRgba(original) };
}

function readSection(file: ByteReader, versions: number[]): (Entry | undefined)[] {
  const version = file.uint16();
  if (!versions.includes(version)) refuse("this is not an ACO file, or it is damaged.");
  return Array.from({ length: file.uint16() }, () => {
    const entry = readColor(file);
    const name = version === 2 ? file.utf16(file.uint32()) : "";
    return entry && { ...entry, name };
  });
}

/** Reads Photoshop swatches: a version 1 section, a version 2 section with names, or both. */
export function readAco(bytes: Uint8Array, warn: Warn): PaletteData {
  const file = new ByteReader(bytes, "the ACO file");
  let colors = readSection(file, [1, 2]);
  const rest = bytes.subarray(file.offset);
  // Photoshop keeps its folders in a closing "8BIM" block.
  if (bytes[1] === 1 && rest.some((byte) => byte !== 0) && !hasSignature(rest, "8BIM")) {
    const named = readSection(file, [2]);
    if (named.length >= colors.length) colors = named;
  }
  const entries = colors.filter((entry) => entry !== undefined);
  const skipped = colors.length - entries.length;
  if (skipped > 0) {
    const problem = `${skipped} of the ACO file's ${colors.length} colours refer to a colour book`;
    const advice = "Convert them to RGB or Lab in Photoshop.";
    if (entries.length === 0) refuse(`${problem}. ${advice}`);
    warn(`${problem} and were skipped. ${advice}`);
  }
  return { entries };
}

function colorWords(entry: Entry): number[] {
  const original = currentOriginal(entry);
  if (original?.model === "cmyk") {
    return [SPACES.cmyk, ...original.values.map((ink) => Math.round((1 - clamp(ink)) * FULL))];
  }
  if (original?.model === "lab") {
    return [SPACES.lab, ...original.values.map((value) => Math.round(value * 100)), 0];
  }
  // Greys go as RGB, since programs disagree on which end of the grey scale is black.
  return [SPACES.rgb, ...entry.rgba.slice(0, 3).map((channel) => toByte(channel) * 257), 0];
}

/** Writes both sections, as Photoshop does. */
export function writeAco({ entries }: PaletteData): Uint8Array {
  const file = new ByteWriter();
  for (const version of [1, 2]) {
    file.uint16(version, entries.length);
    for (const entry of entries) {
      const { name = "" } = entry;
      file.uint16(...colorWords(entry));
      if (version === 2) file.uint32(name.length + 1).utf16(name);
    }
  }
  return file.finish();
}
