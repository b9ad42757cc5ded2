// Checks at the public boundary. Everything further in trusts its input.
import {
  colorToRgba,
  describeValue,
  fail,
  requireNumber,
  toDegrees,
  type Rgba,
} from "@p5-atelier/core";
import type { Knot } from "../engine/geometry/curves";
import { clamp } from "../engine/geometry/numbers";
import { currentState } from "./state";
import type { Pen } from "./style";

/** CSS text, a p5.Color or `Color`, a grey level, or an array of channels. */
export type ColorValue = string | number | object;

/** `[x, y]`, `[x, y, pressure]`, or an object such as a p5.Vector. */
export type PointValue = readonly number[] | { readonly x: number; readonly y: number };

/** Beyond this, doubles cannot place a dot to within a fraction of a pixel. */
const LARGEST = 1e12;
const COORDINATE = { min: -LARGEST, max: LARGEST };
const AMOUNT = { min: 0, max: LARGEST };
const DEFAULT_OPACITY = 150;

export function readCoordinate(where: string, name: string, value: unknown): number {
  // The first check words the usual mistakes, NaN and undefined, without the limits.
  return requireNumber(where, name, requireNumber(where, name, value), COORDINATE);
}

/** A length, weight or pressure. */
export function readAmount(where: string, name: string, value: unknown): number {
  return requireNumber(where, name, requireNumber(where, name, value), AMOUNT);
}

/** A number from 0 to 1. `true` and `false` count as the two ends, as in p5.brush. */
export function readShare(where: string, name: string, value: unknown): number {
  return clamp(requireNumber(where, name, typeof value === "boolean" ? +value : value), 0, 1);
}

/** An angle in the sketch's angle mode, as degrees. */
export function readAngle(where: string, name: string, value: unknown): number {
  return toDegrees(readCoordinate(where, name, value), currentState().host.angleMode());
}

export function readKnots(where: string, points: readonly PointValue[]): Knot[] {
  if (!Array.isArray(points)) {
    fail(where, `points must be an array such as [[x, y], …]; got ${describeValue(points)}.`);
  }
  return Array.from(points, (point: Partial<Record<string, unknown>> | undefined, index) => [
    readCoordinate(where, `x of point ${index}`, point?.[0] ?? point?.x),
    readCoordinate(where, `y of point ${index}`, point?.[1] ?? point?.y),
    Math.max(0, readCoordinate(where, `pressure of point ${index}`, point?.[2] ?? 1)),
  ]);
}

function withoutTrailingBlanks(values: readonly unknown[]): unknown[] {
  return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
}

/** A colour from a call's arguments. */
export function readColor(where: string, values: readonly unknown[]): Rgba {
  const [first] = values;
  const channels = withoutTrailingBlanks(Array.isArray(first) ? first : values);
  const { host } = currentState();
  let color: Rgba | undefined;
  if (typeof first === "string") color = host.color(first);
  else if (channels.length > 0 && channels.every(Number.isFinite))
    color = host.color(channels as number[]);
  else color = colorToRgba(first);
  const shown = describeValue(channels.length > 1 ? channels : first);
  return color ?? fail(where, `${shown} is not a colour. Try "#002185", "navy" or 0, 33, 133.`);
}

/** A colour and then, optionally, an opacity from 0 to 255, which goes into its alpha. */
export function readPaint(where: string, values: readonly unknown[]): Rgba {
  const given = withoutTrailingBlanks(values);
  const colorLength = given.length > 2 && typeof given[0] === "number" ? 3 : 1;
  const [red, green, blue, alpha] = readColor(where, given.slice(0, colorLength));
  const opacity = requireNumber(where, "opacity", given[colorLength] ?? DEFAULT_OPACITY);
  return [red, green, blue, alpha * clamp(opacity / 255, 0, 1)];
}

/** A brush's name, once it is known to exist. */
export function readBrushName(where: string, name: string): string {
  currentState().brushes.get(where, name);
  return name;
}

export function readPen(where: string, name: string, color: unknown, weight: unknown): Pen {
  return {
    name: readBrushName(where, name),
    color: color === undefined ? currentState().style.pen.color : readColor(where, [color]),
    weight: Math.max(0, readCoordinate(where, "weight", weight)),
  };
}
