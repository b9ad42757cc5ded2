import { describeValue } from "@p5-atelier/core";
import { fullHex } from "../color/format";
import { parseColor } from "../color/parse";
import type { Entry, PaletteData } from "../types";
import { limitCount, refuse, type Warn } from "./refusal";

/** The start of a custom property, or of a Sass variable. */
export const CSS_PROPERTY = /(?:^|[\s{;/])(?:--|\$)[-\w\u0080-\uffff]{1,200}\s{0,200}:/;
const DECLARATION = /^(?:--|\$)([-\w\u0080-\uffff]+)\s*:([^]*)$/;
const REFERENCE = /^(?:var\(\s*--|\$)([-\w\u0080-\uffff]+)\s*(?:,([^]*))?\)?$/;
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\(/i;
/** Themes for Tailwind often keep only the inside of an `hsl()`. */
const BARE_HSL = /^[\d.]+(deg)?\s+[\d.]+%\s+[\d.]+%$/;
const DEEPEST_REFERENCE = 16;
const LONGEST_VALUE = 1000;

function declarationsIn(text: string): [name: string, value: string][] {
  const code = text.replace(/\/\*[^]*?(\*\/|$)|"[^"\n]*"?|'[^'\n]*'?|(?<![^\s;])\/\/.*/g, " ");
  if (code.split("{").length > code.split("}").length) {
    refuse('the CSS is cut short: a "{" is never closed.');
  }
  const declarations: [string, string][] = [];
  // People leave out the semicolon at the end of a line.
  for (const part of code.split(/[;{}]|\n(?=[ \t]*(?:--|\$)[-\w]{1,200}:)/)) {
    const match = DECLARATION.exec(part.trim());
    if (!match || match[2].length > LONGEST_VALUE) continue;
    limitCount(declarations.push([match[1], match[2].replace(/!\s*\w+/g, "").trim()]));
  }
  return declarations;
}

/** Follows `var()` to a value. A loop or a dead end gives nothing. */
function resolve(start: string, values: Map<string, string>): string {
  let value = start;
  for (let depth = 0; depth < DEEPEST_REFERENCE; depth++) {
    const match = REFERENCE.exec(value);
    if (!match) return value;
    value = values.get(match[1]) ?? match[2]?.slice(0, -1).trim() ?? "";
  }
  return "";
}

/** Reads the custom properties that hold colours, in order. Lengths, fonts and so on are passed by. */
export function readCss(text: string, warn: Warn): PaletteData {
  const declarations = declarationsIn(text);
  const values = new Map<string, string>();
  for (const [name, value] of declarations) if (!values.has(name)) values.set(name, value);
  const entries: Entry[] = [];
  const unread: string[] = [];
  for (const [name, written] of declarations) {
    const value = resolve(written, values);
    // A font weight of 700 is not a colour, though 700 in a hex list is.
    if (/^\d+$/.test(value) && value.length !== 6) continue;
    const rgba = parseColor(BARE_HSL.test(value) ? `hsl(${value})` : value);
    if (rgba) entries.push({ name, rgba });
    else if (value.startsWith("#")) refuse(`--${name} is ${describeValue(value)}: not a colour.`);
    else if (COLOR_FUNCTION.test(value)) unread.push(name);
  }
  if (unread.length > 0) {
    warn(`skipped ${describeValue(unread)}, whose colours are computed or mistyped.`);
  }
  return { entries };
}

/** Writes a `:root` rule. In names, whatever an identifier cannot hold becomes a hyphen. */
export function writeCss({ entries }: PaletteData): string {
  const taken = new Set<string>();
  const rows = entries.map(({ name = "", rgba }, index) => {
    const words = name.slice(0, 100).match(/[-\p{L}\p{M}\p{N}_]+/gu);
    let property = words?.join("-") ?? `color-${index + 1}`;
    while (taken.has(property)) property += `-${index + 1}`;
    taken.add(property);
    return `  --${property}: #${fullHex(rgba)};\n`;
  });
  return `:root {\n${rows.join("")}}\n`;
}
