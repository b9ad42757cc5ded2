// The coarse grid that a fill dries on, and the coordinates that its noise is read in.
import { clamp, FULL_TURN } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import { boundsOf, estimateArea, perimeterOf } from "../geometry/rings";
import type { FillMark } from "../marks/types";
import { chance } from "./chance";
import { signedDistances, type Grid } from "./distance";

/** Numbers per cell: depth inside the wet edge, the edge's softness, pigment, and rim pigment. */
export const CELL_SIZE = 4;

/** A dried puddle. Lengths are in sheet units. */
export interface Puddle {
  readonly grid: Grid;
  readonly cells: Float32Array;
  /** How quickly the dark rim fades inwards. */
  readonly rimWidth: number;
  /** How far paper fibres push the edge about. */
  readonly roughness: number;
}

/** How far bleeding can move an edge, in shape sizes per unit of bleed. */
export const FURTHEST_BLEED = 0.75;

/** The width of a shape as water feels it: a long thin one is small. */
export function sizeOf({ rings, rule }: FillMark): number {
  const area = estimateArea(rings, rule);
  return Math.min(Math.sqrt(area), (6 * area) / perimeterOf(rings));
}

/** Cells for what can show in `window`, on a lattice that is the same for every window. */
function gridFor(shape: Bounds, spill: number, window: Bounds, pitch: number, sight: number): Grid {
  const left = Math.floor(Math.max(shape.left - spill, window.left - sight) / pitch) - 2;
  const top = Math.floor(Math.max(shape.top - spill, window.top - sight) / pitch) - 2;
  const right = Math.ceil(Math.min(shape.right + spill, window.right + sight) / pitch) + 2;
  const bottom = Math.ceil(Math.min(shape.bottom + spill, window.bottom + sight) / pitch) + 2;
  return { left: left * pitch, top: top * pitch, pitch, columns: right - left, rows: bottom - top };
}

/** A puddle with empty cells, and what is needed to work each one out. */
export interface Bed extends Puddle {
  readonly distances: Float32Array;
  readonly size: number;
  /** How far it bleeds, and how far past its outline anything can show. */
  readonly bleed: number;
  readonly spill: number;
  /** Noise is read at `shift` plus the offset from `centre`, turned and scaled by `cos`, `sin`. */
  readonly noise: Record<"centreX" | "centreY" | "cos" | "sin" | "shiftU" | "shiftV", number>;
  /** Scales noise to the shape's width alone, for its edge. */
  readonly edgeScale: number;
  /** The way that the wash runs, and how far it is from the centre to where it ends. */
  readonly run: Record<"headingX" | "headingY" | "halfRun", number>;
}

/** The bed for the part of a fill that lies in `window`, if any, and `apron` units around it. */
export function bedFor(mark: FillMark, window: Bounds, apron: number): Bed | undefined {
  const { seed } = mark;
  const size = Math.min(sizeOf(mark), mark.sheetSize);
  if (!(size > 1e-3)) return undefined;
  const shape = boundsOf(mark.rings);
  const bleed = Math.abs(mark.bleed) * size;
  const rimWidth = Math.min(0.9 + size / 130, size / 6);
  const roughness = Math.min(0.1 + 0.015 * bleed, 0.2 + size / 1000, size / 20);
  const spill = FURTHEST_BLEED * bleed + 4 * roughness + 1 + apron;
  if (shape.left - spill > window.right || shape.right + spill < window.left) return undefined;
  if (shape.top - spill > window.bottom || shape.bottom + spill < window.top) return undefined;

  const span = Math.min(
    Math.max(shape.right - shape.left, shape.bottom - shape.top),
    mark.sheetSize,
  );
  // A stain that bleeds far has no fine detail.
  const coarsest = mark.dialect === 1 ? clamp(bleed / 12, 2, 3.5) : 2;
  const pitch = Math.max(clamp(size / 40, 0.25, coarsest), span / 1500);
  const sight = spill + 0.3 * size;
  const grid = gridFor(shape, spill, window, pitch, sight);
  const distances = signedDistances(mark.rings, mark.rule, grid, sight);
  const cells = new Float32Array(distances.length * CELL_SIZE);

  // Noise is turned, shifted and scaled to the shape, so that no two fills share a pattern.
  const twist = FULL_TURN * chance(seed, 0);
  const noiseScale = 100 / Math.sqrt(size * Math.max(size, span / 2));
  const cos = Math.cos(twist) * noiseScale;
  const sin = Math.sin(twist) * noiseScale;
  const shiftU = 2560 * chance(seed, 1);
  const shiftV = 2560 * chance(seed, 2);
  const edgeScale = 75 / size / noiseScale;

  const headingX = Math.cos(mark.direction);
  const headingY = Math.sin(mark.direction);
  const centreX = (shape.left + shape.right) / 2;
  const centreY = (shape.top + shape.bottom) / 2;
  const halfRun =
    0.45 *
    (Math.abs(headingX) * (shape.right - shape.left) +
      Math.abs(headingY) * (shape.bottom - shape.top));
  return {
    ...{ grid, cells, rimWidth, roughness, distances, size, bleed, spill, edgeScale },
    noise: { centreX, centreY, cos, sin, shiftU, shiftV },
    run: { headingX, headingY, halfRun },
  };
}
