import { fail, type LengthUnit } from "@p5-atelier/core";
import { oriented, POINTS_PER_INCH, scaled, turned, type Size } from "../geometry";
import { isSideways } from "../imposition/grid";
import type { Imposition } from "../imposition/types";
import type { PrintOptions, SizeOptions } from "../options";
import { isGiven, readNumber } from "../values";
import { PIXELS_PER_INCH, readUnit, toPoints } from "./length";
import { readPaper, readSide, readSize, type WrittenSize } from "./size";

const DEFAULT_WIDTH = 800;
/** Height over width of an eighth of US Letter, which completes a size with one side. */
const DEFAULT_SHAPE = 17 / 11;
const LONGEST_SIDE = 100_000;

/** Limits of anything measured in dots per inch. */
export const DPI_LIMITS = { min: 1, max: 4800 };

/** US Letter, in points. */
export const LETTER: Size = { width: 612, height: 792 };

/** What the size options come to. */
export interface PageSize {
  /** One page, in drawing units. */
  units: Size;
  /** One page in points, if its size on paper was stated. Otherwise it fills the paper. */
  measured?: Size;
  /** The sheet in points, if `paperSize` stated it. */
  paper?: Size;
  /** The stated pixels per inch. */
  dpi?: number;
  /** The unit of bare numbers. */
  unit: LengthUnit;
  /** Whether the page was given as a name, such as "a5". */
  isNamed?: boolean;
  /** Whether the page, or the sheet that it divides, was given in pixels. */
  isInPixels?: boolean;
}

function readSides(
  where: string,
  options: SizeOptions,
  kind: "page" | "paper",
  unit: LengthUnit,
): WrittenSize {
  const size = readSize(where, `${kind}Size`, options[`${kind}Size`], unit);
  return {
    ...size,
    width: readSide(where, `${kind}Width`, options[`${kind}Width`], unit) ?? size.width,
    height: readSide(where, `${kind}Height`, options[`${kind}Height`], unit) ?? size.height,
  };
}

/** One page's share of a sheet. A missing side of the sheet is NaN, and stays so. */
function shareOf(sheet: Size, imposition: Imposition): Size {
  const cell = { width: sheet.width / imposition.columns, height: sheet.height / imposition.rows };
  return isSideways(imposition) ? turned(cell) : cell;
}

/** Turns a sheet the way that gives upright pages. */
function upright(sheet: Size, { format }: Imposition): Size {
  return oriented(sheet, format === "saddle" || format === "accordion");
}

function completed({ width, height }: Size): Size {
  return { width: width || height / DEFAULT_SHAPE, height: height || width * DEFAULT_SHAPE };
}

function pointsOf({ width, height }: WrittenSize, dpi?: number): Size {
  return {
    width: width ? toPoints(width, dpi) : NaN,
    height: height ? toPoints(height, dpi) : NaN,
  };
}

/** Scales a page to a whole width, which a loop over `pixels` needs to find the start of a row. */
function tidy(where: string, { width, height }: Size): Size {
  if (Math.min(width, height) < 16 || Math.max(width, height) > LONGEST_SIDE) {
    fail(
      where,
      `a page of ${+width.toFixed(1)} × ${+height.toFixed(1)} pixels is outside 16 to ${LONGEST_SIDE}. ` +
        'Bare numbers are pixels: add a unit, as in "8.5in", or set pageUnit.',
    );
  }
  const whole = Math.round(width);
  return { width: whole, height: +((height * whole) / width).toPrecision(13) };
}

/** Works out the size of a page from p5.zine's many ways to state it. */
export function readPageSize(
  where: string,
  options: SizeOptions & Pick<PrintOptions, "paper">,
  imposition: Imposition,
): PageSize {
  const statedDpi = [options.pageDPI, options.paperDPI, options.dpi].find(isGiven);
  const dpi = readNumber(where, "dpi", statedDpi, DPI_LIMITS);
  const unit = readUnit(where, [options.pageUnit, options.paperUnit, options.unit].find(isGiven));
  const unitsPerInch = readNumber(where, "unitsPerInch", options.unitsPerInch, DPI_LIMITS);
  const page = readSides(where, options, "page", unit);
  const sheet = readSides(where, options, "paper", unit);

  const sheetPoints = pointsOf(sheet, dpi);
  const isWholeSheet = Boolean(sheet.width && sheet.height);
  const hasPage = Boolean(page.width ?? page.height);
  // A measured sheet is divided into pages, unless the page is stated more fully.
  const dividesSheet =
    !sheet.isNamed &&
    (isWholeSheet ? !(page.width && page.height) : !hasPage && !!(sheet.width ?? sheet.height));
  const paper = isWholeSheet && (sheet.isNamed || dividesSheet) ? sheetPoints : undefined;

  if (!hasPage && !dividesSheet) {
    const chosen = isGiven(options.paper) ? readPaper(where, options.paper, unit) : paper;
    const shape = shareOf(upright(chosen ?? LETTER, imposition), imposition);
    return { units: tidy(where, scaled(shape, DEFAULT_WIDTH / shape.width)), paper, dpi, unit };
  }

  // p5.zine divides a mini-zine's sheet whichever way round it is given.
  const keepsTurn = imposition.format === "mini" || !isWholeSheet;
  const points = completed(
    dividesSheet
      ? shareOf(keepsTurn ? sheetPoints : upright(sheetPoints, imposition), imposition)
      : pointsOf(page, dpi),
  );
  const { width, height, isNamed } = dividesSheet ? sheet : page;
  const isInPixels = [width, height].every((side) => !side || side.unit === "px");
  const perInch = (isInPixels ? dpi : unitsPerInch) ?? PIXELS_PER_INCH;
  // A page in pixels says nothing of paper until a DPI is stated.
  const isMeasured = !isInPixels || dividesSheet || dpi !== undefined;
  const units = tidy(where, scaled(points, perInch / POINTS_PER_INCH));
  return {
    units,
    measured: isMeasured ? points : undefined,
    paper,
    dpi,
    unit,
    isNamed,
    isInPixels,
  };
}
