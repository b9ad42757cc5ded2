import type { Rgba } from "@p5-atelier/core";
import { parseHexColor } from "../color/parse";
import type { Warn } from "./refusal";

const EIGHT_DIGITS = /^(#|0x)?([\da-f]{8})$/i;

/** Reads `AARRGGBB` or `ARGB`, or digits with no alpha. */
export function parseAlphaFirst(text: string): Rgba | undefined {
  const digits = text.trim().replace(/^(#|0x)/i, "");
  const cut = digits.length % 4 === 0 ? digits.length / 4 : 0;
  return parseHexColor(`#${digits.slice(cut)}${digits.slice(0, cut)}`);
}

/**
 * Says whether a word has eight digits with alpha first. CSS puts it last, while Processing,
 * Flutter and Android put it first. All the words decide together, by where the opaque FF stands.
 */
export function alphaOrderOf(words: readonly string[], warn: Warn): (word: string) => boolean {
  const markOf = (word: string): string | undefined =>
    EIGHT_DIGITS.exec(word)?.[1]?.toLowerCase() ?? (EIGHT_DIGITS.test(word) ? "" : undefined);
  const first = new Set<string | undefined>();
  for (const mark of ["0x", "#", ""]) {
    const all = words.filter((word) => markOf(word) === mark).map((word) => word.slice(-8));
    if (all.length === 0) continue;
    const leading = all.filter((digits) => /^ff/i.test(digits)).length;
    const trailing = all.filter((digits) => /ff$/i.test(digits)).length;
    const isAlike = all.every(
      (digits) => /^ff.*ff$/i.test(digits) && digits === digits[0].repeat(8),
    );
    if (mark === "0x") {
      if (leading >= trailing) first.add(mark);
      const isSure =
        isAlike || (leading !== trailing && Math.max(leading, trailing) === all.length);
      if (!isSure)
        warn(
          `0x colours of 8 digits were read with alpha ${first.has(mark) ? "first" : "last"}. To be sure, write #rrggbbaa.`,
        );
      continue;
    }
    // A palette of reds that each have another alpha is rarer than one from Android.
    const alphas = new Set(all.map((digits) => digits.slice(6)));
    const isShouted = all.every((digits) => digits.startsWith("FF"));
    if (leading === all.length && alphas.size > (isShouted ? 1 : 2)) {
      first.add(mark);
      warn(
        '8-digit colours all begin with FF, and were read with alpha first. If it is last, pass { format: "hex" }.',
      );
    }
  }
  return (word) => markOf(word) !== undefined && first.has(markOf(word));
}
