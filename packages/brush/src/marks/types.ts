// Marks are what drawing calls leave behind: plain data in sheet units, with the origin at the
// top-left corner. Each has its own seed, so it can be painted at any resolution, whole or in part.
import type { Rgba } from "@p5-atelier/core";

/** A closed outline, as x, y, x, y, … */
export type Ring = readonly number[];

/** Which parts of overlapping or nested outlines are inside. */
export type FillRule = "nonzero" | "evenodd";

/** A square picture of a brush tip, row by row. 255 is full ink. */
export interface Tip {
  readonly size: number;
  readonly ink: Uint8Array;
}

/** A flat-topped bell: `range[0]` at a stroke's ends and `range[1]` in its middle. */
export interface BellPressure {
  /** How far the centre may wander, and how narrow the bell is. */
  readonly curve: readonly [wander: number, narrowness: number];
  readonly range: readonly [ends: number, middle: number];
}

/** Pressure along a stroke: a bell, or evenly spaced values from start to end. */
export type PressureProfile = BellPressure | readonly number[];

/** How a brush deposits ink. */
export type BrushType = "default" | "spray" | "marker" | "custom" | "image";

/** How a tip turns along a stroke. */
export type TipRotation = "none" | "natural" | "random";

/** A brush with every default filled in. */
export interface Brush {
  readonly name: string;
  readonly type: BrushType;
  readonly weight: number;
  readonly scatter: number;
  readonly sharpness: number;
  readonly grain: number;
  readonly opacity: number;
  readonly spacing: number;
  readonly noise: number;
  readonly pressure: PressureProfile;
  readonly rotate: TipRotation;
  readonly markerTip: boolean;
  readonly tip?: Tip;
}

/** One movement of a brush. */
export interface StrokeMark {
  readonly kind: "stroke";
  readonly seed: number;
  readonly color: Rgba;
  readonly brush: Brush;
  readonly weight: number;
  /** Sheet units per brush unit: what `scale()` did to the brush. */
  readonly scale: number;
  /** The centre line, as x, y, pressure, x, y, pressure, … */
  readonly path: readonly number[];
  /** A convex outline outside which the stroke leaves no ink. */
  readonly clip?: Ring;
}

/** Flat colour. Its opacity is the colour's alpha. */
export interface WashMark {
  readonly kind: "wash";
  readonly color: Rgba;
  readonly rings: readonly Ring[];
  readonly rule: FillRule;
}

/** Watercolour. Its opacity is the colour's alpha. */
export interface FillMark {
  readonly kind: "fill";
  readonly seed: number;
  readonly color: Rgba;
  readonly rings: readonly Ring[];
  readonly rule: FillRule;
  /** From −1 (inwards) to 1 (outwards). */
  readonly bleed: number;
  readonly texture: number;
  readonly border: number;
  readonly scatter: boolean;
  /** Where the wash runs to and thins out, in radians clockwise from the right. */
  readonly direction: number;
  /** The sheet's longer side. Larger shapes bleed and mottle as if they were this size. */
  readonly sheetSize: number;
}

/** Anything that can be painted. */
export type Mark = StrokeMark | WashMark | FillMark;
