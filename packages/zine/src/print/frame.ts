import { fail } from "@p5-atelier/core";
import { fitScale, oriented, padded, scaled, turned, type Rect, type Size } from "../geometry";
import { isSideways } from "../imposition/grid";
import type { Grid } from "../imposition/types";
import { LETTER, type PageSize } from "../sizes/page-size";
import { paperName, readPaper } from "../sizes/size";
import { MARK_ROOM } from "./marks";
import type { PrintSettings } from "./print-settings";

/** Keeps marks within a home printer's reach: 0.2 in. */
const MARGIN_FOR_MARKS = 14.4;
/** Two A5 pages miss A4 by a millimetre, which nobody would trim. */
const NEAR_ENOUGH = 1.02;
/** PDF readers accept up to 200 in. */
const LARGEST_SHEET = 14_400;

/** The sheet, and the part of it that is folded. In points. */
export interface Frame {
  sheet: Size;
  /** What is left after trimming. The cells divide it evenly. */
  trim: Rect;
  /** The printer's margin where it has to come out of the cells, because nothing is trimmed. */
  inset: number;
  cropMarks: boolean;
}

/**
 * Either the cells divide the whole sheet, so that folding it edge to edge finds them, or they
 * form a block in the middle that is trimmed first. Anything between would miss the folds.
 */
export function frameOf(where: string, grid: Grid, page: PageSize, print: PrintSettings): Frame {
  const shape = page.measured ?? page.units;
  const cell = isSideways(grid) ? turned(shape) : shape;
  const block = { width: cell.width * grid.columns, height: cell.height * grid.rows };
  const chosen = print.paper ?? page.paper ?? (page.measured ? undefined : LETTER);
  const paper = chosen && oriented(chosen, block.width > block.height);

  const isSmallerThanPaper = page.measured && paper && fitScale(block, paper) > NEAR_ENOUGH;
  const isTrimmed =
    print.cropMarks || print.bleed > 0 || print.registrationMarks || isSmallerThanPaper;
  const cropMarks = print.cropMarks ?? Boolean(isTrimmed);
  const hasMarks = cropMarks || print.registrationMarks;
  const margin = print.margin ?? (hasMarks && paper ? MARGIN_FOR_MARKS : 0);
  const border = isTrimmed ? print.bleed + (hasMarks ? MARK_ROOM : 0) + margin : 0;

  // The A sizes are rounded down, so two A5 pages are not quite the A4 that is in the printer.
  const name = page.isNamed && !isTrimmed ? paperName(block) : undefined;
  const standard = name
    ? oriented(readPaper(where, name, "px"), block.width > block.height)
    : undefined;
  const sheet = paper ?? standard ?? padded(block, border);
  if (Math.max(sheet.width, sheet.height) > LARGEST_SHEET) {
    fail(where, 'the sheet would be over 200 in long. Choose smaller pages, or set paper: "a4".');
  }
  const scale = Math.min(fitScale(block, padded(sheet, -border)), page.measured ? 1 : Infinity);
  if (scale <= 0) fail(where, "the margin, bleed and marks leave no room on this paper.");
  const size = isTrimmed ? scaled(block, scale) : sheet;
  const trim = { x: (sheet.width - size.width) / 2, y: (sheet.height - size.height) / 2, ...size };
  return { sheet, trim, inset: isTrimmed ? 0 : margin, cropMarks };
}
