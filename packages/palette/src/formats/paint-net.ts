import { hexDigits } from "../color/format";
import { parseHexColor } from "../color/parse";
import type { PaletteData } from "../types";
import { linesOf, nameIn, onOneLine, refuseLine, type Line } from "./lines";
import type { Warn } from "./refusal";

const SLOTS = 96;
/** This many rows that all begin with FF are no accident. */
const CONVINCING_ROWS = 4;

/** The lines that hold colours, without their comments. */
function rowsOf(lines: Line[]): Line[] {
  return lines
    .map(({ text, number }) => ({ text: text.split(";", 1)[0].trim(), number }))
    .filter(({ text }) => text !== "");
}

/**
 * Tells Paint.NET's `AARRGGBB` rows from a hex list's `rrggbbaa`: by the comments, and failing
 * those by the end at which the opaque `FF` stands.
 */
export function isPaintNet(text: string, warn: Warn): boolean {
  const lines = linesOf(text);
  const comments = lines.filter((line) => line.text.startsWith(";"));
  if (comments.some((line) => /paint\.?net|aarrggbb/i.test(line.text))) return true;
  // Semicolons may also part the colours of a list.
  if (lines.some((line) => /^[^;]+;\s*#?[\da-f]{6,8}\s*(;|$)/i.test(line.text))) return false;
  const rows = rowsOf(lines).map((row) => row.text.toLowerCase());
  if (rows.length === 0 || !rows.every((row) => /^[\da-f]{8}$/.test(row))) return false;
  const leading = rows.filter((row) => row.startsWith("ff")).length;
  const trailing = rows.filter((row) => row.endsWith("ff")).length;
  if (comments.length > 0) return leading >= trailing;

  const alphaFirst = rows.length > 1 && leading > trailing && leading > rows.length / 2;
  const isCertain = alphaFirst
    ? leading === rows.length && leading >= CONVINCING_ROWS
    : rows.length === 1 || (trailing === rows.length && leading < trailing);
  if (!isCertain) {
    const [order, other] = alphaFirst ? ["first", "hex"] : ["last", "paint.net"];
    warn(`8-digit colours were read with alpha ${order}. If not, pass { format: "${other}" }.`);
  }
  return alphaFirst;
}

export function readPaintNet(text: string): PaletteData {
  const lines = linesOf(text);
  const entries = rowsOf(lines).map((row) => {
    const [, alpha = "ff", digits] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(row.text) ?? [];
    // Among rows of eight digits, a last one of six has more likely lost its end.
    const isCut = row.text.length < 8 && text.endsWith(row.text) && /^[\da-f]{8}\s*$/im.test(text);
    const rgba = digits && !isCut ? parseHexColor(digits + alpha) : undefined;
    return { rgba: rgba ?? refuseLine(row, "should be a Paint.NET colour: AARRGGBB in hex.") };
  });
  return { name: nameIn(lines), entries };
}

export function writePaintNet({ name, entries }: PaletteData, warn: Warn): string {
  if (entries.length > SLOTS) warn(`Paint.NET shows only the first ${SLOTS} colours of a file.`);
  const header = ["; paint.net Palette File"];
  if (name) header.push(`; Palette Name: ${onOneLine(name)}`);
  const rows = entries.map(({ rgba }) => hexDigits([rgba[3], ...rgba.slice(0, 3)]).toUpperCase());
  return [...header, ...rows, ""].join("\r\n");
}
