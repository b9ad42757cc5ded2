import type { Entry, PaletteData } from "../types";

/** Whether a key or a heading only says that colours follow. */
export function isWrapper(key: string): boolean {
  return /^(colou?rs?|palettes?|swatch(es)?|theme|extend|tokens|groups|values?|hex|rgb|items|data|exports|default|shades)$/i.test(
    key,
  );
}

/** A group that holds every colour is the palette itself. */
export function withOwnName(entries: Entry[]): PaletteData {
  const name = entries[0]?.group;
  if (!name || entries.some(({ group }) => group !== name)) return { entries };
  return { name, entries: entries.map((entry) => ({ ...entry, group: undefined })) };
}
