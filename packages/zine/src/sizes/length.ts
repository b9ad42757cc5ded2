import { describeValue, fail } from "@p5-atelier/core";
import { POINTS_PER_INCH } from "../geometry";
import { isGiven, readChoice } from "../values";

/** CSS's pixels per inch. */
export const PIXELS_PER_INCH = 96;

const UNITS_PER_INCH = { in: 1, inch: 1, inches: 1, cm: 2.54, mm: 25.4, pt: POINTS_PER_INCH };
const UNITS = ["px", "in", "inch", "inches", "cm", "mm", "pt"] as const;

/** A unit that lengths can be written in. */
export type Unit = (typeof UNITS)[number];

/** A length as it was written. */
export interface Measure {
  amount: number;
  unit: Unit;
}

/** For error messages. */
export const LENGTH_FORMS =
  'a number with px, in, cm, mm or pt, such as "8.5in", "8 1/2 in" or "21,0 cm"';

const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;
const FRACTION = /^(?:(\d+)[\s-]+)?(\d+)\/(\d+)$/;
const THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;
const LONGEST_LENGTH = 40;

/** Reads the name of a unit. The default is pixels. */
export function readUnit(where: string, value: unknown): Unit {
  return readChoice(where, "unit", value, UNITS);
}

/** Splits "21,0 CM" into "21,0" and "cm". The unit is empty if there is none. */
export function splitUnit(text: string): [numeral: string, unit: string] {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/["”″]$/, "in");
  const start = plain.search(/[a-z]/);
  return start < 0 ? [plain, ""] : [plain.slice(0, start).trim(), plain.slice(start)];
}

function parseAmount(numeral: string, unit: Unit): number {
  const fraction = FRACTION.exec(numeral);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  // "1,200" could be 1200 or 1.2, except in units where no paper measures thousands.
  const isAmbiguous = THOUSANDS.test(numeral) && ["px", "pt", "mm"].includes(unit);
  return DECIMAL.test(numeral) && !isAmbiguous ? Number(numeral.replace(",", ".")) : NaN;
}

/** Reads a length of zero or more, or returns undefined. Bare numbers are in `bareUnit`. */
export function parseLength(value: unknown, bareUnit: Unit): Measure | undefined {
  let measure: Measure | undefined;
  if (typeof value === "number") {
    measure = { amount: value, unit: bareUnit };
  } else if (typeof value === "string" && value.length <= LONGEST_LENGTH) {
    const [numeral, written] = splitUnit(value);
    const unit = written ? UNITS.find((name) => name === written) : bareUnit;
    if (unit) measure = { amount: parseAmount(numeral, unit), unit };
  }
  return measure && Number.isFinite(measure.amount) && measure.amount >= 0 ? measure : undefined;
}

/** A length in points, with pixels counted at `dpi`. */
export function toPoints({ amount, unit }: Measure, dpi: number = PIXELS_PER_INCH): number {
  return (amount * POINTS_PER_INCH) / (unit === "px" ? dpi : UNITS_PER_INCH[unit]);
}

/** Reads an allowance such as a margin, in points. `true` stands for `usual`. */
export function readAllowance(
  where: string,
  name: string,
  value: unknown,
  bareUnit: Unit,
  { usual, most }: { usual: Measure; most: Measure },
): number | undefined {
  if (!isGiven(value)) return undefined;
  if (typeof value === "boolean") return value ? toPoints(usual) : 0;
  const measure = parseLength(value, bareUnit);
  // A bleed of 3 is surely not meant as 3 pixels, and guessing millimetres could waste a print run.
  const lacksUnit = bareUnit === "px" && Number(value) > 0;
  if (measure && !lacksUnit && toPoints(measure) <= toPoints(most)) return toPoints(measure);
  return fail(
    where,
    `${name} must be true, false or a length with its unit, such as "${usual.amount}${usual.unit}", ` +
      `up to ${most.amount}${most.unit}; got ${describeValue(value)}.`,
  );
}
