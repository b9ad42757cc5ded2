import { cellsOf } from "./grid";
import type { Grid, Segment } from "./types";

function cutAlong(line: number, fromColumn: number, toColumn: number): Segment {
  return [
    [fromColumn, line],
    [toColumn, line],
  ];
}

/** The classic mini-zine: a slit in the middle opens the sheet into a ring of eight pages. */
export function miniGrid(): Grid {
  const rows = [
    [5, 4, 3, 2],
    [6, 7, 8, 1],
  ];
  const cuts = [cutAlong(1, 1, 3)];
  return {
    columns: 4,
    rows: 2,
    sides: [{ sheet: 0, face: "front", cells: cellsOf(rows, 180), cuts }],
  };
}

/**
 * Three cuts make the sheet one winding strip. It starts with the back cover, which wraps round
 * the spine. That puts each bend between two pages that lie back to back, and none in a spread.
 */
export function mini16Grid(): Grid {
  const rows = [
    [16, 1, 2, 3],
    [7, 6, 5, 4],
    [8, 9, 10, 11],
    [15, 14, 13, 12],
  ];
  const cuts = [cutAlong(1, 0, 3), cutAlong(2, 1, 4), cutAlong(3, 0, 3)];
  return { columns: 4, rows: 4, sides: [{ sheet: 0, face: "front", cells: cellsOf(rows), cuts }] };
}
