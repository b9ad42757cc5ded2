import {
  convertLength,
  describeValue,
  fail,
  parseLength,
  type LengthUnit,
  type Measure,
} from "@p5-atelier/core";
import { isGiven, readChoice } from "../values";

/** CSS's pixels per inch. */
export const PIXELS_PER_INCH = 96;

const UNITS = ["px", "in", "inch", "inches", "cm", "mm", "pt"] as const;

/** Reads the name of a unit. The default is pixels. */
export function readUnit(where: string, value: unknown): LengthUnit {
  const name = readChoice(where, "unit", value, UNITS);
  return name === "inch" || name === "inches" ? "in" : name;
}

/** A length in points, with pixels counted at `dpi`. */
export function toPoints(measure: Measure, dpi: number = PIXELS_PER_INCH): number {
  return convertLength(measure, "pt", dpi);
}

/** Reads an allowance such as a margin, in points. `true` stands for `usual`. */
export function readAllowance(
  where: string,
  name: string,
  value: unknown,
  bareUnit: LengthUnit,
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
