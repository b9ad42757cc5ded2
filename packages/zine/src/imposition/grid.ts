import type { Point } from "../geometry";
import type { Cell, Grid, Rotation, Segment, Side } from "./types";

/** Cells from rows of page numbers, for a book bound on the left. Every second row is upside down. */
export function cellsOf(rows: number[][], firstRow: 0 | 180 = 0): Cell[] {
  return rows.flatMap((pages, row) =>
    pages.map((page, column) => ({
      page,
      column,
      row,
      rotation: ((firstRow + 180 * row) % 360) as Rotation,
      spine: page % 2 === 1 ? "left" : "right",
    })),
  );
}

/** Moves every cell and cut of a side to where `move` takes its corners. */
function moved(side: Side, move: (point: Point) => Point, change: (cell: Cell) => Cell): Side {
  return {
    ...side,
    cuts: side.cuts.map(([from, to]) => [move(from), move(to)]),
    cells: side.cells.map((cell) => {
      const [x, y] = move([cell.column + 0.5, cell.row + 0.5]);
      return { ...change(cell), column: x - 0.5, row: y - 0.5 };
    }),
  };
}

function rotatedBy(degrees: number): (cell: Cell) => Cell {
  return (cell) => ({ ...cell, rotation: ((cell.rotation + degrees) % 360) as Rotation });
}

/** The same book bound on the other side. No cell may be sideways. */
export function mirrored(grid: Grid): Grid {
  const rebind = (cell: Cell): Cell => ({
    ...cell,
    spine: cell.spine === "left" ? "right" : "left",
  });
  const sides = grid.sides.map((side) => moved(side, ([x, y]) => [grid.columns - x, y], rebind));
  return { ...grid, sides };
}

/** The sheets turned a quarter clockwise. */
export function quarterTurned({ columns, rows, sides }: Grid): Grid {
  return {
    columns: rows,
    rows: columns,
    sides: sides.map((side) => moved(side, ([x, y]) => [rows - y, x], rotatedBy(90))),
  };
}

/** One side turned upside down. */
export function halfTurned(side: Side, { columns, rows }: Grid): Side {
  return moved(side, ([x, y]) => [columns - x, rows - y], rotatedBy(180));
}

/** Whether the pages lie on their sides. */
export function isSideways({ sides }: Grid): boolean {
  return sides[0].cells[0].rotation % 180 !== 0;
}

/** Whether a side has a cell, printed or blank, at this place. */
export function hasCell({ cells }: Side, column: number, row: number): boolean {
  return cells.some((cell) => cell.column === column && cell.row === row);
}

/** Every edge between two cells that is not cut. */
export function foldsOf(side: Side): Segment[] {
  const isBetween = (value: number, first: number, second: number): boolean =>
    value >= Math.min(first, second) && value <= Math.max(first, second);
  const isCut = (edge: Segment): boolean =>
    side.cuts.some(([from, to]) =>
      edge.every(([x, y]) => isBetween(x, from[0], to[0]) && isBetween(y, from[1], to[1])),
    );
  const edges: Segment[] = [];
  for (const { column, row } of side.cells) {
    const corner: Point = [column + 1, row + 1];
    if (hasCell(side, column + 1, row)) edges.push([[column + 1, row], corner]);
    if (hasCell(side, column, row + 1)) edges.push([[column, row + 1], corner]);
  }
  return edges.filter((edge) => !isCut(edge));
}
