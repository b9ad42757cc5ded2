import type { Rgba } from "@p5-atelier/core";
import { parse, parseHex } from "culori/fn";
import { clamp, clipToRgba, fromHsb, mapToRgba } from "./spaces";

const LONGEST_COLOR = 200;
/** Without a mark, four digits are more likely a year, or six that lost their leading zeros. */
const HEX = /^(?:(?:#|0x)?(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})|#[\da-f]{4})$/i;
/** p5's own notation, which CSS lacks. */
const HSB = /^hs[bv]a?\(([\d.]+),([\d.]+)%?,([\d.]+)%?(?:,([\d.]+))?\)$/;

/** Reads 3, 6 or 8 hex digits, alpha last, after an optional `#` or `0x`. */
export function parseHexColor(text: string): Rgba | undefined {
  const color = HEX.test(text) ? parseHex(text.replace(/^0x/i, "")) : undefined;
  return color && clipToRgba(color);
}

function parseHsb(text: string): Rgba | undefined {
  const match = HSB.exec(text.replace(/\s/g, ""));
  if (!match) return undefined;
  const values = [match[1], match[2], match[3], match[4] ?? "1"].map(Number);
  const [hue, saturation, brightness, alpha] = values;
  if (!values.every(Number.isFinite)) return undefined;
  return fromHsb(hue, saturation / 100, brightness / 100, clamp(alpha));
}

function parseCss(text: string): Rgba | undefined {
  try {
    const color = parse(text);
    if (!color) return undefined;
    const channels = Object.values(color).filter((value) => typeof value === "number");
    // Gamut mapping searches downwards from the chroma, which has to be a sane number.
    if (!channels.every((value) => Math.abs(value) < 1e6)) return undefined;
    return color.mode === "rgb" ? clipToRgba(color) : mapToRgba(color);
  } catch {
    // culori throws on some unfinished functions, such as "color(".
    return undefined;
  }
}

/** Reads hex digits, a CSS colour or p5's `hsb(…)`. Undefined if the text is none of them. */
export function parseColor(typed: string): Rgba | undefined {
  const text = typed.trim().toLowerCase();
  if (text.length > LONGEST_COLOR) return undefined;
  if (/^(#|0x|[\da-f]+$)/.test(text)) return parseHexColor(text);
  return parseHsb(text) ?? parseCss(text);
}
