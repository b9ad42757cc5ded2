import { cellsOf } from "./grid";
import type { Grid, Segment, Side } from "./types";

/** One strip of `length` panels, printed on one side, and continued over as many sheets as it takes. */
export function accordionGrid(length: number, panelsPerSheet: number): Grid {
  const columns = Math.min(length, panelsPerSheet);
  const sides: Side[] = [];
  for (let done = 0; done < length; done += columns) {
    const count = Math.min(columns, length - done);
    const pages = Array.from({ length: count }, (_, index) => done + index + 1);
    const end: Segment = [
      [count, 0],
      [count, 1],
    ];
    const cuts = count < columns ? [end] : [];
    sides.push({ sheet: sides.length, face: "front", cells: cellsOf([pages]), cuts });
  }
  return { columns, rows: 1, sides };
}
