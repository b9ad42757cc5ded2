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
 * Moves the lamp that shines on the ridges of later oil and knife strokes.
 *
 * @param angle Where the light comes from, anticlockwise from the right. By default the top
 *   left.
 * @param options.strength How deep the ridges look, from 0 to 3. Default 1.
 * @param options.gloss How much they shine, from 0 to 1. Default 0.5.
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 2; // Try 0, 0.5, 1, 2 or 3.
 *   brush.light(HALF_PI, { strength, gloss: 0.8 });
 *   brush.set("oil", "#c8452d", 7);
 *   brush.line(30, 110, 270, 90);
 * }
 * ```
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
 * Loads paintbrushes with a second colour, until `noSecondColor`.
 *
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param place `"side"`, the default, puts it along the right of each stroke. `"end"` changes
 *   to it along the way.
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const place = "side"; // Try "side" or "end".
 *   brush.set("oil", "#f2b705", 6);
 *   brush.secondColor("#c8452d", place);
 *   brush.spline(
 *     [
 *       [30, 150],
 *       [150, 40],
 *       [270, 150],
 *     ],
 *     1,
 *   );
 * }
 * ```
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

/**
 * Loads paintbrushes with one colour again.
 *
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("gouache", "#1c4fa0", 4);
 *   brush.secondColor("#f2b705");
 *   brush.line(30, 60, 270, 60);
 *   brush.noSecondColor();
 *   brush.line(30, 140, 270, 140);
 * }
 * ```
 */
export function noSecondColor(): void {
  currentState().restyle({ second: undefined });
}
