// Finds the colours in any text, and takes the rest for labels. The stages are in the text-* files.
import { fullHex } from "../color/format";
import type { Entry, PaletteData } from "../types";
import { alphaOrderOf, parseAlphaFirst } from "./alpha-order";
import { channelReader } from "./channels";
import { withOwnName } from "./groups";
import { linesOf } from "./lines";
import { readLinks } from "./links";
import { limitCount, refuse, type Warn } from "./refusal";
import { areAlike, chooseColors, type Find } from "./text-choice";
import { labelled } from "./text-labels";
import { pageOf, type Page } from "./text-page";
import { readLevelRows, readTable } from "./text-table";
import { tokensOf, type Token } from "./text-tokens";

/** Settles what can be told only from all the colours together. */
function resolve(tokens: Token[], { code }: Page, warn: Warn, isAlphaLast: boolean): void {
  const numbered = tokens.filter(({ channels }) => channels);
  if (numbered.length > 0 && /colorMode\(\s*(\w+\.)?(?!RGB\s*(,\s*255\s*)?\))[A-Z]/.test(code)) {
    refuse(
      "this code changes colorMode, so its numbers are not red, green and blue. Paste hex colours.",
    );
  }
  const read = channelReader(
    numbered.map(({ channels }) => channels!),
    warn,
  );
  for (const token of numbered) token.rgba = read(token.channels!);
  if (isAlphaLast) return;
  const hasAlphaFirst = alphaOrderOf(
    tokens.map(({ text }) => text),
    warn,
  );
  for (const token of tokens)
    if (hasAlphaFirst(token.text)) token.rgba = parseAlphaFirst(token.text);
}

/** Exporters give a palette several times over, in blocks, each for another language. */
function withoutRepeats({ code }: Page, finds: readonly Find[], entries: Entry[]): Entry[] {
  const startsBlock = (index: number): boolean =>
    /\n\s*\n/.test(code.slice(finds[index - 1].last.end, finds[index].first.start).slice(0, 500));
  const size = finds.findIndex((_, index) => index > 0 && startsBlock(index));
  if (size < 2 || finds.length % size !== 0) return entries;
  const dressOf = ({ first }: Find): string => first.text + first.before.slice(-1);
  const repeats = finds.every(
    ({ rgba }, index) =>
      areAlike(rgba, finds[index % size].rgba) &&
      (index === 0 || index % size > 0 || startsBlock(index)),
  );
  if (!repeats || finds.every((find, index) => dressOf(find) === dressOf(finds[index % size])))
    return entries;
  return entries.slice(0, size).map(({ rgba }, index) => ({
    rgba,
    name: entries.find((entry, other) => other % size === index && entry.name)?.name,
  }));
}

function read(text: string, warn: Warn, isAlphaLast: boolean): PaletteData {
  const page = pageOf(text);
  const lines = linesOf(page.code);
  // The headings may be under a title.
  for (let skipped = 0; skipped < Math.min(3, lines.length - 1); skipped++) {
    const entries = readTable(lines.slice(skipped), warn);
    if (entries) return withOwnName(entries);
    if (/#[\da-f]{3}|[\da-f]{6}/i.test(lines[skipped].text)) break;
  }
  const tokens = tokensOf(page);
  if (!tokens.some(({ kind }) => ["marked", "tuple", "bare", "broken"].includes(kind))) {
    if (page.links.length > 0 && (tokens.length === 0 || tokens.some(({ rgba }) => !rgba)))
      return { entries: readLinks(page.links) };
    const entries = lines.length > 0 ? readLevelRows(lines, warn) : [];
    if (entries) return { entries };
  }
  resolve(tokens, page, warn, isAlphaLast);
  const finds = chooseColors(tokens, warn);
  limitCount(finds.length);
  return withOwnName(withoutRepeats(page, finds, labelled(page, finds)));
}

/** Reads colours as people type and paste them. */
export function readText(text: string, warn: Warn): PaletteData {
  return read(text, warn, false);
}

/** The same, but eight digits always have alpha last. */
export function readHexList(text: string, warn: Warn): PaletteData {
  return read(text, warn, true);
}

/** Writes Lospec's hex list. With any alpha, `#` marks the rows as not being Paint.NET's. */
export function writeHexList({ entries }: PaletteData): string {
  const rows = entries.map(({ rgba }) => fullHex(rgba));
  const mark = rows.some((row) => row.length > 6) ? "#" : "";
  return rows.map((row) => `${mark}${row}\n`).join("");
}
