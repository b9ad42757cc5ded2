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

/** What a paintbrush is loaded with. A knife carries oil paint. */
export type PaintMedium = "oil" | "gouache" | "ink" | "watercolour" | "knife";

/** The cut of a paintbrush's head. */
export type HeadShape = "round" | "flat" | "filbert" | "fan";

/** What makes a brush a paintbrush. Only the `paint` entry makes these. */
export interface Head {
  readonly medium: PaintMedium;
  readonly shape: HeadShape;
  /** How many streaks a stroke 24 units wide has. */
  readonly bristles: number;
  /** How far its paint lasts. 1 is usual. */
  readonly load: number;
  /** These two run from 0 to 1. */
  readonly wetness: number;
  readonly pickup: number;
  /** How high its paint stands. 1 is impasto. */
  readonly thickness: number;
  /** Set if its edge keeps one direction, in radians clockwise, and does not turn with the stroke. */
  readonly angle?: number;
}

/** What lights ridges of paint. */
export interface Light {
  /** Where it comes from, in radians clockwise from the right. */
  readonly direction: number;
  readonly strength: number;
  readonly gloss: number;
}

/** A second colour on a paintbrush: beside the first, or taking over towards the stroke's end. */
export interface SecondColor {
  readonly color: Rgba;
  readonly place: "side" | "end";
}

/** What a stroke met on its way, at even stations along it. bristles/colours.ts has the layout. */
export interface Encounters {
  /** The number of the first station, and the distance from one to the next. */
  readonly first: number;
  readonly gap: number;
  readonly bytes: Uint8Array;
}

/** All that a paintbrush's stroke takes from its surroundings, so that it can be painted alone. */
export interface Laying {
  readonly light?: Light;
  readonly second?: SecondColor;
  readonly met?: Encounters;
  /** How far it runs where the ground is wet, in sheet units. */
  readonly spread: number;
  /** Whether the whole sheet is wet. */
  readonly soaked?: boolean;
  /** The direction of the head's edge at each point of the path, as `Head.angle` is. */
  readonly angles?: readonly number[];
}

/** Colours that change along a line, or outwards from `from` as far as `to` is. */
export interface Gradient {
  readonly colors: readonly Rgba[];
  readonly from: readonly [x: number, y: number];
  readonly to: readonly [x: number, y: number];
  readonly radial: boolean;
}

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
  /** Set if its figures mean what they do in p5.brush 1.x. */
  readonly dialect?: 1;
  /** Set for a paintbrush, to which only `weight` and `pressure` matter besides. */
  readonly head?: Head;
}

/** The sheet's surface. Only the `paper` entry puts one on a mark. */
export interface Paper {
  /** How strongly the grain shows, from 0 to 1. */
  readonly tooth: number;
  /** The size of its bumps, in sheet units. */
  readonly grain: number;
  /** How far a fill runs into a wet neighbour, in sheet units. */
  readonly spread: number;
  /** How much markers and fills break up, from 0 to 1. */
  readonly dryness: number;
  /** How much of its grain is the weave of canvas, from 0 to 1. Default 0. */
  readonly weave?: number;
}

/** An area, by its outlines. */
export interface Area {
  readonly rings: readonly Ring[];
  readonly rule: FillRule;
}

/** What strokes, washes and fills have in common. */
interface Painted {
  readonly color: Rgba;
  readonly paper?: Paper;
  /** Set if the ink lies over the ground by plain alpha, rather than mixing with it as pigment. */
  readonly covers?: boolean;
}

/** One movement of a brush. */
export interface StrokeMark extends Painted {
  readonly kind: "stroke";
  readonly seed: number;
  readonly brush: Brush;
  readonly weight: number;
  /** Sheet units per brush unit: what `scale()` did to the brush. */
  readonly scale: number;
  /** The centre line, as x, y, pressure, x, y, pressure, … */
  readonly path: readonly number[];
  /** A convex outline outside which the stroke leaves no ink. */
  readonly clip?: Ring;
  /** Set if the path is a piece of a stroke: where it starts, and the length of the whole. */
  readonly piece?: { readonly start: number; readonly whole: number };
  /** A paintbrush's stroke has one. */
  readonly laying?: Laying;
  /** Set if a paintbrush is to paint only between two distances along the stroke. */
  readonly span?: readonly [from: number, to: number];
}

/** Flat colour. Its opacity is the colour's alpha. */
export interface WashMark extends Painted, Area {
  readonly kind: "wash";
  /** Colours only the shaded sides of the paper's bumps. */
  readonly relief?: boolean;
  readonly gradient?: Gradient;
}

/** Watercolour. Its opacity is the colour's alpha. */
export interface FillMark extends Painted, Area {
  readonly kind: "fill";
  readonly seed: number;
  /** From −1 (inwards) to 1 (outwards). */
  readonly bleed: number;
  readonly texture: number;
  readonly border: number;
  readonly scatter: boolean;
  /** Set if it dries as p5.brush 1.x's fills do. The colour's alpha is then the pigment itself. */
  readonly dialect?: 1;
  /** From 0 to 1: a dark line all round, which shows however thin the wash is. Default 0. */
  readonly rim?: number;
  /** Where the wash runs to and thins out, in radians clockwise from the right. */
  readonly direction: number;
  /** The sheet's longer side. Larger shapes bleed and mottle as if they were this size. */
  readonly sheetSize: number;
  /** Wet neighbours, into which its edge dissolves. */
  readonly wet?: readonly Area[];
  /** Paints only the pigment that runs into `wet`, of a fill that is already on the sheet. */
  readonly seeps?: boolean;
  /** How concentrated the pigment is. Default 1. */
  readonly strength?: number;
  readonly gradient?: Gradient;
}

/** Anything that can be painted. */
export type Mark = StrokeMark | WashMark | FillMark;
