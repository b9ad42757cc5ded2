import { describeValue, type Rgba } from "@p5-atelier/core";
import { fullHex } from "../color/format";
import { parseColor } from "../color/parse";
import type { Entry, PaletteData } from "../types";
import { withOwnName } from "./groups";
import { limitCount, refuse, type Warn } from "./refusal";
import { readText } from "./text";
import { areAlike } from "./text-choice";

/** The start of a custom property, or of a Sass or Less variable. */
export const CSS_PROPERTY = /(?:^|[\s{;/])(?:--|[$@])[-\w\u0080-\uffff]{1,200}\s{0,200}:/;
const DECLARATION = /^(--|[$@])([-\w\u0080-\uffff]+)\s*:([^]*)$/;
const REFERENCE = /^(?:var\(\s*--|[$@])([-\w\u0080-\uffff]+)\s*(?:,([^]*))?\)?$/;
const COLOR_FUNCTION =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix|\.\w+)?|light-dark|lighten|darken|mix|fade|tint|shade)\(/i;
/** Themes for Tailwind often keep only the inside of an `hsl()`. */
const BARE_HSL = /^[\d.]+(deg)?\s+[\d.]+%\s+[\d.]+%$/;
const MAP_OR_LIST = /^\((?=[^]*#[\da-f]{3})|^#[\da-f]{3,8}([,\s]{1,9}#[\da-f]{3,8}){1,200}$/i;
const DEEPEST_REFERENCE = 16;
const LONGEST_VALUE = 1000;

function declarationsIn(text: string): [name: string, value: string, sigil: string][] {
  // A quoted word may be the key of a Sass map, but other strings could hide any punctuation.
  const code = text.replace(
    /\/\*[^]*?(\*\/|$)|"[^"\n]*"?|'[^'\n]*'?|(?<![^\s;])\/\/.*/g,
    (found) => (/^(["'])[-\w #]{1,80}\1$/.test(found) ? found : " "),
  );
  if (code.split("{").length > code.split("}").length) {
    refuse('the CSS is cut short: a "{" is never closed.');
  }
  const declarations: [string, string, string][] = [];
  // People leave out the semicolon at the end of a line.
  for (const part of code.split(/[;{}]|\n(?=[ \t]*(?:--|[$@])[-\w]{1,200}:)/)) {
    const match = DECLARATION.exec(part.trim());
    if (!match || (match[3].length > LONGEST_VALUE && !/^\s*\(/.test(match[3]))) continue;
    limitCount(declarations.push([match[2], match[3].replace(/!\s*\w+/g, "").trim(), match[1]]));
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
  const seen = new Map<string, { rgba: Rgba; spelling: string }>();
  for (const [name, written, sigil] of declarations) {
    const value = resolve(written, values);
    if (MAP_OR_LIST.test(value)) {
      const listed = readText(
        value.replace(/[$@][-\w]+/g, (variable) => resolve(variable, values)),
        warn,
      ).entries;
      for (const entry of listed)
        limitCount(entries.push({ ...entry, group: entry.group ?? name }));
      continue;
    }
    // A font weight of 700 is not a colour, though 700 in a hex list is.
    if (/^\d+$/.test(value) && value.length !== 6) continue;
    const rgba = parseColor(BARE_HSL.test(value) ? `hsl(${value})` : value);
    // Exporters give each colour again for Sass, or in another notation.
    const spelling = sigil + written.slice(0, 3).replace(/#.*/, "#");
    const earlier = seen.get(name);
    if (rgba && earlier && earlier.spelling !== spelling && areAlike(earlier.rgba, rgba)) continue;
    if (rgba && !earlier) seen.set(name, { rgba, spelling });
    if (rgba) entries.push({ name, rgba });
    else if (value.startsWith("#"))
      refuse(`${sigil}${name} is ${describeValue(value)}: not a colour.`);
    else if (COLOR_FUNCTION.test(value)) unread.push(name);
  }
  if (unread.length > 0) {
    warn(`skipped ${describeValue(unread)}, whose colours are computed or mistyped.`);
  }
  return withOwnName(entries);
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
