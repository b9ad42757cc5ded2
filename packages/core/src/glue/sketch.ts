import { DEGREES, RADIANS, type AngleMode } from "../angles";
import { cssToRgba } from "../css-color";
import type { Rgba, Sketch } from "../types";
import { classOf, fieldsOf } from "./private-fields";

/** The sketch that a p5.Graphics belongs to. A sketch belongs to itself. */
export function sketchOf(target: object): Sketch {
  const owner = fieldsOf(target)._pInst;
  return owner && owner !== target ? sketchOf(owner) : (target as Sketch);
}

/** Whether the sketch's functions and callbacks live on `window`. */
export function isGlobalMode(sketch: Sketch): boolean {
  return fieldsOf(sketch)._isGlobal === true;
}

/** The current `angleMode` of a sketch or p5.Graphics. */
export function angleModeOf(target: object): AngleMode {
  const mode = fieldsOf(target)._angleMode;
  return mode === DEGREES || mode === 1 ? DEGREES : RADIANS;
}

/** The frames a second that a sketch aims at. p5 has had a method for this only since 1.6. */
export function targetFrameRateOf(sketch: Sketch): number {
  return fieldsOf(sketch)._targetFrameRate || 60;
}

/** A p5.Color in sRGB whatever the `colorMode`, or undefined if `color` is something else. */
export function colorToRgba(color: unknown): Rgba | undefined {
  const { _array: channels, _isColor: isFromQ5 } = fieldsOf(Object(color) as object);
  if (isFromQ5) return cssToRgba(String(color));
  // 2.x leaves wide-gamut colours unclamped, and a missing component as null or NaN.
  return channels?.map((value) => Math.min(1, Math.max(0, value || 0))) as Rgba | undefined;
}

/** Runs synchronous p5 calls without p5's parameter checks, which are slow and blame the user. */
export function withoutChecks<Result>(sketch: Sketch, calls: () => Result): Result {
  const fields = fieldsOf(sketch);
  if (fields._internal) return fields._internal(calls);
  const p5Class = classOf(sketch);
  const before = p5Class.disableFriendlyErrors;
  p5Class.disableFriendlyErrors = true;
  try {
    return calls();
  } finally {
    p5Class.disableFriendlyErrors = before;
  }
}

/** Whether p5 checks the arguments of every call, as its unminified builds do unless told not to. */
export function checksArguments(sketch: Sketch): boolean {
  const { disableFriendlyErrors, _friendlyParamError: reporter } = classOf(sketch);
  return !disableFriendlyErrors && (fieldsOf(sketch)._internal ?? reporter) !== undefined;
}

/** During 1.x's `preload`, holds `setup` back until `work` has succeeded or failed. */
export function holdPreload(sketch: Sketch, work: Promise<unknown>): void {
  const fields = fieldsOf(sketch);
  fields._incrementPreload?.();
  const release = (): void => fields._decrementPreload?.();
  work.then(release, release);
}
