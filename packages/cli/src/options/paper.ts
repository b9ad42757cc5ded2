// The page that a canvas is fitted to.
import {
  convertLength,
  LENGTH_FORMS,
  paperSizeAdvice,
  parseLength,
  parsePaperSize,
  type LengthUnit,
  type Measure,
  type PaperSize,
} from "@p5-atelier/core";
import { misuse } from "./failure";

/** With no height, that follows the canvas. */
export type Size = Pick<PaperSize, "width"> & Partial<PaperSize>;

export interface Paper {
  readonly size?: Size;
  readonly margin?: Measure;
  readonly dpi: number;
}

export interface Sides {
  readonly width: number;
  readonly height: number;
}

export function readSize(text: string, bareUnit: LengthUnit): Size {
  const width = parseLength(text, bareUnit);
  if (width?.amount) return { width };
  return (
    parsePaperSize(text, bareUnit) ??
    misuse(`no size "${text}". ${paperSizeAdvice(text)} A width alone, such as 4000, works too.`)
  );
}

export function readMargin(text: string, bareUnit: LengthUnit): Measure {
  return parseLength(text, bareUnit) ?? misuse(`--margin must be ${LENGTH_FORMS}; got "${text}".`);
}

/** The page's sides and margin in `unit`. Without a size, the canvas is `natural` wide. */
export function layOut(
  { size, margin, dpi }: Paper,
  canvas: Sides,
  unit: LengthUnit,
  natural: Measure,
): Sides & { margin: number } {
  const inUnit = (length: Measure): number => convertLength(length, unit, dpi);
  const clear = margin ? inUnit(margin) : 0;
  let width = size ? inUnit(size.width) : inUnit(natural) + 2 * clear;
  let height = size?.height
    ? inUnit(size.height)
    : ((width - 2 * clear) * canvas.height) / canvas.width + 2 * clear;
  if (size?.orientation === "any" && canvas.width > canvas.height)
    [width, height] = [height, width];
  if (Math.min(width, height) - 2 * clear < (unit === "px" ? 1 : 0.1)) {
    misuse("the page has no room for the picture. Make it larger, or its margin smaller.");
  }
  return { width, height, margin: clear };
}
