// 1.x checks nothing, and sketches count on that. What makes no sense is skipped, with a warning.
import { describeValue, warnOnce, type Rgba } from "@p5-atelier/core";
import type { Knot } from "../../engine/geometry/curves";
import { LARGEST, readColor, type PointValue } from "../arguments";

/** The values as numbers, or undefined if one of them is none. */
export function asNumbers(where: string, values: readonly unknown[]): number[] | undefined {
  const numbers = Array.from(values, Number);
  if (numbers.every((number) => Math.abs(number) <= LARGEST)) return numbers;
  warnOnce(where, "skipped a call with NaN, or with something missing or not a number.");
  return undefined;
}

/** A value as a number, or `fallback` if it is none. */
export function numberOr(value: unknown, fallback: number): number {
  return Number.isFinite(Number(value)) ? Number(value) : fallback;
}

/** Points as knots, or undefined if one of them has no place. */
export function asKnots(where: string, points: readonly PointValue[]): Knot[] | undefined {
  const knots = Array.from(
    points as readonly object[],
    (point: Partial<Record<string, unknown>> | undefined) => [
      point?.[0] ?? point?.x,
      point?.[1] ?? point?.y,
      Math.max(0, numberOr(point?.[2] ?? 1, 1)),
    ],
  );
  const isSound = asNumbers(where, knots.flat()) !== undefined;
  return isSound
    ? knots.map(([x, y, pressure]) => [Number(x), Number(y), Number(pressure)])
    : undefined;
}

/** A colour without its alpha, which 1.x ignores. Like p5 1.x, it takes what is no colour for white. */
export function asColor(where: string, values: readonly unknown[]): Rgba {
  try {
    const [red, green, blue] = readColor(where, values);
    return [red, green, blue, 1];
  } catch {
    warnOnce(where, `${describeValue(values[0])} is not a colour, so white stands in for it.`);
    return [1, 1, 1, 1];
  }
}
