// What the calls accept, and so also what a saved drawing may hold.
import type { HeadShape, PaintMedium } from "../../engine/marks/types";

export const PAINT_MEDIA: PaintMedium[] = ["oil", "gouache", "ink", "watercolour", "knife"];
export const HEAD_SHAPES: HeadShape[] = ["round", "flat", "filbert", "fan"];

export const HEAD_LIMITS = {
  bristles: { min: 2, max: 400 },
  load: { min: 0, max: 100 },
  wetness: { min: 0, max: 1 },
  pickup: { min: 0, max: 1 },
  thickness: { min: 0, max: 3 },
} as const;

export const LIGHT_STRENGTH = { min: 0, max: 3 } as const;
export const FILL_STRENGTH = { min: 0, max: 10 } as const;
export const MOST_GRADIENT_COLORS = 256;

/** A stroke may be this many times as wide as its sheet's longer side. */
export const WIDEST_STROKE = 4;
