import { fail, type Affine } from "@p5-atelier/core";
import { fitScale, scaled, turned, type Rect, type Size } from "../geometry";
import { halfTurned, hasCell, isSideways } from "../imposition/grid";
import type { Cell, Grid, Imposition, Rotation, Side } from "../imposition/types";
import type { PageSize } from "../sizes/page-size";
import { frameOf } from "./frame";
import { guidesOf, marksOf, type Mark } from "./marks";
import type { PrintSettings } from "./print-settings";

/** One page on a sheet. */
export interface Placement {
  page: number;
  /** Takes the page, as a square from (0, 0) at its top left to (1, 1), onto the sheet. */
  matrix: Affine;
  /** The page's cell, and the bleed beyond those edges that have no neighbour. */
  clip: Rect;
}

/** Everything on one side of one sheet. */
export interface PrintedSide {
  sheet: number;
  face: Side["face"];
  placements: Placement[];
  marks: Mark[];
  /** Every fold and cut, whether or not it is printed. */
  guides: Mark[];
}

/** All that is needed to print, in points from the top left of the sheet. */
export interface Layout {
  sheet: Size;
  trim: Rect;
  bleed: number;
  /** How far artwork must reach beyond a page: the bleed, and what creep takes from it. */
  overhang: number;
  /** The printed size of a page. */
  page: Size;
  sides: PrintedSide[];
}

/** For each rotation, where a page's rightward direction points on the sheet. */
const RIGHTWARD: Record<Rotation, [x: number, y: number]> = {
  0: [1, 0],
  90: [0, 1],
  180: [-1, 0],
  270: [0, -1],
};

/** Whether a page's spine lies on the edge of the paper, as at the ends of an accordion. */
function hasLooseSpine(side: Side, { column, row, rotation, spine }: Cell): boolean {
  const [x, y] = RIGHTWARD[rotation];
  const step = spine === "left" ? -1 : 1;
  return !hasCell(side, column + step * x, row + step * y);
}

/** Measures out a grid on paper. */
export function layOut(where: string, grid: Grid, size: PageSize, print: PrintSettings): Layout {
  const anyLoose = grid.sides.some((side) => side.cells.some((each) => hasLooseSpine(side, each)));
  // A margin inside an accordion's cells would break up the strip, so it is trimmed off instead.
  const cropMarks = print.cropMarks ?? (anyLoose && print.margin ? true : undefined);
  const frame = frameOf(where, grid, size, { ...print, cropMarks });
  const { sheet, trim, inset } = frame;
  const { bleed } = print;
  const cell = { width: trim.width / grid.columns, height: trim.height / grid.rows };
  const upright = isSideways(grid) ? turned(cell) : cell;

  // Every page shrinks alike and stays against its spine, so that spreads remain whole.
  const room = {
    width: upright.width - (anyLoose ? 2 : 1) * inset,
    height: upright.height - 2 * inset,
  };
  const page = scaled(size.units, fitScale(size.units, room));
  if (page.width <= 0) fail(where, "the margin leaves no room for the pages.");

  const isBooklet = grid.sides.some(({ face }) => face === "back");
  const place = (side: Side, each: Cell, number: number): Placement => {
    const { column, row, rotation, spine } = each;
    const gap = hasLooseSpine(side, each) ? inset : 0;
    const creep = isBooklet ? side.sheet * print.creep : 0;
    const towardsSpine = (upright.width - page.width) / 2 - gap + creep;
    // The page's top left corner, from the centre of its cell.
    const across = (spine === "left" ? -towardsSpine : towardsSpine) - page.width / 2;
    const down = -page.height / 2;
    const [cos, sin] = RIGHTWARD[rotation];
    const x = trim.x + column * cell.width;
    const y = trim.y + row * cell.height;
    const beyond = (right: number, below: number): number =>
      hasCell(side, column + right, row + below) ? 0 : bleed;
    return {
      page: number,
      matrix: [
        cos * page.width,
        sin * page.width,
        -sin * page.height,
        cos * page.height,
        x + cell.width / 2 + cos * across - sin * down,
        y + cell.height / 2 + sin * across + cos * down,
      ],
      clip: {
        x: x - beyond(-1, 0),
        y: y - beyond(0, -1),
        width: cell.width + beyond(-1, 0) + beyond(1, 0),
        height: cell.height + beyond(0, -1) + beyond(0, 1),
      },
    };
  };

  // Backs are imposed for a sideways flip. A printer that flips top over bottom inverts them.
  const invertsBacks = (print.duplex === "long-edge") === sheet.width > sheet.height;
  const sides = grid.sides
    .map((side) => (side.face === "back" && invertsBacks ? halfTurned(side, grid) : side))
    .map((side) => ({
      sheet: side.sheet,
      face: side.face,
      placements: side.cells.flatMap((each) => (each.page ? [place(side, each, each.page)] : [])),
      marks: marksOf(side, grid, frame, print),
      guides: guidesOf(side, grid, trim),
    }));
  const deepestCreep = isBooklet ? sides[sides.length - 1].sheet * print.creep : 0;
  if (deepestCreep > page.width / 2) {
    fail(where, "creep would hide half of the middle pages. Give the thickness of one sheet.");
  }
  return { sheet, trim, bleed, overhang: bleed > 0 ? bleed + deepestCreep : 0, page, sides };
}

/** The size of a page in points, before margins, bleed or marks shrink it. */
export function naturalSize(where: string, grid: Grid, size: PageSize, print: PrintSettings): Size {
  const plain = { ...print, margin: 0, bleed: 0, cropMarks: false, registrationMarks: false };
  return size.measured ?? layOut(where, grid, size, plain).page;
}

/** One page to a sheet of its own size, in reading order. */
export function layOutForReading(
  where: string,
  imposition: Imposition,
  size: PageSize,
  print: PrintSettings,
): Layout {
  const measured = naturalSize(where, imposition, size, print);
  const sides = Array.from({ length: imposition.pageCount }, (_, sheet): Side => {
    const only: Cell = { page: sheet + 1, column: 0, row: 0, rotation: 0, spine: "left" };
    return { sheet, face: "front", cells: [only], cuts: [] };
  });
  return layOut(
    where,
    { columns: 1, rows: 1, sides },
    { ...size, measured, paper: undefined, isNamed: false },
    { ...print, paper: undefined, margin: 0 },
  );
}
