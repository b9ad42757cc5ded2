import { describeValue } from "@p5-atelier/core";
import { fullHex } from "../color/format";
import { parseColor } from "../color/parse";
import type { Entry, PaletteData } from "../types";
import { withOwnName } from "./groups";
import { colorsInJson, markNumericKeys } from "./json-tree";
import { limitCount, refuse, type Warn } from "./refusal";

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

/** Reads Lospec's `{ name, author, colors }`, or any other JSON that holds colours. */
export function readJson(text: string, warn: Warn): PaletteData {
  const json = parseJson(markNumericKeys(text));
  const { name, author, colors, colours, pluginVersion } = fieldsOfJson(json);
  const list = colors ?? colours;
  const isLospec =
    Array.isArray(list) && author !== undefined && list.every((color) => typeof color === "string");
  // Sketch's channels always run to 1, so there is nothing to doubt.
  const entries = isLospec
    ? readJsonColors(list)
    : colorsInJson(json, pluginVersion ? () => undefined : warn);
  if (entries.length === 0) {
    const given = Array.isArray(json) ? json : list;
    if (Array.isArray(given)) readJsonColors(given);
    else refuse('the JSON is not a palette: it has no "colors" list, and no colours elsewhere.');
  }
  const palette = withOwnName(entries);
  return { ...palette, name: textOrNothing(name) ?? palette.name, author: textOrNothing(author) };
}

export function writeJson({ name = "", author = "", entries }: PaletteData): string {
  const colors = entries.map(({ rgba }) => fullHex(rgba));
  return `${JSON.stringify({ name, author, colors }, null, 2)}\n`;
}
