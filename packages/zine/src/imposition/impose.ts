import { fail, requireOptions } from "@p5-atelier/core";
import { readChoice, readNumber, readSwitch } from "../values";
import { accordionGrid } from "./accordion";
import { mirrored, quarterTurned } from "./grid";
import { mini16Grid, miniGrid } from "./one-sheet";
import { saddleGrid } from "./saddle";
import type { Format, Grid, ImposeOptions, Imposition } from "./types";

const COUNT_LIMITS = { min: 2, max: 1000, integer: true };
const PANEL_LIMITS = { min: 2, max: 32, integer: true };

interface FormatRules {
  /** The zine is padded to a multiple of this. */
  multiple: number;
  /** Whether it has exactly `multiple` pages. */
  isFixed?: boolean;
  grid(length: number, panelsPerSheet: number): Grid;
}

const FORMATS: Record<Format, FormatRules> = {
  mini: { multiple: 8, isFixed: true, grid: miniGrid },
  mini16: { multiple: 16, isFixed: true, grid: mini16Grid },
  accordion: { multiple: 2, grid: accordionGrid },
  saddle: { multiple: 4, grid: saddleGrid },
};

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

  // Blanks go before the back cover, so that it stays on the outside.
  const sequence = Array.from({ length }, (_, index) => (index + 1 < pageCount ? index + 1 : null));
  sequence[length - 1] = pageCount;

  let grid = rules.grid(length, panels ?? (length > 6 ? 4 : length));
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
    { format: true, pageCount: true, rightToLeft: true, panelsPerSheet: true },
    "warn",
  );
  return readImposition("impose", options);
}
