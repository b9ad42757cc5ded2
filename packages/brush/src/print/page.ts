import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";

/** A length with its unit, such as `"21 cm"`, `"297mm"` or `"8.5in"`, or a bare number. */
export type Length = string | number;

/** The page that a drawing is fitted to, and centred on. Give a size, or one or both sides. */
export interface PageOptions {
  /** `"A0"` to `"A6"`, `"letter"`, `"legal"` or `"tabloid"`, turned to suit the drawing. */
  size?: string;
  /** With one side alone, the other follows the drawing. */
  width?: Length;
  height?: Length;
  /** Kept clear on every side. Default 0. */
  margin?: Length;
}

/** A page and the drawing's place on it. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** Page units per sheet unit. */
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** In millimetres. */
const SIZES: Record<string, [short: number, long: number]> = {
  a0: [841, 1189],
  a1: [594, 841],
  a2: [420, 594],
  a3: [297, 420],
  a4: [210, 297],
  a5: [148, 210],
  a6: [105, 148],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  tabloid: [279.4, 431.8],
};

const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };

/** A length in page units, of which there are `perMm` in a millimetre. Numbers already are. */
export function readLength(where: string, name: string, length: Length, perMm: number): number {
  if (typeof length !== "string") return requireNumber(where, name, length, { min: 0 });
  const [, amount, unit] = /^\s*(\d+(?:[.,]\d+)?|\.\d+)\s*(mm|cm|in|pt)\s*$/i.exec(length) ?? [];
  if (!unit) {
    fail(
      where,
      `${name} must be a number, or text such as "21cm", "297 mm" or "8.5in"; got ${describeValue(length)}.`,
    );
  }
  return Number(amount.replace(",", ".")) * MILLIMETRES[unit.toLowerCase()] * perMm;
}

/** Lays a sheet out on a page. `round` snaps the page's sides, and `natural` is the default scale. */
export function layOut(
  where: string,
  sheet: { width: number; height: number },
  options: PageOptions,
  units: { perMm: number; natural: number; round: (length: number) => number },
): Page {
  const read = (name: "width" | "height" | "margin"): number | undefined =>
    options[name] === undefined ? undefined : readLength(where, name, options[name], units.perMm);
  let [width, height] = [read("width"), read("height")];
  const margin = read("margin") ?? 0;
  if (options.size !== undefined) {
    if (width !== undefined || height !== undefined)
      fail(where, "give a size, or a width and height, not both.");
    const name = requireName(
      where,
      "paper size",
      String(options.size).trim().toLowerCase(),
      Object.keys(SIZES),
    );
    const sides = SIZES[name].map((side) => side * units.perMm);
    [width, height] = sheet.width > sheet.height ? sides.reverse() : sides;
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
