import { cellsOf } from "./grid";
import type { Grid, Side } from "./types";

/** Sheets of four pages that nest inside one another. `length` is a multiple of 4. */
export function saddleGrid(length: number): Grid {
  const sides: Side[] = [];
  for (let sheet = 0; sheet < length / 4; sheet++) {
    const first = 2 * sheet + 1;
    const last = length - 2 * sheet;
    sides.push(
      { sheet, face: "front", cells: cellsOf([[last, first]]), cuts: [] },
      { sheet, face: "back", cells: cellsOf([[first + 1, last - 1]]), cuts: [] },
    );
  }
  return { columns: 2, rows: 1, sides };
}
