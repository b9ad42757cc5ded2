// Checks at the public boundary. Everything further in trusts its input.
import {
  colorToRgba,
  describeValue,
  fail,
  requireNumber,
  toDegrees,
  warnOnce,
  type Rgba,
} from "@p5-atelier/core";
import type { Knot } from "../engine/geometry/curves";
import { clamp } from "../engine/geometry/numbers";
import { requirePaintEntry } from "./brushes/paint-names";
import { currentState } from "./state";
import type { Pen } from "./style";
import { converted, readSetting } from "./checks/leniency";

/** CSS text, a p5.Color or `Color`, a grey level, or an array of channels. */
export type ColorValue = string | number | object;

/** `[x, y]`, `[x, y, pressure]`, or an object such as a p5.Vector. */
export type PointValue = readonly number[] | { readonly x: number; readonly y: number };

/** Beyond this, doubles cannot place a dot to within a fraction of a pixel. */
export const LARGEST = 1e12;
const COORDINATE = { min: -LARGEST, max: LARGEST };
const AMOUNT = { min: 0, max: LARGEST };
const DEFAULT_OPACITY = 150;

export function readCoordinate(where: string, name: string, value: unknown): number {
  // The first check words the usual mistakes, NaN and undefined, without the limits.
  const number = requireNumber(where, name, converted(where, name, value));
  return requireNumber(where, name, number, COORDINATE);
}

export function readPoint(where: string, x: unknown, y: unknown): [x: number, y: number] {
  return [readCoordinate(where, "x", x), readCoordinate(where, "y", y)];
}

/** A length, or another number that cannot be below 0. */
export function readAmount(where: string, name: string, value: unknown): number {
  const number = requireNumber(where, name, converted(where, name, value));
  return requireNumber(where, name, number, AMOUNT);
}

/** A gap, a step or a factor. At 0 there would be no end to the work. */
export function readPositive(where: string, name: string, value: unknown): number {
  return requireNumber(where, name, converted(where, name, value), { above: 0 });
}

/** A number from 0 to 1. `true` and `false` count as the two ends, as in p5.brush. */
export function readShare(where: string, name: string, value: unknown, fallback?: number): number {
  const given = typeof value === "boolean" ? +value : value;
  if (fallback !== undefined) return clamp(readSetting(where, name, given, fallback), 0, 1);
  return clamp(requireNumber(where, name, converted(where, name, given)), 0, 1);
}

/** How strong an effect is, with `true` for 1. It is off by default. */
export function readStrength(where: string, name: string, value: unknown): number {
  const given = typeof value === "boolean" ? +value : value;
  return readAmount(where, name, Math.abs(readSetting(where, name, given, 0)));
}

/** A weight or a pressure, which multiplies a brush's size. */
export function readFactor(where: string, name: string, value: unknown): number {
  return Math.max(0, readCoordinate(where, name, readSetting(where, name, value, 1)));
}

/** An angle in the sketch's angle mode, as degrees. What is no number counts as 0. */
export function readAngle(where: string, name: string, value: unknown): number {
  const angle = readCoordinate(where, name, readSetting(where, name, value, 0));
  return toDegrees(angle, currentState().host.angleMode());
}

export function readKnots(where: string, points: readonly PointValue[]): Knot[] {
  if (!Array.isArray(points)) {
    fail(where, `points must be an array such as [[x, y], …]; got ${describeValue(points)}.`);
  }
  return Array.from(points, (point: Partial<Record<string, unknown>> | undefined, index) => [
    readCoordinate(where, `x of point ${index}`, point?.[0] ?? point?.x),
    readCoordinate(where, `y of point ${index}`, point?.[1] ?? point?.y),
    readFactor(where, `pressure of point ${index}`, point?.[2]),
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
  if (color) return color;
  const shown = describeValue(channels.length > 1 ? channels : first);
  return fail(where, `${shown} is not a colour. Try "#002185", "navy" or 0, 33, 133.`);
}

/** Text that names a colour, or tries to. A slider's "120" is a channel. */
function isCssText(value: unknown): boolean {
  return typeof value === "string" && !/^\d{1,3}(\.\d*)?$/.test(value);
}

function isColorObject(value: unknown): boolean {
  return typeof value === "object" && !Array.isArray(value) && colorToRgba(value) !== undefined;
}

/** A colour as p5.brush takes it: channels may be text, and what is missing is black. */
export function readInk(where: string, values: readonly unknown[]): Rgba {
  const [first] = values;
  if (isCssText(first) || isColorObject(first)) return readColor(where, values);
  const channels = withoutTrailingBlanks(Array.isArray(first) ? first : values);
  if (channels.length > 1 || typeof channels[0] === "number" || typeof channels[0] === "string") {
    if (isCssText(channels[0])) return readColor(where, channels);
    return readColor(
      where,
      channels.map((value) => readSetting(where, "a channel", value, 0)),
    );
  }
  warnOnce(where, `${describeValue(first)} is not a colour, so black stands in for it.`);
  return [0, 0, 0, 1];
}

/** A colour and then, optionally, an opacity from 0 to 255, which goes into its alpha. */
export function readPaint(where: string, values: readonly unknown[]): Rgba {
  const given = withoutTrailingBlanks(values);
  const colorLength =
    given.length > 2 && typeof given[0] !== "object" && !isCssText(given[0]) ? 3 : 1;
  const [red, green, blue, alpha] = readInk(where, given.slice(0, colorLength));
  const opacity = readSetting(where, "opacity", given[colorLength], DEFAULT_OPACITY);
  return [red, green, blue, alpha * clamp(opacity / 255, 0, 1)];
}

/** A brush's name, once it is known to exist. */
export function readBrushName(where: string, name: string): string {
  const { brushes } = currentState();
  if (!brushes.find(name)) requirePaintEntry(where, name);
  brushes.get(where, name);
  return name;
}

export function readPen(where: string, name: string, color: unknown, weight: unknown): Pen {
  return {
    name: readBrushName(where, name),
    color: color === undefined ? currentState().style.pen.color : readInk(where, [color]),
    weight: readFactor(where, "weight", weight),
  };
}
