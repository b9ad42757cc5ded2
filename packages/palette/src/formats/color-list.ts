import { describeValue } from "@p5-atelier/core";
import { fullHex } from "../color/format";
import { parseColor, parseHexColor } from "../color/parse";
import { fromBytes } from "../color/spaces";
import type { Entry, PaletteData } from "../types";
import { linesOf, readLevels, refuseLine, type Line } from "./lines";
import { limitCount, refuse } from "./refusal";

/** A CSS function with its arguments, or a run of anything but separators, quotes and brackets. */
const WORD = /[a-z]{3,5}\([^()]{0,200}\)|#?[^\s#,;:=|"'`‘’“”[\]\-–—]+/gi;
const COMMENT = /^(;|sep=.?$|\/\/|#+\s+(?![\da-f]{3,8}\b)|#+$)/i;
const LONGEST_NAME = 200;
const ADVICE = "Write 3, 6 or 8 hex digits, or a CSS colour such as teal or rgb(0, 128, 128).";

interface Row extends Line {
  words: string[];
}

function splitRows(text: string): Row[] {
  let wordCount = 0;
  return linesOf(text)
    .filter((line) => !COMMENT.test(line.text))
    .map(({ text: typed, number }) => {
      // East Asian keyboards type full-width digits and commas.
      const plain = typed.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
      const line = plain.split(/\s\/\//, 1)[0];
      const words: string[] = [];
      for (const [word] of line.matchAll(WORD)) {
        words.push(word);
        // A name may add a few words to each colour.
        limitCount(++wordCount / 8);
      }
      return { text: line, number, words };
    })
    .filter(({ words }) => words.length > 0);
}

/** A colour that cannot be mistaken for a name, as `red`, `bad` and `100` can. */
function isUnmistakable(word: string): boolean {
  return /^(#|0x|[\da-f]{6,8}$)|\(/i.test(word) && parseColor(word) !== undefined;
}

/** A slip of the hand such as `#12345` or `ff00o0`, which must not pass for a name. */
function isMistyped(word: string): boolean {
  if (/^(#|0x)|^[a-z]{3,5}\(/i.test(word)) return true;
  const strays = word.replace(/[\da-f]/gi, "").length;
  return word.length >= 5 && word.length <= 9 && strays <= 2 && /\d|(.)\1\1/.test(word);
}

/** A title or column headings above the colours. One unknown word alone may be a typing error. */
function isHeading({ words }: Row): boolean {
  if (words.some((word) => isUnmistakable(word) || isMistyped(word))) return false;
  if (words.length === 1) return /^(hex|colou?rs?|palette|swatches)$/i.test(words[0]);
  return words.filter((word) => !parseColor(word) && !/^\d+$/.test(word)).length > words.length / 2;
}

function isLevel(word: string): boolean {
  return /^\d{1,3}$/.test(word) && Number(word) <= 255;
}

/** The columns of red, green and blue, if the headings name all three. */
function channelColumns(headings: string[]): number[] | undefined {
  const columns = [/^r(ed)?$/i, /^g(reen)?$/i, /^b(lue)?$/i].map((name) =>
    headings.findIndex((heading) => name.test(heading)),
  );
  return columns.includes(-1) ? undefined : columns;
}

/** A table whose headings say where the decimal red, green and blue are. */
function readChannelTable(heading: Row, rows: Row[]): Entry[] | undefined {
  const separator = /[,;\t]/.exec(heading.text)?.[0] ?? /\s+/;
  const cellsOf = ({ text }: Row): string[] =>
    text.split(separator).map((cell) => cell.replaceAll('"', "").trim());
  const headings = cellsOf(heading);
  const columns = channelColumns(headings);
  // "red, green, blue" is also a list of three colours.
  if (!columns || !rows.some((row) => row.words.some(isLevel))) return undefined;
  const nameColumn = headings.findIndex((title) => /^name$/i.test(title));
  return rows.map((row) => {
    const cells = cellsOf(row);
    const levels = columns.map((column) => cells[column] ?? "");
    if (cells.length > headings.length || !levels.every(isLevel)) {
      refuseLine(row, "should have whole numbers from 0 to 255 under red, green and blue.");
    }
    const [red, green, blue] = levels.map(Number);
    return { rgba: fromBytes(red, green, blue), name: cells[nameColumn] };
  });
}

/** Rows of decimal `red green blue` and perhaps a name, which could pass for 3-digit hex. */
function readDecimalRows(rows: Row[]): Entry[] | undefined {
  const levels = rows.flatMap((row) => row.words.slice(0, 3));
  const isDashed = rows.some((row) => /^\d+-/.test(row.text));
  if (isDashed || levels.length < 3 * rows.length || !levels.every(isLevel)) return undefined;
  if (levels.every((word) => /^(\d)\1\1$/.test(word))) return undefined;
  if (levels.every((word) => word.length === 3)) {
    refuseLine(rows[0], "could be hex colours or RGB levels. Add # to each, or write rgb(…).");
  }
  return rows.map((row) => {
    const { rgba, rest } = readLevels(row, 3);
    if (/^\d/.test(rest)) refuseLine(row, "should hold one colour: red, green and blue.");
    return { rgba, name: rest };
  });
}

/** The first cell of a row that holds any text. */
function firstCell(text: string): string | undefined {
  const cell = /"([^"]+)"|[^\s,;:=|"'`[\]\-–—][^,;\t|]*/.exec(text.replaceAll('""', ""));
  return cell?.[1] ?? cell?.[0].slice(0, LONGEST_NAME).replace(/[\s:='`\-–—]+$/, "");
}

/** One colour on each row, with its name before or after it. */
function readNamedRows(rows: Row[]): Entry[] | undefined {
  const entries: Entry[] = [];
  const labels: string[][] = [];
  for (const { text, words } of rows) {
    const [color, ...others] = words.filter(isUnmistakable);
    const label = words.filter((word) => word !== color);
    const rgba = color && others.length === 0 ? parseColor(color) : undefined;
    if (!rgba || label.some(isMistyped)) return undefined;
    entries.push({ rgba, name: label.length > 0 ? firstCell(text.replace(color, "")) : undefined });
    labels.push(label);
  }
  // Short colours may stand beside long ones. They are names only if the rows form a table.
  const words = labels.flat();
  if (!words.every((word) => parseColor(word))) return rows.length > 1 ? entries : undefined;
  const isTable = rows.length > 1 && labels.every((label) => label.length > 0);
  return isTable && !words.some((word) => /[a-f]/i.test(word) && parseHexColor(word))
    ? entries
    : undefined;
}

function readEveryWord(rows: Row[]): Entry[] {
  limitCount(rows.reduce((count, row) => count + row.words.length, 0));
  return rows.flatMap(({ words, number }) =>
    words.map((word) => ({
      rgba:
        parseColor(word) ??
        refuse(`${describeValue(word)} on line ${number} is not a colour. ${ADVICE}`),
    })),
  );
}

/** Reads colours as people type and paste them. A word that is no colour is never dropped unseen. */
export function readColorList(text: string): PaletteData {
  const rows = splitRows(text);
  // A title, and under it the column headings.
  for (let count = 0; count < 2 && rows.length > 1; count++) {
    const entries = readChannelTable(rows[0], rows.slice(1));
    if (entries) return { entries };
    if (isHeading(rows[0])) rows.shift();
  }
  if (rows.length === 0) return { entries: [] };
  return { entries: readDecimalRows(rows) ?? readNamedRows(rows) ?? readEveryWord(rows) };
}

/** Writes Lospec's hex list. With any alpha, `#` marks the rows as not being Paint.NET's. */
export function writeHexList({ entries }: PaletteData): string {
  const rows = entries.map(({ rgba }) => fullHex(rgba));
  const mark = rows.some((row) => row.length > 6) ? "#" : "";
  return rows.map((row) => `${mark}${row}\n`).join("");
}
