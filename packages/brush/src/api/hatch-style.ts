import { warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import type { Ruling } from "../engine/geometry/hatching";
import {
  readStrength,
  readPositive,
  readAngle,
  readPen,
  readShare,
  type ColorValue,
} from "./arguments";
import { currentState } from "./state";

/** Variations on hatching. */
export interface HatchOptions {
  /** How far the ends of lines stray, from 0 to about 1. */
  rand?: number | boolean;
  /** Joins the lines into a zigzag. */
  continuous?: boolean;
  /** Widens each gap a little more than the last, from 0 to 1. */
  gradient?: number | boolean;
}

export const HATCH_OPTIONS: OptionNames<HatchOptions> = {
  rand: true,
  continuous: true,
  gradient: true,
};

/** How a mass is shaded. */
export interface MassOptions {
  /** From 0 (loose) to 1 (neat). Default 0.5. */
  precision?: number;
  /** From 0 to 1: one, two or three layers. Default 1. */
  strength?: number;
  /** From 0 to 1: how much the shading opens up across the shape. Default 0.1. */
  gradient?: number;
  /** Also draws the outline. Default false. */
  outline?: boolean;
}

const MASS_OPTIONS: OptionNames<MassOptions> = {
  precision: true,
  strength: true,
  gradient: true,
  outline: true,
};

export function readRuling(
  where: string,
  distance: number,
  angle?: number,
  options?: HatchOptions,
): Ruling {
  warnOfUnknownOptions(where, options, HATCH_OPTIONS);
  return {
    gap: readPositive(where, "distance", distance),
    angle: angle === undefined ? 45 : readAngle(where, "angle", angle),
    jitter: readStrength(where, "rand", options?.rand),
    gradient: readShare(where, "gradient", options?.gradient, 0),
    continuous: Boolean(options?.continuous),
  };
}

/**
 * Shades the shapes that follow with parallel lines.
 *
 * @param distance The gap between lines, in the canvas's units. Default 5.
 * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
 *   Default 45°.
 * @param options.rand How unevenly the lines are drawn, from 0 (the default) to 1.
 * @param options.continuous `true` joins them into one zigzag.
 * @param options.gradient How much the gaps widen across the shape, from 0 (the default) to 1.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const gap = 6; // Try 3, 6, 10, 16 or 24.
 *   const rand = 0.1; // Try 0, 0.1, 0.3, 0.6 or 1.
 *   brush.set("pen", "#222", 1);
 *   brush.hatch(gap, QUARTER_PI, { rand });
 *   brush.circle(150, 100, 75);
 * }
 * ```
 */
export function hatch(distance: number = 5, angle?: number, options?: HatchOptions): void {
  currentState().restyle({ hatch: readRuling("brush.hatch", distance, angle, options) });
}

/**
 * Gives hatching a brush of its own. Without one, it uses that of the outline.
 *
 * @param brushName A name from `brush.box()`, such as `"pen"`, `"2B"` or `"marker"`, or a
 *   paint such as `"oil"`.
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param weight Multiplies the brush's own width. Default 1.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#222", 2);
 *   brush.hatchStyle("marker", "#e9a820", 1.2);
 *   brush.hatch(10, 1);
 *   brush.rect(50, 40, 200, 120);
 * }
 * ```
 */
export function hatchStyle(
  brushName: string,
  color: ColorValue = "#000",
  weight: number = 1,
): void {
  currentState().restyle({ hatchPen: readPen("brush.hatchStyle", brushName, color, weight) });
}

/**
 * Stops hatching and stippling, and forgets the brush from `hatchStyle`.
 *
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#222", 1.2);
 *   brush.hatch(6);
 *   brush.circle(85, 100, 50);
 *   brush.noHatch();
 *   brush.circle(215, 100, 50);
 * }
 * ```
 */
export function noHatch(): void {
  currentState().restyle({ hatch: undefined, hatchPen: undefined });
}

/**
 * Colours in the shapes that follow with quick strokes back and forth, as you would with a
 * crayon.
 *
 * @param brushName A name from `brush.box()`, such as `"pen"`, `"2B"` or `"marker"`, or a
 *   paint such as `"oil"`.
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param options.precision How well it keeps inside the outline, from 0 to 1. Default 0.5.
 * @param options.strength How fully it covers, from 0 to 1. Default 1.
 * @param options.gradient How much it thins across the shape, from 0 to 1. Default 0.1.
 * @param options.outline `true` draws round the shape too. Default `false`.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 1; // Try 0.2, 0.5, 0.8 or 1.
 *   const precision = 0.5; // Try 0, 0.3, 0.6 or 1.
 *   brush.mass("crayon", "#c8452d", { strength, precision });
 *   brush.circle(150, 100, 70);
 * }
 * ```
 */
export function mass(brushName: string, color: ColorValue = "#000", options?: MassOptions): void {
  const where = "brush.mass";
  warnOfUnknownOptions(where, options, MASS_OPTIONS);
  currentState().restyle({
    mass: {
      pen: readPen(where, brushName, color, 1),
      precision: readShare(where, "precision", options?.precision, 0.5),
      strength: readShare(where, "strength", options?.strength, 1),
      gradient: readShare(where, "gradient", options?.gradient, 0.1),
      outline: Boolean(options?.outline),
    },
  });
}

/**
 * Stops colouring shapes in.
 *
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("2B", "#222", 1);
 *   brush.mass("pastel", "#2a7f62");
 *   brush.circle(85, 100, 50);
 *   brush.noMass();
 *   brush.circle(215, 100, 50);
 * }
 * ```
 */
export function noMass(): void {
  currentState().restyle({ mass: undefined });
}
