import {
  convertLength,
  describeValue,
  fail,
  LENGTH_FORMS,
  paperSizeAdvice,
  parseLength,
  parsePaperSize,
  requireNumber,
  type LengthUnit,
  type OptionNames,
} from "@p5-atelier/core";

/** A length with its unit, such as `"21 cm"`, `"297mm"` or `"8.5in"`, or a bare number. */
export type Length = string | number;

/** The page that a drawing is fitted to, and centred on. Give a size, or one or both sides. */
export interface PageOptions {
  /** A name such as `"A4"`, turned to suit the drawing, or `"A4 landscape"`, or `"50 x 70 cm"`. */
  size?: string;
  /** With one side alone, the other follows the drawing. */
  width?: Length;
  height?: Length;
  /** Kept clear on every side. Default 0. */
  margin?: Length;
}

export const PAGE_OPTIONS: OptionNames<PageOptions> = {
  size: true,
  width: true,
  height: true,
  margin: true,
};

/** A page and the drawing's place on it. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** Page units per sheet unit. */
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** What a page is measured in. */
export interface PageUnits {
  /** Also the unit of bare numbers. */
  unit: LengthUnit;
  /** Pixels to the inch. Default 96. */
  dpi?: number;
}

/** A length in page units. */
export function readLength(
  where: string,
  name: string,
  length: Length,
  { unit, dpi }: PageUnits,
): number {
  if (typeof length !== "string") return requireNumber(where, name, length, { min: 0 });
  const measure =
    parseLength(length, unit) ??
    fail(where, `${name} must be ${LENGTH_FORMS}; got ${describeValue(length)}.`);
  return convertLength(measure, unit, dpi);
}

/** A paper's sides in page units. A name alone is turned to suit the drawing. */
function readSize(
  where: string,
  size: string,
  isWide: boolean,
  { unit, dpi }: PageUnits,
): number[] {
  const { width, height, orientation } =
    parsePaperSize(String(size), unit) ??
    fail(where, `no paper size ${describeValue(size)}. ${paperSizeAdvice(size)}`);
  const sides = [width, height].map((side) => convertLength(side, unit, dpi));
  return orientation === "any" && isWide ? sides.reverse() : sides;
}

/** Lays a sheet out on a page. `round` snaps the page's sides, and `natural` is the default scale. */
export function layOut(
  where: string,
  sheet: { width: number; height: number },
  options: PageOptions,
  units: PageUnits & { natural: number; round: (length: number) => number },
): Page {
  const read = (name: "width" | "height" | "margin"): number | undefined =>
    options[name] === undefined ? undefined : readLength(where, name, options[name], units);
  let [width, height] = [read("width"), read("height")];
  const margin = read("margin") ?? 0;
  if (options.size !== undefined) {
    if (width !== undefined || height !== undefined)
      fail(where, "give a size, or a width and height, not both.");
    [width, height] = readSize(where, options.size, sheet.width > sheet.height, units);
  }
  const fit = (): number =>
    Math.min(
      ((width ?? Infinity) - 2 * margin) / sheet.width,
      ((height ?? Infinity) - 2 * margin) / sheet.height,
    );
  const wanted = Number.isFinite(fit()) ? fit() : units.natural;
  width = units.round(width ?? sheet.width * wanted + 2 * margin);
  height = units.round(height ?? sheet.height * wanted + 2 * margin);
  const scale = fit();
  if (!(scale > 0))
    fail(where, "the page has no room for the drawing. Make it larger, or its margin smaller.");
  return {
    width,
    height,
    scale,
    x: (width - scale * sheet.width) / 2,
    y: (height - scale * sheet.height) / 2,
  };
}
