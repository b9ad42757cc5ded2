import { fail } from "@p5-atelier/core";
import type { PdfOptions } from "./options";
import type { Settings } from "./settings";
import { readChoice } from "./values";
import { layOut, layOutForReading, type Layout } from "./print/layout";
import { readPrintSettings, type PrintSettings } from "./print/print-settings";

/** What one export will print. */
export interface Plan {
  layout: Layout;
  print: PrintSettings;
  isForReading: boolean;
  /** Whether the printer has to turn the sheets over. */
  isDuplex: boolean;
}

/** Lays out the zine with `options` in place of its own. */
export function planPrint(
  where: string,
  { imposition, size, printOptions }: Pick<Settings, "imposition" | "size" | "printOptions">,
  options: PdfOptions,
): Plan {
  const changes = Object.entries(options).filter(([, value]) => value !== undefined);
  const merged = { ...printOptions, ...Object.fromEntries(changes) };
  const print = readPrintSettings(where, merged, size.unit);
  const isForReading =
    readChoice(where, "order", options.order, ["imposed", "reading"]) === "reading";
  const layout = (isForReading ? layOutForReading : layOut)(where, imposition, size, print);

  const wanted = readChoice(where, "sides", options.sides, ["both", "fronts", "backs"]);
  const sides = layout.sides.filter(({ face }) => wanted === "both" || wanted === `${face}s`);
  if (sides.length === 0) fail(where, 'only the sheets of format "saddle" have backs.');
  const isDuplex = wanted === "both" && sides.some(({ face }) => face === "back");
  return { layout: { ...layout, sides }, print, isForReading, isDuplex };
}
