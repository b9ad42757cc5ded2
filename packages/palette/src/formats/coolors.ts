import { opaqueHex } from "../color/format";
import type { PaletteData } from "../types";
import { readJsonColors } from "./json";
import { refuse } from "./refusal";

/** A link to Coolors or Poolors, alone or in a Windows shortcut. The group is its path. */
export const COOLORS_LINK =
  /^(?:\[InternetShortcut\]\s+URL=)?(?:https?:\/\/)?(?:www\.)?(?:coolors\.co|poolors\.com)\/([^\s?#]*)/i;

/** Reads the colours that the link itself spells out. Nothing is fetched. */
export function readCoolors(text: string): PaletteData {
  const links = text.trim().split(/\s(?=https?:)/, 2);
  if (links.length > 1) refuse("there are several links here. Give one palette at a time.");
  const segments = COOLORS_LINK.exec(links[0])?.[1].split("/") ?? [];
  const colors = segments.find((segment) => /^[\da-f]{6}(-|$)/i.test(segment))?.split("-");
  if (!colors?.every((color) => /^[\da-f]{6}$/i.test(color))) {
    refuse("the link should end in its colours, as coolors.co/264653-2a9d8f does.");
  }
  return { entries: readJsonColors(colors) };
}

export function writeCoolors({ entries }: PaletteData): string {
  return `https://coolors.co/${entries.map(({ rgba }) => opaqueHex(rgba)).join("-")}`;
}
