import { isOpaque } from "../color/format";
import { toByte } from "../color/spaces";
import type { PaletteData } from "../types";
import { linesOf, nameIn, onOneLine, readLevels } from "./lines";
import { refuse, type Warn } from "./refusal";

export const GPL_HEADER = /^\s*GIMP\s+Palette/i;

/** Reads a GIMP palette, as Inkscape, Krita, Aseprite and Lospec also write it. */
export function readGpl(text: string, warn: Warn): PaletteData {
  if (!GPL_HEADER.test(text)) refuse('this is not a GPL file: it lacks the line "GIMP Palette".');
  const lines = linesOf(text).slice(1);
  // Without this line of Aseprite's, a fourth number is a name.
  const hasAlpha = lines.some((line) => /^Channels\s*:\s*RGBA/i.test(line.text));
  const entries = lines
    .filter((line) => !/^(#|(Name|Columns|Channels)\s*:)/i.test(line.text))
    .map((line) => {
      const { rgba, rest } = readLevels(line, hasAlpha ? 4 : 3);
      return { rgba, name: rest };
    });
  const stated = Number(/^#Colors: *(\d+)/m.exec(text)?.[1]);
  if (stated > entries.length) {
    warn(`the GPL file lists ${entries.length} of ${stated} colours, and may be cut short.`);
  }
  return { name: nameIn(lines), entries };
}

export function writeGpl({ name, entries }: PaletteData): string {
  const hasAlpha = !entries.every(({ rgba }) => isOpaque(rgba));
  const rows = entries.map((entry) => {
    const levels = entry.rgba.slice(0, hasAlpha ? 4 : 3).map((channel) => toByte(channel));
    const columns = levels.map((level) => String(level).padStart(3)).join(" ");
    return `${columns}\t${onOneLine(entry.name ?? "")}`.trimEnd();
  });
  const header = ["GIMP Palette"];
  if (hasAlpha) header.push("Channels: RGBA");
  if (name) header.push(`Name: ${onOneLine(name)}`);
  return [...header, "#", ...rows, ""].join("\n");
}
