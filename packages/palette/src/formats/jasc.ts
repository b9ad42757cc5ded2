import { toByte } from "../color/spaces";
import type { PaletteData } from "../types";
import { linesOf, readLevels, refuseLine } from "./lines";
import { refuse, type Warn } from "./refusal";

export const JASC_HEADER = /^\s*JASC-PAL/i;

/** Reads a Paint Shop Pro palette. A fourth number in a row is alpha. */
export function readJasc(text: string, warn: Warn): PaletteData {
  if (!JASC_HEADER.test(text)) refuse('this is not a JASC file: it lacks the line "JASC-PAL".');
  const lines = linesOf(text).filter((line) => !/^[#;]/.test(line.text));
  if (lines.length < 3) refuse("the JASC file is cut short: it ends within its header.");
  const [, version, countLine, ...rows] = lines;
  if (!/^0?100$/.test(version.text)) refuseLine(version, "should be the version, 0100.");
  if (!/^\d+$/.test(countLine.text)) refuseLine(countLine, "should be the number of colours.");
  const count = Number(countLine.text);
  const tally = `it announces ${count} colours and lists ${rows.length}`;
  if (count > rows.length) refuse(`the JASC file is cut short or damaged: ${tally}.`);
  if (count < rows.length) warn(`the JASC file was read to its end, though ${tally}.`);

  const entries = rows.map((row) => {
    const opaque = readLevels(row, 3);
    const { rgba, rest } = /^\d/.test(opaque.rest) ? readLevels(row, 4) : opaque;
    if (/^[^#;]/.test(rest)) refuseLine(row, "should hold one colour and nothing else.");
    return { rgba };
  });
  return { entries };
}

export function writeJasc({ entries }: PaletteData): string {
  const rows = entries.map(({ rgba }) => rgba.slice(0, 3).map(toByte).join(" "));
  return ["JASC-PAL", "0100", entries.length, ...rows, ""].join("\r\n");
}
