// What p5, or anything else, drew on a 2D canvas: plain data that can be drawn again at any size.
import type { Affine } from "@p5-atelier/core";
import type { Bounds } from "../../engine/geometry/bounds";
import type { FillRule } from "../../engine/marks/types";

/** A path. Each of the letters M, L, C and Z takes as many of the points as it does in SVG. */
export interface Outline {
  readonly verbs: string;
  /** x, y, x, y, … */
  readonly points: readonly number[];
}

/** Packed pixels with straight alpha, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

/** A canvas gradient, with the numbers that made it. */
export interface Ramp {
  readonly type: "linear" | "radial" | "conic";
  readonly numbers: readonly number[];
  readonly stops: readonly (readonly [offset: number, color: string])[];
}

/** A canvas pattern. */
export interface Tiling {
  readonly type: "pattern";
  readonly image: Bitmap;
  readonly repetition: string;
  readonly transform: Affine;
}

/** A CSS colour, a gradient or a pattern. */
export type Ink = string | Ramp | Tiling;

/** The context's properties that bear on a figure, by their own names, where they are not the default. */
export type Settings = Readonly<Record<string, string | number | boolean>>;

/** An outline in sheet units, outside which nothing is drawn. */
export interface Clip {
  readonly outline: Outline;
  readonly rule: FillRule;
}

/** What is drawn. An outline is in sheet units, and the other two go through the transform. */
export type Figure =
  | { readonly kind: "fill" | "stroke"; readonly outline: Outline; readonly rule: FillRule }
  | {
      readonly kind: "fillText" | "strokeText";
      readonly text: string;
      /** x, y, and perhaps the greatest width. */
      readonly place: readonly number[];
    }
  | {
      readonly kind: "image";
      readonly image: Bitmap;
      /** The eight numbers of `drawImage`. */
      readonly place: readonly number[];
    };

/** One drawing call on a 2D context. */
export interface Native {
  readonly figure: Figure;
  readonly ink: Ink;
  readonly settings: Settings;
  readonly dash?: readonly number[];
  /** From the call's coordinates to sheet units. */
  readonly transform: Affine;
  /** In sheet units. It holds all that the call can change. */
  readonly bounds: Bounds;
}

const SHARED = {
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  filter: "none",
  shadowColor: "rgba(0, 0, 0, 0)",
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
};
const LINE = {
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  miterLimit: 10,
  lineDashOffset: 0,
};
const TEXT = {
  font: "10px sans-serif",
  textAlign: "start",
  textBaseline: "alphabetic",
  direction: "ltr",
  letterSpacing: "0px",
  wordSpacing: "0px",
  fontKerning: "auto",
  fontStretch: "normal",
  fontVariantCaps: "normal",
};

/** For each kind of figure, the properties that bear on it and their defaults. */
export const DEFAULT_SETTINGS: Record<Figure["kind"], Settings> = {
  fill: SHARED,
  stroke: { ...SHARED, ...LINE },
  fillText: { ...SHARED, ...TEXT },
  strokeText: { ...SHARED, ...LINE, ...TEXT },
  image: { ...SHARED, imageSmoothingEnabled: true, imageSmoothingQuality: "low" },
};

/** Whether it can make opaque pixels less so. */
export function erases({ settings }: Native): boolean {
  return /^(copy|xor)$|-(in|out)$|destination-atop/.test(String(settings.globalCompositeOperation));
}
