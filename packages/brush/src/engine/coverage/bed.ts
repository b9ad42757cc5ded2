// The coarse grid that a fill dries on, and the coordinates that its noise is read in.
import { clamp, FULL_TURN } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import { boundsOf, estimateArea, perimeterOf } from "../geometry/rings";
import type { FillMark } from "../marks/types";
import { chance } from "../kernels/chance";
import * as kernel from "../kernels/bed";
import type { Workspace } from "../workspace/workspace";
import { signedDistances, type Grid } from "./distance";
import { loadTextures } from "./textures";

/** Lists for each row: depth inside the wet edge, the edge's softness, pigment, and rim pigment. */
export const FIELDS = 4;

/** A dried puddle. Lengths are in sheet units. */
export interface Puddle {
  readonly workspace: Workspace;
  readonly grid: Grid;
  /** The address of its rows, each of which is `FIELDS` lists of `stride` floats. */
  readonly cells: number;
  readonly stride: number;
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
  readonly distances: number;
  readonly window: Bounds;
  readonly centreY: number;
  readonly size: number;
  /** How far it bleeds, and how far past its outline anything can show. */
  readonly bleed: number;
  readonly spill: number;
  /** Scales noise to the shape's width alone, for its edge. */
  readonly edgeScale: number;
  /** How far it is from the centre to where the wash ends. */
  readonly halfRun: number;
}

/** The bed for the part of a fill that lies in `window`, if any, and `apron` units around it. */
export function bedFor(
  workspace: Workspace,
  mark: FillMark,
  window: Bounds,
  apron: number,
): Bed | undefined {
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
  const distances = signedDistances(workspace, mark, grid, sight);
  const stride = (grid.columns + 3) & ~3;
  const cells = workspace.scratchFloats(FIELDS * stride * grid.rows);

  // Noise is turned, shifted and scaled to the shape, so that no two fills share a pattern.
  const twist = FULL_TURN * chance(seed, 0);
  const noiseScale = 100 / Math.sqrt(size * Math.max(size, span / 2));
  const edgeScale = 75 / size / noiseScale;

  const headingX = Math.cos(mark.direction);
  const headingY = Math.sin(mark.direction);
  const centreX = (shape.left + shape.right) / 2;
  const centreY = (shape.top + shape.bottom) / 2;
  const halfRun =
    0.45 *
    (Math.abs(headingX) * (shape.right - shape.left) +
      Math.abs(headingY) * (shape.bottom - shape.top));

  const figures = [
    [kernel.PITCH, pitch],
    [kernel.FIRST_COLUMN, Math.round(grid.left / pitch)],
    [kernel.LATTICE_X, pitch / 2 - centreX],
    [kernel.NOISE_COS, Math.cos(twist) * noiseScale],
    [kernel.NOISE_SIN, Math.sin(twist) * noiseScale],
    [kernel.SHIFT_U, 2560 * chance(seed, 1)],
    [kernel.SHIFT_V, 2560 * chance(seed, 2)],
    [kernel.RUN_X, headingX / halfRun],
    [kernel.RUN_Y, headingY / halfRun],
  ];
  for (const [address, value] of figures) workspace.memory.doubles[address / 8] = value;
  loadTextures(workspace);
  return {
    ...{ workspace, grid, cells, stride, rimWidth, roughness },
    ...{ distances, window, centreY, size, bleed, spill, edgeScale, halfRun },
  };
}

/** What a kernel that dries a row takes first. */
type Row = [
  cells: number,
  length: number,
  distances: number,
  columns: number,
  y: number,
  nearest: number,
];

/** Gives every cell its distance as its depth, and has `dry` work out the rows that can show. */
export function dryRows(bed: Bed, dry: (row: Row) => void): void {
  const { workspace, grid, stride, window, centreY, spill } = bed;
  const { pitch, columns } = grid;
  for (let row = 0; row < grid.rows; row++) {
    const y = (Math.round(grid.top / pitch) + row + 0.5) * pitch;
    const cells = bed.cells + 4 * FIELDS * stride * row;
    const distances = bed.distances + 4 * columns * row;
    workspace.memory.bytes.copyWithin(cells, distances, distances + 4 * columns);
    if (Math.abs(clamp(y, window.top, window.bottom) - y) >= 2 * pitch) continue;
    dry([cells, 4 * stride, distances, columns, y - centreY, -spill - 2 * pitch]);
  }
}
