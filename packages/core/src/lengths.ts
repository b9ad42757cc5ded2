// The one grammar of lengths and paper sizes. It reads, and leaves errors to its callers.
import { didYouMean } from "./errors";

/** A unit that lengths can be written in. */
export type LengthUnit = "px" | "in" | "cm" | "mm" | "pt";

/** A length as it was written. */
export interface Measure {
  amount: number;
  unit: LengthUnit;
}

/** A size as it was written. */
export interface PaperSize {
  width: Measure;
  height: Measure;
  /** Set for a name such as `"A4"`. `"any"` if neither "portrait" nor "landscape" went with it. */
  orientation?: "portrait" | "landscape" | "any";
}

const UNITS: Record<string, LengthUnit> = {
  px: "px",
  in: "in",
  inch: "in",
  inches: "in",
  cm: "cm",
  mm: "mm",
  pt: "pt",
};
const UNITS_PER_INCH = { in: 1, cm: 2.54, mm: 25.4, pt: 72 };
const CSS_PIXELS_PER_INCH = 96;

/** ISO 216 and North American sizes, upright. */
const PAPERS: Record<string, [width: number, height: number, unit: LengthUnit]> = {
  letter: [8.5, 11, "in"],
  legal: [8.5, 14, "in"],
  tabloid: [11, 17, "in"],
  "half letter": [5.5, 8.5, "in"],
  "quarter letter": [4.25, 5.5, "in"],
  a0: [841, 1189, "mm"],
  a1: [594, 841, "mm"],
  a2: [420, 594, "mm"],
  a3: [297, 420, "mm"],
  a4: [210, 297, "mm"],
  a5: [148, 210, "mm"],
  a6: [105, 148, "mm"],
  a7: [74, 105, "mm"],
  b4: [250, 353, "mm"],
  b5: [176, 250, "mm"],
  b6: [125, 176, "mm"],
};

const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;
const FRACTION = /^(?:(\d+)[\s-]+)?(\d+)\/(\d+)$/;
const THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;
const LONGEST_LENGTH = 40;

/** How lengths are written, for error messages. */
export const LENGTH_FORMS =
  'a number with px, in, cm, mm or pt, such as "8.5in", "8 1/2 in" or "21,0 cm"';

/** Splits "21,0 CM" into "21,0" and "cm". The unit is empty if there is none. */
function splitUnit(text: string): [numeral: string, unit: string] {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/["”″]$/, "in");
  const start = plain.search(/[a-z]/);
  return start < 0 ? [plain, ""] : [plain.slice(0, start).trim(), plain.slice(start)];
}

function parseAmount(numeral: string, unit: LengthUnit): number {
  const fraction = FRACTION.exec(numeral);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  // "1,200" could be 1200 or 1.2, except in units where no paper measures thousands.
  const isAmbiguous = THOUSANDS.test(numeral) && ["px", "pt", "mm"].includes(unit);
  return DECIMAL.test(numeral) && !isAmbiguous ? Number(numeral.replace(",", ".")) : NaN;
}

/** Reads a length of zero or more, or returns undefined. Bare numbers are in `bareUnit`. */
export function parseLength(value: unknown, bareUnit: LengthUnit): Measure | undefined {
  let measure: Measure | undefined;
  if (typeof value === "number") {
    measure = { amount: value, unit: bareUnit };
  } else if (typeof value === "string" && value.trim().length <= LONGEST_LENGTH) {
    const [numeral, written] = splitUnit(value);
    const unit = written === "" ? bareUnit : Object.hasOwn(UNITS, written) && UNITS[written];
    if (unit) measure = { amount: parseAmount(numeral, unit), unit };
  }
  return measure && Number.isFinite(measure.amount) && measure.amount >= 0 ? measure : undefined;
}

/** A length in another unit. Pixels count at `dpi`, by default CSS's 96 to the inch. */
export function convertLength(
  { amount, unit }: Measure,
  to: LengthUnit,
  dpi: number = CSS_PIXELS_PER_INCH,
): number {
  const perInch = (each: LengthUnit): number => (each === "px" ? dpi : UNITS_PER_INCH[each]);
  return unit === to ? amount : (amount * perInch(to)) / perInch(unit);
}

/** The names that `parsePaperSize` knows, in lower case. */
export function paperNames(): string[] {
  return Object.keys(PAPERS);
}

function namedSize(text: string): PaperSize | undefined {
  const words = text
    .trim()
    .toLowerCase()
    .split(/[\s_-]+/);
  const name = words.filter((word) => !/^(us|din|portrait|landscape)$/.test(word)).join(" ");
  if (!Object.hasOwn(PAPERS, name)) return undefined;
  const [short, long, unit] = PAPERS[name];
  const orientation = (["landscape", "portrait"] as const).find((it) => words.includes(it));
  const [width, height] = orientation === "landscape" ? [long, short] : [short, long];
  return {
    width: { amount: width, unit },
    height: { amount: height, unit },
    orientation: orientation ?? "any",
  };
}

/** Splits "148 x 210 mm" into "148 mm" and "210 mm". Text without an x is a single side. */
export function splitSides(text: string): string[] {
  // The x of "px" separates nothing.
  const sides = text.replace(/(^|[^p])[x×*]/gi, "$1|").split("|");
  const unit = splitUnit(sides[sides.length - 1])[1];
  return sides.map((side) => (splitUnit(side)[1] ? side : `${side} ${unit}`));
}

/** Reads "A4", "US Letter landscape" or "148 x 210 mm", or returns undefined. */
export function parsePaperSize(text: string, bareUnit: LengthUnit): PaperSize | undefined {
  const named = namedSize(text);
  if (named) return named;
  const sides = splitSides(text).map((side) => parseLength(side, bareUnit));
  const [width, height] = sides;
  return sides.length === 2 && width?.amount && height?.amount ? { width, height } : undefined;
}

/** How sizes are written, after the name that `value` may misspell. For error messages. */
export function paperSizeAdvice(value: unknown): string {
  const guess =
    typeof value === "string" && /^\s*[a-z]/i.test(value)
      ? didYouMean(value, paperNames())
      : undefined;
  return (
    `${guess ? `Did you mean "${guess}"? ` : ""}A size is text such as "148 x 210 mm", or a ` +
    `name, which "landscape" may follow: ${paperNames().join(", ")}.`
  );
}
