import { fail, type Affine } from "@p5-atelier/core";
import { fitScale, scaled, turned, type Rect, type Size } from "../geometry";
import { halfTurned, hasCell, isSideways } from "../imposition/grid";
import { depthOf } from "../imposition/saddle";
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

interface Margins {
  atSpine: (side: Side, cell: Cell) => number;
  /** Both sides together. */
  across: number;
  down: number;
}

const NO_MARGINS = { margin: 0, foldMargin: 0, bindingMargin: 0 };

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

/** The blank paper that pages keep on each side, seen upright. The worst cell decides for all. */
function marginsOf(
  grid: Grid,
  inset: number,
  { foldMargin, bindingMargin }: PrintSettings,
): Margins {
  const beside = (side: Side, cell: Cell, right: number, down: number): number => {
    const [x, y] = RIGHTWARD[cell.rotation];
    const isFold = hasCell(
      side,
      cell.column + right * x - down * y,
      cell.row + right * y + down * x,
    );
    return isFold ? foldMargin : inset;
  };
  const outward = ({ spine }: Cell): number => (spine === "left" ? 1 : -1);
  const widest = (measure: (side: Side, cell: Cell) => number): number =>
    Math.max(...grid.sides.flatMap((side) => side.cells.map((cell) => measure(side, cell))));
  const atSpine: Margins["atSpine"] = (side, cell) =>
    beside(side, cell, -outward(cell), 0) + bindingMargin;
  return {
    atSpine,
    across: widest(atSpine) + widest((side, cell) => beside(side, cell, outward(cell), 0)),
    down: 2 * widest((side, cell) => Math.max(beside(side, cell, 0, 1), beside(side, cell, 0, -1))),
  };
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
  const margins = marginsOf(grid, inset, print);
  const room = { width: upright.width - margins.across, height: upright.height - margins.down };
  const page = scaled(size.units, fitScale(size.units, room));
  if (page.width <= 0) fail(where, "the margin leaves no room for the pages.");

  const isBooklet = grid.sides.some(({ face }) => face === "back");
  const creepOf = (side: Side): number => (isBooklet ? depthOf(grid, side) * print.creep : 0);
  const place = (side: Side, each: Cell, number: number): Placement => {
    const { column, row, rotation, spine } = each;
    const gap = margins.atSpine(side, each);
    const creep = creepOf(side);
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
  const deepestCreep = Math.max(...grid.sides.map(creepOf));
  if (deepestCreep > page.width / 2) {
    fail(where, "creep would hide half of the middle pages. Give the thickness of one sheet.");
  }
  // Artwork that bleeds has to cross the margins to reach the trim.
  const slack = Math.max(upright.width - page.width, (upright.height - page.height) / 2);
  const overhang = bleed > 0 ? bleed + deepestCreep + (margins.across > 0 ? slack : 0) : 0;
  return { sheet, trim, bleed, overhang, page, sides };
}

/** The size of a page in points, before margins, bleed or marks shrink it. */
export function naturalSize(where: string, grid: Grid, size: PageSize, print: PrintSettings): Size {
  const plain = { ...print, ...NO_MARGINS, bleed: 0, cropMarks: false, registrationMarks: false };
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
  // Blanks are kept only where pages after them would otherwise face the wrong neighbours.
  const { sequence, pageCount } = imposition;
  const lastInside = sequence.indexOf(pageCount - 1);
  const pages = sequence.filter((page, index) => page !== null || index < lastInside);
  const sides = pages.map((page, sheet): Side => {
    const only: Cell = { page, column: 0, row: 0, rotation: 0, spine: "left" };
    return { sheet, face: "front", cells: [only], cuts: [] };
  });
  return layOut(
    where,
    { columns: 1, rows: 1, sides },
    { ...size, measured, paper: undefined, isNamed: false },
    { ...print, ...NO_MARGINS, paper: undefined },
  );
}
