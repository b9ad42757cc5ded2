// Telling a mistyped colour from a label, and saying what went wrong with it.
import { describeValue, didYouMean } from "@p5-atelier/core";
import { colorsNamed } from "culori/fn";
import { refuse, type Warn } from "./refusal";

const ADVICE = "Write 3, 6 or 8 hex digits, or a CSS colour such as teal or rgb(0, 128, 128).";
const SPREADSHEET_ADVICE = "Format the column as text, or put # before each colour.";

/** A slip of the hand such as `ff00o0` or `2a9d8`. Names such as `Coffee` and `Blue1` are not. */
export function isNearlyHex(word: string): boolean {
  const strays = word.replace(/[\da-f]/gi, "").length;
  const digits = word.replace(/\D/g, "").length;
  if (word.length < 5 || word.length > 9 || /^\p{Lu}\p{Ll}{2,}\d*$/u.test(word)) return false;
  return (strays <= 1 && (digits > 0 || /(.)\1\1/.test(word))) || (strays === 2 && digits > 2);
}

/** A word such as `gren`. */
export function isNearlyNamed(word: string): boolean {
  if (!/^[a-z]{3,20}$/.test(word)) return false;
  const guess = didYouMean(word, Object.keys(colorsNamed));
  return guess !== undefined && guess[0] === word[0] && Math.abs(guess.length - word.length) <= 1;
}

/** What a spreadsheet makes of hex digits that look like a number: 001122 or 2646e3. */
export function isEatenNumber(word: string): boolean {
  return /^(\d{1,2}|\d{4,5}|\d+(\.\d+)?e\+\d+)$/i.test(word);
}

/** `place` is such as "on line 3". */
export function refuseColor(word: string, place: string, amongHex: boolean = false): never {
  const start = `${describeValue(word)} ${place} is not a colour.`;
  if (!amongHex || !isEatenNumber(word)) refuse(`${start} ${ADVICE}`);
  const cause = /e/i.test(word)
    ? "A spreadsheet has probably read its hex digits as a power of ten."
    : `A spreadsheet has probably dropped the leading zeros of ${word.padStart(6, "0")}.`;
  return refuse(`${start} ${cause} ${SPREADSHEET_ADVICE}`);
}

/** For three digits among colours of six. */
export function warnIfEaten(word: string, place: string, warn: Warn): void {
  if (!/^[1-9]\d\d$/.test(word)) return;
  const problem = `"${word}" ${place} was read as #${word}, but a spreadsheet may have dropped the leading zeros of 000${word}.`;
  warn(`${problem} ${SPREADSHEET_ADVICE}`);
}
