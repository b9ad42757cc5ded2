import { describeValue } from "@p5-atelier/core";
import { fullHex } from "../color/format";
import { parseColor } from "../color/parse";
import type { Entry, PaletteData } from "../types";
import { limitCount, refuse } from "./refusal";

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`the JSON is cut short or damaged (${(error as Error).message}).`);
  }
}

/** The fields of a JSON object. Any other value has none. */
export function fieldsOfJson(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

export function textOrNothing(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** Reads a list of colour strings, or of objects with a `hex` or `color` and perhaps a `name`. */
export function readJsonColors(colors: unknown): Entry[] {
  if (!Array.isArray(colors)) refuse('the JSON is not a palette: it has no "colors" list.');
  limitCount(colors.length);
  return colors.map((item: unknown, index) => {
    const { hex, color, name } = fieldsOfJson(item);
    const value = hex ?? color ?? item;
    const rgba =
      parseColor(textOrNothing(value) ?? "") ??
      refuse(
        `colour ${index + 1} in the JSON, ${describeValue(value)}, is not a hex or CSS colour.`,
      );
    return { rgba, name: textOrNothing(name) };
  });
}

/** Reads Lospec's `{ name, author, colors }`, or a bare list of colours. */
export function readJson(text: string): PaletteData {
  const json = parseJson(text);
  const { name, author, colors, colours } = fieldsOfJson(json);
  const entries = readJsonColors(Array.isArray(json) ? json : (colors ?? colours));
  return { name: textOrNothing(name), author: textOrNothing(author), entries };
}

export function writeJson({ name = "", author = "", entries }: PaletteData): string {
  const colors = entries.map(({ rgba }) => fullHex(rgba));
  return `${JSON.stringify({ name, author, colors }, null, 2)}\n`;
}
