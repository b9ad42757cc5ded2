import { clamp } from "../geometry/numbers";
import { boundsOf, createSlicer } from "../geometry/rings";
import type { FillRule, Ring } from "../marks/types";
import type { Workspace } from "../workspace/workspace";

/** Slices per row. Across a row, coverage is exact. */
const SLICES = 8;

/** Where `scanRings` writes coverage, as floats from 0 to 1. */
export interface Raster {
  readonly workspace: Workspace;
  readonly width: number;
  readonly height: number;
  /** The address of a row's first float. */
  addressOf(row: number): number;
  /** Hears that a row has been written, from `left` up to `right`. */
  onRow?(row: number, left: number, right: number): void;
}

/** Rasterises rings on a grid of unit cells, with antialiasing. */
export function scanRings(rings: readonly Ring[], rule: FillRule, raster: Raster): void {
  const { workspace, width, height } = raster;
  const { top, bottom } = boundsOf(rings);
  const slice = createSlicer(rings, rule);
  // Each crossing adds a step here, and one running sum per row turns the steps into coverage.
  const steps = workspace.scratchFloats(width + 2);
  const cells = workspace.floatsAt(steps, width + 2);
  for (let row = Math.max(0, Math.floor(top)); row < Math.min(height, bottom); row++) {
    let left = width;
    let right = 0;
    for (let part = 0.5; part < SLICES; part++) {
      const stretches = slice(row + part / SLICES);
      for (let index = 0; index < stretches.length; index++) {
        const x = clamp(stretches[index], 0, width);
        const cell = x | 0;
        const step = (index % 2 === 0 ? 1 : -1) / SLICES;
        cells[cell] += step * (1 - (x - cell));
        cells[cell + 1] += step * (x - cell);
        left = Math.min(left, cell);
        right = Math.max(right, cell + 1);
      }
    }
    workspace.kernels.sumSteps(steps, raster.addressOf(row), left, right, width);
    raster.onRow?.(row, left, Math.min(right, width));
  }
}
