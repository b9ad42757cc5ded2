import { describeValue, didYouMean, fail } from "@p5-atelier/core";
import { oriented, type Size } from "../geometry";
import { isGiven } from "../values";
import { LENGTH_FORMS, parseLength, splitUnit, toPoints, type Measure, type Unit } from "./length";

/** ISO 216 and North American sizes, upright. */
const NAMED_SIZES = new Map<string, [width: number, height: number, unit: Unit]>([
  ["letter", [8.5, 11, "in"]],
  ["legal", [8.5, 14, "in"]],
  ["tabloid", [11, 17, "in"]],
  ["half letter", [5.5, 8.5, "in"]],
  ["quarter letter", [4.25, 5.5, "in"]],
  ["a2", [420, 594, "mm"]],
  ["a3", [297, 420, "mm"]],
  ["a4", [210, 297, "mm"]],
  ["a5", [148, 210, "mm"]],
  ["a6", [105, 148, "mm"]],
  ["a7", [74, 105, "mm"]],
  ["b4", [250, 353, "mm"]],
  ["b5", [176, 250, "mm"]],
  ["b6", [125, 176, "mm"]],
]);

/** A size as it was written. Either side may be missing. */
export interface WrittenSize {
  width?: Measure;
  height?: Measure;
  isNamed?: boolean;
}

function unreadable(where: string, name: string, value: unknown): never {
  const guess = typeof value === "string" ? didYouMean(value, NAMED_SIZES.keys()) : undefined;
  return fail(
    where,
    `cannot read ${name} ${describeValue(value)}.${guess ? ` Did you mean "${guess}"?` : ""} ` +
      `A length is above zero: ${LENGTH_FORMS}. A size is [width, height], { width, height }, ` +
      `"148 x 210 mm", or a name, which "landscape" may follow: ${[...NAMED_SIZES.keys()].join(", ")}.`,
  );
}

/** The size that a name such as "A4", "US Letter" or "a5 landscape" stands for, if any. */
function namedSize(value: unknown): WrittenSize | undefined {
  if (typeof value !== "string") return undefined;
  const words = value
    .trim()
    .toLowerCase()
    .split(/[\s_-]+/);
  const name = words.filter((word) => !["us", "din", "portrait", "landscape"].includes(word));
  const entry = NAMED_SIZES.get(name.join(" "));
  if (!entry) return undefined;
  const [short, long, unit] = entry;
  const [width, height] = words.includes("landscape") ? [long, short] : [short, long];
  return { width: { amount: width, unit }, height: { amount: height, unit }, isNamed: true };
}

/** The name of the paper that is within a hundredth of `size` in points, either way round. */
export function paperName(size: Size): string | undefined {
  const isNear = (first: number, second: number): boolean => Math.abs(first / second - 1) < 0.01;
  const upright = oriented(size, false);
  return [...NAMED_SIZES.keys()].find((name) => {
    const { width, height } = readPaper("", name, "px");
    return isNear(width, upright.width) && isNear(height, upright.height);
  });
}

/** Reads one side of a size, if it is given. */
export function readSide(
  where: string,
  name: string,
  value: unknown,
  bareUnit: Unit,
): Measure | undefined {
  if (!isGiven(value)) return undefined;
  const measure = parseLength(value, bareUnit);
  return measure && measure.amount > 0 ? measure : unreadable(where, name, value);
}

function sidesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") {
    // The x of "px" separates nothing.
    const sides = value.replace(/(^|[^p])[x×*]/gi, "$1|").split("|");
    const unit = splitUnit(sides[sides.length - 1])[1];
    return sides.map((side) => (splitUnit(side)[1] ? side : `${side} ${unit}`));
  }
  const { width, height } = value as Partial<Size>;
  return [width, height];
}

/** Reads a size in any accepted form. One that is not given has no sides. */
export function readSize(where: string, name: string, value: unknown, bareUnit: Unit): WrittenSize {
  if (!isGiven(value)) return {};
  const named = namedSize(value);
  if (named) return named;
  const sides = sidesOf(value);
  if (sides.length !== 2 || !sides.some(isGiven)) unreadable(where, name, value);
  return {
    width: readSide(where, `the width of ${name}`, sides[0], bareUnit),
    height: readSide(where, `the height of ${name}`, sides[1], bareUnit),
  };
}

/** Reads a sheet of paper, which needs both sides, in points. */
export function readPaper(where: string, value: unknown, bareUnit: Unit): Size {
  const { width, height } = readSize(where, "paper", value, bareUnit);
  if (!width || !height) return unreadable(where, "paper", value);
  return { width: toPoints(width), height: toPoints(height) };
}

/** Whether a value is text that states both sides, or is meant as the name of a size. */
export function isSizeText(value: unknown): boolean {
  return typeof value === "string" && (/^\s*[a-z]/i.test(value) || sidesOf(value).length > 1);
}
