import { isColorTable } from "./act";
import { hasSignature } from "./binary";
import { COOLORS_LINK } from "./coolors";
import { CSS_PROPERTY } from "./css";
import type { BINARY_READERS, TEXT_READERS } from "./formats";
import { GPL_HEADER } from "./gpl";
import { JASC_HEADER } from "./jasc";
import { COLOR_SET } from "./krita";
import { isPaintNet } from "./paint-net";
import { refuse, type Warn } from "./refusal";
import { hasFile } from "./zip";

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

const APPLE_LIST =
  "an Apple colour list (.clr), or another archive of Apple's. Export its colours as .ase, or copy their hex codes.";

/** Zip archives that are mistaken for palettes, by a file that each holds. */
const OTHER_ARCHIVES: [member: RegExp, problem: string][] = [
  [/^xl\/workbook|^Index\/Document/, "a spreadsheet. Save it as CSV, or paste its cells."],
  [/^swatchbook\.xml$/, "a SwatchBooker book. Export it as .gpl or .ase."],
  [/^document\.json$/, "a Sketch document. Export its colours as a .sketchpalette."],
];

/** Files that are mistaken for palettes, and what to do about each. */
const IMPOSTORS: [...Signature, problem: string][] = [
  ["\xe0\xa5", 4, "an Aseprite sprite, not an Adobe .ase palette. Save its palette as .gpl."],
  ["8BPS", 0, "a Photoshop document. Export its swatches as .aco or .ase."],
  ["8BCB", 0, "an Adobe colour book. Add its colours to Swatches and export them as .ase."],
  ["bplist0", 0, APPLE_LIST],
  ["\x04\x0bstreamtyped", 0, APPLE_LIST],
  [
    "\0\xffKA",
    0,
    "an Affinity palette or document. Export a picture of its swatches, or copy their hex codes.",
  ],
  ["GPA version", 0, "a Gpick palette. Export it as .gpl."],
  ["##sK1", 0, "an sK1 palette. Export it as .gpl."],
  ["%PDF", 0, "a PDF or Illustrator document. Export its swatches as .ase."],
  ["{\\rtf", 0, "rich text. Save it as plain text."],
];

export function isPicture(bytes: Uint8Array): boolean {
  return PICTURES.some((marks) => marks.every((mark) => hasSignature(bytes, ...mark)));
}

function detectArchive(bytes: Uint8Array): "kpl" | "procreate" {
  for (const [member, problem] of OTHER_ARCHIVES)
    if (hasFile(bytes, member)) refuse(`this is ${problem}`);
  return hasFile(bytes, COLOR_SET) ? "kpl" : "procreate";
}

/** A colour table may begin as an ACO file does, but then its count does not fit what follows. */
function fitsAco(bytes: Uint8Array): boolean {
  const count = 256 * bytes[2] + bytes[3];
  const end = 4 + 10 * count;
  const hasNames = hasSignature(bytes, String.fromCharCode(0, 2, bytes[2], bytes[3]), end);
  return (
    count > 0 &&
    (bytes[1] === 1
      ? end === bytes.length || hasNames
      : end < bytes.length && bytes[4] === 0 && hasSignature(bytes, "\0\0\0", 14))
  );
}

/** The binary format that `bytes` begin like, or undefined if they may be text. */
export function detectBinary(
  bytes: Uint8Array,
  isWhole: boolean,
): keyof typeof BINARY_READERS | undefined {
  if (isPicture(bytes)) refuse("this is a picture. Use loadPalette or createPaletteFromImage.");
  if (hasSignature(bytes, "ASEF")) return "ase";
  if (hasSignature(bytes, "RIFF")) return "riff";
  if (hasSignature(bytes, "PK\x03\x04") || hasSignature(bytes, "PK\x05\x06"))
    return isWhole ? detectArchive(bytes) : "procreate";
  for (const [signature, offset, problem] of IMPOSTORS) {
    // A sprite opens with its length, whose top byte is zero. No text in UTF-8 has a zero there.
    if (hasSignature(bytes, signature, offset) && (offset === 0 || bytes[3] < 9)) {
      refuse(`this is ${problem}`);
    }
  }
  const isAco = hasSignature(bytes, "\0\x01") || hasSignature(bytes, "\0\x02");
  if (isColorTable(bytes) && !(isAco && fitsAco(bytes))) return "act";
  return isAco ? "aco" : undefined;
}

export function detectText(text: string, warn: Warn): keyof typeof TEXT_READERS {
  const trimmed = text.trim();
  if (/^\[Theme\]$/im.test(trimmed)) {
    refuse("this is a Windows theme. Paste only its lines of colours, such as Window=255 255 255.");
  }
  if (GPL_HEADER.test(trimmed)) return "gpl";
  if (JASC_HEADER.test(trimmed)) return "jasc";
  if (COOLORS_LINK.test(trimmed)) return "coolors";
  if (trimmed.startsWith("<")) return "xml";
  if (isJson(trimmed)) return "json";
  if (CSS_PROPERTY.test(trimmed)) return "css";
  return isPaintNet(text, warn) ? "paint.net" : "text";
}

/** JavaScript is left to the reader of any text, unless it is unfinished. */
function isJson(text: string): boolean {
  if (!/^[[{]/.test(text)) return false;
  if (text.split(/[[{]/).length > text.split(/[\]}]/).length) return true;
  try {
    const json: unknown = JSON.parse(text);
    // A plain list may have labels, and says on which line a slip is.
    return !Array.isArray(json) || json.some((item) => typeof item === "object");
  } catch {
    return false;
  }
}
