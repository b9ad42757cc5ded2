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

/** Turns hatching on: lines `distance` apart, at `angle` anticlockwise (by default 45°). */
export function hatch(distance: number = 5, angle?: number, options?: HatchOptions): void {
  currentState().restyle({ hatch: readRuling("brush.hatch", distance, angle, options) });
}

/** Gives hatching its own brush. Without one it uses the stroke. */
export function hatchStyle(
  brushName: string,
  color: ColorValue = "#000",
  weight: number = 1,
): void {
  currentState().restyle({ hatchPen: readPen("brush.hatchStyle", brushName, color, weight) });
}

/** Turns hatching off, and forgets its brush. */
export function noHatch(): void {
  currentState().restyle({ hatch: undefined, hatchPen: undefined });
}

/** Turns on shading by layers of quick back-and-forth strokes. */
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

/** Turns shading off. */
export function noMass(): void {
  currentState().restyle({ mass: undefined });
}
