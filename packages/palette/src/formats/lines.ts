import { describeValue, type Rgba } from "@p5-atelier/core";
import { fromBytes } from "../color/spaces";
import { MAX_COLORS } from "../limits";
import { limitCount, refuse } from "./refusal";

/** A line that is not blank, trimmed, with its number in the file. */
export interface Line {
  text: string;
  number: number;
}

/** Room for a header, and for a comment above every colour. */
const MAX_LINES = 2 * MAX_COLORS + 100;

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trim();
    // A spreadsheet writes an empty row as its separators.
    if (/[^\s,;]/.test(line)) lines.push({ text: line, number });
    if (lines.length > MAX_LINES) limitCount(lines.length);
    start = end + 1;
  }
  return lines;
}

export function refuseLine({ text, number }: Line, problem: string): never {
  return refuse(`line ${number}, ${describeValue(text)}, ${problem}`);
}

/** Reads `count` levels from 0 to 255 at the start of a line, and returns the rest of it too. */
export function readLevels(line: Line, count: 3 | 4): { rgba: Rgba; rest: string } {
  const levels: number[] = [];
  let rest = line.text;
  while (levels.length < count) {
    const match = /^(\d+)(?:[,;]\s*|\s+|$)/.exec(rest);
    if (!match || Number(match[1]) > 255) {
      const channels = count === 4 ? "red, green, blue and alpha" : "red, green and blue";
      refuseLine(line, `should give ${channels} as whole numbers from 0 to 255.`);
    }
    levels.push(Number(match[1]));
    rest = rest.slice(match[0].length);
  }
  return { rgba: fromBytes(levels[0], levels[1], levels[2], levels[3]), rest };
}

/** The palette's name from a header line: GIMP's `Name:`, or Lospec's `Palette Name:` comment. */
export function nameIn(lines: Line[]): string | undefined {
  const header = /^(?:[#;]\s*Palette )?Name\s*:/i;
  return lines
    .find(({ text }) => header.test(text))
    ?.text.replace(header, "")
    .trim();
}

/** A name that cannot start a new line, and so cannot pass for a colour. */
export function onOneLine(name: string): string {
  return name.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();
}
