import { clamp } from "../geometry/numbers";
import { boundsOf, createSlicer } from "../geometry/rings";
import type { FillRule, Ring } from "../marks/types";

/** Slices per row. Across a row, coverage is exact. */
const SLICES = 8;

/**
 * Rasterises rings on a grid of unit cells, with antialiasing. `visit` gets each row's coverage,
 * from 0 to 1, which is valid from `left` up to `right`.
 */
export function scanRings(
  rings: readonly Ring[],
  rule: FillRule,
  width: number,
  height: number,
  visit: (row: number, coverage: Float32Array, left: number, right: number) => void,
): void {
  const { top, bottom } = boundsOf(rings);
  const slice = createSlicer(rings, rule);
  // Each crossing adds a step here, and one running sum per row turns the steps into coverage.
  const cells = new Float32Array(width + 2);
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
    let sum = 0;
    for (let cell = left; cell < right; cell++) {
      sum += cells[cell];
      // Rounding errors must not leave a trace of ink, or of paper.
      cells[cell] = sum < 1e-4 ? 0 : sum > 1 - 1e-4 ? 1 : sum;
    }
    visit(row, cells, left, Math.min(right, width));
    cells.fill(0, left, right + 1);
  }
}
