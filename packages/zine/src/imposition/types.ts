import type { Point } from "../geometry";

/** The 8-page mini-zine, the 16-page one-sheet, a zigzag strip, or a stapled booklet. */
export type Format = "mini" | "mini16" | "accordion" | "saddle";

/** What decides which page goes where. */
export interface ImposeOptions {
  /** Default `"mini"`. */
  format?: Format;
  /** Covers included, from 2 to 1000. Default 8. The one-sheet formats have exactly 8 and 16. */
  pageCount?: number;
  /** Bind on the right, as for Arabic, Hebrew or Japanese. */
  rightToLeft?: boolean;
  /** An accordion's panels on each sheet, up to 32. Default: all of them up to 6, otherwise 4. */
  panelsPerSheet?: number;
  /** Splits a thick booklet into signatures of this many nested sheets, to be stacked and sewn. */
  sheetsPerSignature?: number;
  /** Where the blanks that pad a zine go, or the page that they follow. Default `"before-back"`. */
  blankPages?: "before-back" | "after-cover" | "inside-covers" | "end" | number;
}

/** Clockwise, in degrees. */
export type Rotation = 0 | 90 | 180 | 270;

/** One page's place on a sheet. */
export interface Cell {
  /** Counted from 1, or null for a blank that pads the zine. */
  page: number | null;
  /** Counted from 0, from the left. */
  column: number;
  /** Counted from 0, from the top. */
  row: number;
  rotation: Rotation;
  /** The bound edge of the page, seen upright. */
  spine: "left" | "right";
}

/** A straight line between two corners of cells, in columns and rows. */
export type Segment = readonly [from: Point, to: Point];

/** One printed side of a sheet. */
export interface Side {
  /** Counted from 0. In a booklet, sheet 0 is outermost. */
  sheet: number;
  /** With `sheetsPerSignature`: which signature the sheet is in, counted from 0. */
  signature?: number;
  /** A back is laid out as seen after turning the sheet over sideways. */
  face: "front" | "back";
  cells: Cell[];
  cuts: Segment[];
}

/** Sheets divided into equal cells. */
export interface Grid {
  columns: number;
  rows: number;
  sides: Side[];
}

/** Where every page goes, apart from any measurements. */
export interface Imposition extends Grid {
  format: Format;
  pageCount: number;
  rightToLeft: boolean;
  /** The pages as a reader meets them, with null for each blank. */
  sequence: (number | null)[];
}
