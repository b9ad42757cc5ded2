import { requireName, requireNumber, warnOfUnknownOptions } from "@p5-atelier/core";
import { readAngle, readColor, type ColorValue } from "../../api/arguments";
import { currentState } from "../../api/state";
import { RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { LIGHT_STRENGTH } from "../bristles/limits";
import { USUAL_LIGHT } from "../bristles/relief";

/** How ridges of paint take the light. */
export interface LightOptions {
  /** From 0 (no relief) to 3. Default 1. */
  strength?: number;
  /** How much ridges of oil glint, from 0 to 1. Default 0.5. */
  gloss?: number;
}

/**
 * Sets where the light on later strokes comes from, anticlockwise from the canvas's right. It
 * starts at the top left, and goes back there without an angle.
 */
export function light(angle?: number, options: LightOptions = {}): void {
  const where = "brush.light";
  warnOfUnknownOptions(where, options, { strength: true, gloss: true });
  const { strength = USUAL_LIGHT.strength, gloss = USUAL_LIGHT.gloss } = options;
  currentState().restyle({
    light: {
      direction:
        angle === undefined
          ? USUAL_LIGHT.direction
          : -readAngle(where, "angle", angle) * RADIANS_PER_DEGREE,
      strength: requireNumber(where, "strength", strength, LIGHT_STRENGTH),
      gloss: requireNumber(where, "gloss", gloss, { min: 0, max: 1 }),
    },
  });
}

/**
 * Loads paintbrushes with a second colour, until `noSecondColor`. It lies on the right `"side"` of
 * each stroke, or takes over towards its `"end"`.
 */
export function secondColor(color: ColorValue, place: "side" | "end" = "side"): void {
  const where = "brush.secondColor";
  currentState().restyle({
    second: {
      color: readColor(where, [color]),
      place: requireName(where, "place", place, ["side", "end"]),
    },
  });
}

/** Loads paintbrushes with one colour again. */
export function noSecondColor(): void {
  currentState().restyle({ second: undefined });
}
