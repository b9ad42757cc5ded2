import { transformPoints } from "../geometry/affine";
import type { Area } from "../marks/types";
import type { Workspace } from "../workspace/workspace";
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
 * The address of floats with each cell's distance to the outline in sheet units: positive inside, negative outside, and no
 * more than `limit`. It starts from coverage, so lines that cross the inside of a shape do not
 * count as its outline.
 */
export function signedDistances(
  workspace: Workspace,
  { rings, rule }: Area,
  { left, top, pitch, columns, rows }: Grid,
  limit: number,
): number {
  const distances = workspace.scratch(4 * columns * rows);
  const coverage = workspace.scratchFloats(columns * rows);
  const spare = workspace.scratch(4 * columns * rows);
  const inCells = rings.map((ring) =>
    transformPoints(ring, [1 / pitch, 0, 0, 1 / pitch, -left / pitch, -top / pitch]),
  );
  const addressOf = (row: number): number => coverage + 4 * row * columns;
  scanRings(inCells, rule, { workspace, width: columns, height: rows, addressOf });
  workspace.kernels.measureDistances(coverage, distances, spare, columns, rows, pitch, limit);
  workspace.clearScratch(coverage);
  return distances;
}
