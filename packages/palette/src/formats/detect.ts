import { hasSignature } from "./binary";
import { COOLORS_LINK } from "./coolors";
import { CSS_PROPERTY } from "./css";
import type { BINARY_FORMATS, TEXT_FORMATS } from "./formats";
import { GPL_HEADER } from "./gpl";
import { JASC_HEADER } from "./jasc";
import { isPaintNet } from "./paint-net";
import { refuse, type Warn } from "./refusal";

type Signature = [signature: string, offset: number];

/** PNG, JPEG, GIF, WebP, AVIF and HEIC, and BMP. */
const PICTURES: Signature[][] = [
  [["\x89PNG", 0]],
  [["\xff\xd8\xff", 0]],
  [["GIF8", 0]],
  [["WEBPVP8", 8]],
  [
    ["\0\0", 0],
    ["ftyp", 4],
  ],
  [
    ["BM", 0],
    ["\0\0\0\0", 6],
  ],
];

/** Files that are mistaken for palettes, and what to do about each. */
const IMPOSTORS: [...Signature, problem: string][] = [
  ["\xe0\xa5", 4, "an Aseprite sprite, not an Adobe .ase palette. Save its palette as .gpl."],
  ["8BPS", 0, "a Photoshop document. Export its swatches as .aco or .ase."],
  ["8BCB", 0, "an Adobe colour book. Add its colours to Swatches and export them as .ase."],
  ["%PDF", 0, "a PDF or Illustrator document. Export its swatches as .ase."],
  ["{\\rtf", 0, "rich text. Save it as plain text."],
];

export function isPicture(bytes: Uint8Array): boolean {
  return PICTURES.some((marks) => marks.every((mark) => hasSignature(bytes, ...mark)));
}

/** The binary format that `bytes` begin like, or undefined if they may be text. */
export function detectBinary(bytes: Uint8Array): keyof typeof BINARY_FORMATS | undefined {
  if (isPicture(bytes)) refuse("this is a picture. Use loadPalette or createPaletteFromImage.");
  if (hasSignature(bytes, "ASEF")) return "ase";
  if (hasSignature(bytes, "RIFF")) return "riff";
  if (hasSignature(bytes, "PK\x03\x04") || hasSignature(bytes, "PK\x05\x06")) return "procreate";
  for (const [signature, offset, problem] of IMPOSTORS) {
    // A sprite opens with its length, whose top byte is zero. No text in UTF-8 has a zero there.
    if (hasSignature(bytes, signature, offset) && (offset === 0 || bytes[3] < 9)) {
      refuse(`this is ${problem}`);
    }
  }
  return hasSignature(bytes, "\0\x01") || hasSignature(bytes, "\0\x02") ? "aco" : undefined;
}

export function detectText(text: string, warn: Warn): keyof typeof TEXT_FORMATS {
  const trimmed = text.trim();
  if (GPL_HEADER.test(trimmed)) return "gpl";
  if (JASC_HEADER.test(trimmed)) return "jasc";
  if (COOLORS_LINK.test(trimmed)) return "coolors";
  if (trimmed.startsWith("<")) {
    refuse("this is a web page or XML, not a palette. Check the address, or download the file.");
  }
  if (/^https?:\/\/\S+$/i.test(trimmed)) refuse("this is a link. Open it with loadPalette.");
  if (/^(\{\s*["}]|\[\s*[{[])/.test(trimmed)) return "json";
  if (CSS_PROPERTY.test(trimmed)) return "css";
  if (/^\{/m.test(trimmed)) return "json";
  // A whole array may be JavaScript, which the list reader forgives. An unfinished one is damaged.
  if (trimmed.startsWith("[") && !trimmed.includes("]")) return "json";
  return isPaintNet(text, warn) ? "paint.net" : "hex";
}
