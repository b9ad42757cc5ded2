import { transformPoints } from "../geometry/affine";
import type { FillRule, Ring } from "../marks/types";
import { scanRings } from "./scanline";

/** Square cells on the sheet. The first one's top-left corner is at `left`, `top`. */
export interface Grid {
  readonly left: number;
  readonly top: number;
  readonly pitch: number;
  readonly columns: number;
  readonly rows: number;
}

/**
 * Each cell's distance to the outline in sheet units: positive inside, negative outside, and no
 * more than `limit`. It starts from coverage, so lines that cross the inside of a shape do not
 * count as its outline.
 */
export function signedDistances(
  rings: readonly Ring[],
  rule: FillRule,
  { left, top, pitch, columns, rows }: Grid,
  limit: number,
): Float32Array {
  const coverage = new Float32Array(columns * rows);
  const inCells = rings.map((ring) =>
    transformPoints(ring, [1 / pitch, 0, 0, 1 / pitch, -left / pitch, -top / pitch]),
  );
  scanRings(inCells, rule, columns, rows, (row, values, start, end) => {
    for (let column = start; column < end; column++)
      coverage[row * columns + column] = values[column];
  });

  // A chamfer transform (Borgefors, 1986): one sweep from the top-left, and one back.
  const depths = new Float32Array(coverage.length).fill(limit / pitch);
  const heights = depths.slice();
  for (let index = 0; index < coverage.length; index++) {
    // Both are measured from half a cell beyond the outline, where they are known to be zero.
    if (coverage[index] < 1) depths[index] = coverage[index];
    if (coverage[index] > 0) heights[index] = 1 - coverage[index];
  }
  for (const field of [depths, heights]) {
    sweep(field, columns, rows, 1);
    sweep(field, columns, rows, -1);
  }
  for (let index = 0; index < coverage.length; index++) {
    const inside = coverage[index] >= 0.5;
    depths[index] = pitch * (inside ? depths[index] - 0.5 : 0.5 - heights[index]);
  }
  return depths;
}

function sweep(field: Float32Array, columns: number, rows: number, direction: 1 | -1): void {
  const rowStep = direction * columns;
  for (let row = 1; row < rows; row++) {
    let index = direction > 0 ? row * columns + 1 : (rows - row) * columns - 2;
    for (let column = 2; column < columns; column++, index += direction) {
      const own = field[index];
      if (own < 1) continue;
      const before = index - rowStep;
      const straight = Math.min(field[index - direction], field[before]) + 1;
      const diagonal = Math.min(field[before - 1], field[before + 1]) + Math.SQRT2;
      field[index] = Math.min(own, straight, diagonal);
    }
  }
}
