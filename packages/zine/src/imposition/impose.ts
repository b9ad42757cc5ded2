import { fail, requireOptions } from "@p5-atelier/core";
import { isGiven, readChoice, readNumber, readSwitch } from "../values";
import { accordionGrid } from "./accordion";
import { mirrored, quarterTurned } from "./grid";
import { mini16Grid, miniGrid } from "./one-sheet";
import { saddleGrid } from "./saddle";
import type { Format, Grid, ImposeOptions, Imposition } from "./types";

const COUNT_LIMITS = { min: 2, max: 1000, integer: true };
const PANEL_LIMITS = { min: 2, max: 32, integer: true };
const SHEET_LIMITS = { min: 1, max: 250, integer: true };
const BLANK_PLACES = ["before-back", "after-cover", "inside-covers", "end"] as const;

interface FormatRules {
  /** The zine is padded to a multiple of this. */
  multiple: number;
  /** Whether it has exactly `multiple` pages. */
  isFixed?: boolean;
  grid(length: number, counts: { panels: number; nested?: number }): Grid;
}

const FORMATS: Record<Format, FormatRules> = {
  mini: { multiple: 8, isFixed: true, grid: miniGrid },
  mini16: { multiple: 16, isFixed: true, grid: mini16Grid },
  accordion: { multiple: 2, grid: (length, { panels }) => accordionGrid(length, panels) },
  saddle: { multiple: 4, grid: (length, { nested }) => saddleGrid(length, nested) },
};

/** The pages in order, with null for each of the blanks that make them up to `length`. */
function readSequence(
  where: string,
  place: unknown,
  pageCount: number,
  length: number,
): (number | null)[] {
  const name =
    isGiven(place) && Number.isFinite(Number(place))
      ? undefined
      : readChoice(where, "place for blankPages", place, BLANK_PLACES);
  const lastPageBefore = name
    ? {
        "before-back": pageCount - 1,
        "inside-covers": pageCount - 1,
        "after-cover": 1,
        end: pageCount,
      }[name]
    : readNumber(where, "blankPages", place, { min: 1, max: pageCount, integer: true })!;
  const sequence: (number | null)[] = Array.from({ length: pageCount }, (_, index) => index + 1);
  const blanks = Array<null>(length - pageCount).fill(null);
  const insideFront = name === "inside-covers" ? blanks.splice(0, 1) : [];
  sequence.splice(lastPageBefore, 0, ...blanks);
  sequence.splice(1, 0, ...insideFront);
  return sequence;
}

/** `impose`, with errors that name the caller. */
export function readImposition(where: string, options: ImposeOptions): Imposition {
  const format = readChoice(where, "format", options.format, Object.keys(FORMATS) as Format[]);
  const rules = FORMATS[format];
  const pageCount =
    readNumber(where, "pageCount", options.pageCount, COUNT_LIMITS) ??
    (rules.isFixed ? rules.multiple : 8);
  if (rules.isFixed && pageCount !== rules.multiple) {
    fail(
      where,
      `format "${format}" has ${rules.multiple} pages, not ${pageCount}. ` +
        'Formats "saddle" and "accordion" take any pageCount.',
    );
  }
  const rightToLeft = readSwitch(where, "rightToLeft", options.rightToLeft) ?? false;
  const length = Math.ceil(pageCount / rules.multiple) * rules.multiple;
  const panels = readNumber(where, "panelsPerSheet", options.panelsPerSheet, PANEL_LIMITS);
  const nested = readNumber(where, "sheetsPerSignature", options.sheetsPerSignature, SHEET_LIMITS);
  if (nested && format !== "saddle") fail(where, 'sheetsPerSignature needs format "saddle".');
  const sequence = readSequence(where, options.blankPages, pageCount, length);

  let grid = rules.grid(length, { panels: panels ?? (length > 6 ? 4 : length), nested });
  for (const cell of grid.sides.flatMap(({ cells }) => cells)) cell.page = sequence[cell.page! - 1];
  if (rightToLeft) grid = mirrored(grid);
  // p5.zine prints its sheet upright.
  if (format === "mini") grid = quarterTurned(grid);
  return { format, pageCount, rightToLeft, sequence, ...grid };
}

/** Says which page goes in which cell of which sheet, as plain data. It needs no browser. */
export function impose(options: ImposeOptions = {}): Imposition {
  requireOptions(
    "impose",
    options,
    {
      format: true,
      pageCount: true,
      rightToLeft: true,
      panelsPerSheet: true,
      sheetsPerSignature: true,
      blankPages: true,
    },
    "warn",
  );
  return readImposition("impose", options);
}
