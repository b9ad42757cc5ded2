import { describeValue } from "@p5-atelier/core";
import { convertRgbToHsv } from "culori/fn";
import { zipSync } from "fflate";
import { clamp, fromHsb, mapToRgba, roundToBytes, toCulori } from "../color/spaces";
import { MEGABYTE } from "../limits";
import type { Entry, PaletteData } from "../types";
import { decodeText } from "./decode";
import { fieldsOfJson, parseJson, textOrNothing } from "./json";
import { limitCount, refuse, type Warn } from "./refusal";
import { unzipFile } from "./zip";

const SLOTS = 30;
const DISPLAY_P3 = 1;
/** Real files take a few kilobytes, or a megabyte or so with a printer's colour profile. */
const MAX_JSON_BYTES = 8 * MEGABYTE;

function readSlot(slot: unknown, position: number, wideProfiles: ReadonlySet<unknown>): Entry {
  const fields = fieldsOfJson(slot);
  const [hue, saturation, brightness, alpha] = ["hue", "saturation", "brightness", "alpha"].map(
    (key) => {
      const value = fields[key] ?? (key === "alpha" ? 1 : undefined);
      if (typeof value === "number" && Math.abs(value - 0.5) < 0.6) return value;
      return refuse(`Procreate swatch ${position} has the ${key} ${describeValue(value)}.`);
    },
  );
  const levels = fromHsb(hue * 360, saturation, brightness, clamp(alpha));
  const isWide = fields.colorSpace === DISPLAY_P3 || wideProfiles.has(fields.colorProfile);
  const rgba = roundToBytes(isWide ? mapToRgba({ ...toCulori(levels), mode: "p3" }) : levels);
  return { rgba, name: textOrNothing(fields.name) };
}

/** Reads a Procreate `.swatches` archive. */
export function readProcreate(bytes: Uint8Array, warn: Warn): PaletteData {
  const content =
    unzipFile(bytes, /(^|\/)swatches\.json$/i, MAX_JSON_BYTES) ??
    refuse(
      "this zip archive has no Swatches.json, so it is not a Procreate palette, nor is it one of Krita's. Unpack it.",
    );
  const json = parseJson(decodeText(content, warn));
  const { name, swatches, colorProfiles } = fieldsOfJson(Array.isArray(json) ? json[0] : json);
  if (!Array.isArray(swatches)) refuse("the Procreate file has no list of swatches.");
  limitCount(swatches.length);
  const profiles = (Array.isArray(colorProfiles) ? colorProfiles : []).map(fieldsOfJson);
  const wideProfiles = new Set(
    profiles
      .filter(({ iccName, hash }) => hash && /P3/.test(textOrNothing(iccName) ?? ""))
      .map(({ hash }) => hash),
  );
  return {
    name: textOrNothing(name),
    entries: swatches.flatMap((slot, index) =>
      slot === null ? [] : [readSlot(slot, index + 1, wideProfiles)],
    ),
  };
}

/** Writes only the fields that every real file has: the format is undocumented, and the app frail. */
export function writeProcreate({ name, entries }: PaletteData, warn: Warn): Uint8Array {
  if (entries.length > SLOTS) {
    warn(`Procreate holds ${SLOTS} colours, so the last ${entries.length - SLOTS} are left out.`);
  }
  const swatches = Array.from({ length: SLOTS }, (_, index) => {
    if (index >= entries.length) return null;
    const { rgba } = entries[index];
    const { h = 0, s, v } = convertRgbToHsv(toCulori(rgba));
    return { hue: h / 360, saturation: s, brightness: v, alpha: rgba[3], colorSpace: 0 };
  });
  const json = JSON.stringify([{ name: name || "Palette", swatches }], null, 2);
  // A fixed date makes equal palettes equal files.
  return zipSync(
    { "Swatches.json": new TextEncoder().encode(json) },
    { mtime: "2020-01-01T12:00" },
  );
}
