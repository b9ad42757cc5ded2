// Tables of red, green and blue bytes: Photoshop's .act, and the raw .pal of games and emulators.
import { fromBytes } from "../color/spaces";
import type { PaletteData } from "../types";
import { hasSignature } from "./binary";
import { limitCount, refuse, type Warn } from "./refusal";

const TABLE_BYTES = 768;
/** With a count of colours, and the index of a transparent one. */
const COUNTED_BYTES = 772;
/** With a spare byte after each colour. */
const PADDED_BYTES = 1024;
const BRIGHTEST_VGA = 63;

function isPadded(bytes: Uint8Array): boolean {
  return bytes.length === PADDED_BYTES && bytes.every((byte, index) => index % 4 < 3 || byte === 0);
}

function couldBeText(bytes: Uint8Array): boolean {
  const count = (test: (byte: number) => boolean): number => bytes.filter(test).length;
  const zeros = count((byte) => byte === 0);
  const typed = count((byte) => (byte >= 32 && byte < 127) || [9, 10, 13].includes(byte));
  const hasMark =
    hasSignature(bytes, "\xff\xfe") ||
    hasSignature(bytes, "\xfe\xff") ||
    hasSignature(bytes, "\0\0\xfe\xff");
  if (hasMark && zeros > bytes.length / 4) return true;
  const hasControls = count((byte) => byte > 0 && byte < 32 && ![9, 10, 13, 26].includes(byte)) > 0;
  const hasBreaks = bytes.some((byte) => [10, 13, 32, 44, 45].includes(byte));
  return (
    !hasControls && hasBreaks && typed > Math.max(0.6 * (bytes.length - zeros), bytes.length / 3)
  );
}

/** These files have no signature. They are known by their length, and by not being text. */
export function isColorTable(bytes: Uint8Array): boolean {
  const hasCount = bytes.length === COUNTED_BYTES && 256 * bytes[768] + bytes[769] <= 256;
  return (bytes.length === TABLE_BYTES || hasCount || isPadded(bytes)) && !couldBeText(bytes);
}

export function readColorTable(bytes: Uint8Array, warn: Warn): PaletteData {
  const stride = isPadded(bytes) ? 4 : 3;
  const isCounted = bytes.length === COUNTED_BYTES;
  const count = isCounted ? 256 * bytes[768] + bytes[769] || 256 : bytes.length / stride;
  if (!Number.isInteger(count) || count * stride > bytes.length) {
    refuse("the colour table is cut short or damaged: it should have three bytes for each colour.");
  }
  limitCount(count);
  const brightest = bytes.reduce((most, byte) => Math.max(most, byte), 0);
  const isVga = bytes.length === TABLE_BYTES && brightest === BRIGHTEST_VGA;
  if (isVga)
    warn(
      "no level in the table is above 63, so it was read as a VGA palette, in which 63 is full strength.",
    );
  const levelAt = (index: number): number =>
    isVga ? Math.round((bytes[index] * 255) / BRIGHTEST_VGA) : bytes[index];
  const entries = Array.from({ length: count }, (_, index) => ({
    rgba: fromBytes(
      levelAt(stride * index),
      levelAt(stride * index + 1),
      levelAt(stride * index + 2),
    ),
  }));
  return { entries };
}
