import {
  describeValue,
  fail,
  LENGTH_FORMS,
  paperNames,
  paperSizeAdvice,
  parseLength,
  parsePaperSize,
  splitSides,
  type LengthUnit,
  type Measure,
} from "@p5-atelier/core";
import { oriented, type Size } from "../geometry";
import { isGiven } from "../values";
import { toPoints } from "./length";

/** A size as it was written. Either side may be missing. */
export interface WrittenSize {
  width?: Measure;
  height?: Measure;
  isNamed?: boolean;
}

function unreadable(where: string, name: string, value: unknown): never {
  return fail(
    where,
    `cannot read ${name} ${describeValue(value)}. A length is above zero: ${LENGTH_FORMS}. ` +
      `${paperSizeAdvice(value)} It can also be [width, height] or { width, height }.`,
  );
}

/** The name of the paper that is within a hundredth of `size` in points, either way round. */
export function paperName(size: Size): string | undefined {
  const isNear = (first: number, second: number): boolean => Math.abs(first / second - 1) < 0.01;
  const upright = oriented(size, false);
  return paperNames().find((name) => {
    const { width, height } = readPaper("", name, "px");
    return isNear(width, upright.width) && isNear(height, upright.height);
  });
}

/** Reads one side of a size, if it is given. */
export function readSide(
  where: string,
  name: string,
  value: unknown,
  bareUnit: LengthUnit,
): Measure | undefined {
  if (!isGiven(value)) return undefined;
  const measure = parseLength(value, bareUnit);
  return measure && measure.amount > 0 ? measure : unreadable(where, name, value);
}

function sidesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") return splitSides(value);
  const { width, height } = value as Partial<Size>;
  return [width, height];
}

/** Reads a size in any accepted form. One that is not given has no sides. */
export function readSize(
  where: string,
  name: string,
  value: unknown,
  bareUnit: LengthUnit,
): WrittenSize {
  if (!isGiven(value)) return {};
  const whole = typeof value === "string" ? parsePaperSize(value, bareUnit) : undefined;
  if (whole?.orientation) return { width: whole.width, height: whole.height, isNamed: true };
  const sides = sidesOf(value);
  if (sides.length !== 2 || !sides.some(isGiven)) unreadable(where, name, value);
  return {
    width: readSide(where, `the width of ${name}`, sides[0], bareUnit),
    height: readSide(where, `the height of ${name}`, sides[1], bareUnit),
  };
}

/** Reads a sheet of paper, which needs both sides, in points. */
export function readPaper(where: string, value: unknown, bareUnit: LengthUnit): Size {
  const { width, height } = readSize(where, "paper", value, bareUnit);
  if (!width || !height) return unreadable(where, "paper", value);
  return { width: toPoints(width), height: toPoints(height) };
}

/** Whether a value is text that states both sides, or is meant as the name of a size. */
export function isSizeText(value: unknown): boolean {
  return typeof value === "string" && (/^\s*[a-z]/i.test(value) || sidesOf(value).length > 1);
}
