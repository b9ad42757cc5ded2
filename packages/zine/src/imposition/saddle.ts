import { cellsOf } from "./grid";
import type { Grid, Side } from "./types";

/** Sheets of four pages that nest inside one another. `length` is a multiple of 4. */
export function saddleGrid(length: number, sheetsPerSignature?: number): Grid {
  const sides: Side[] = [];
  const nested = sheetsPerSignature ?? length / 4;
  for (let sheet = 0; sheet < length / 4; sheet++) {
    const signature = Math.floor(sheet / nested);
    const pagesBefore = 4 * nested * signature;
    const first = pagesBefore + 2 * (sheet % nested) + 1;
    const last = Math.min(length, pagesBefore + 4 * nested) - 2 * (sheet % nested);
    const place = sheetsPerSignature ? { sheet, signature } : { sheet };
    sides.push(
      { ...place, face: "front", cells: cellsOf([[last, first]]), cuts: [] },
      { ...place, face: "back", cells: cellsOf([[first + 1, last - 1]]), cuts: [] },
    );
  }
  return { columns: 2, rows: 1, sides };
}

/** How many sheets are folded round this one. */
export function depthOf({ sides }: Grid, { sheet, signature }: Side): number {
  return sheet - sides.find((side) => side.signature === signature)!.sheet;
}
