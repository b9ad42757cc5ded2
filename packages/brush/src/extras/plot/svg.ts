import {
  download,
  requireName,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
} from "@p5-atelier/core";
import simplify from "simplify-js";
import { transformPoints } from "../../engine/geometry/affine";
import { lengthOf } from "../../engine/geometry/numbers";
import { withExtension } from "../print/file-name";
import { layOut, PAGE_OPTIONS, readLength, type Length, type PageOptions } from "../print/page";
import { scoreToExport, type Drawing } from "../record/drawing";
import type { Line } from "./cut";
import { orderLines, travelOf } from "./order";
import { sortIntoPens, type PlotFills } from "./pens";

/** How to plot. Bare numbers are millimetres. Without a size, 96 canvas units are an inch. */
export interface PlotOptions extends PageOptions {
  /** What becomes of watercolour, washes and filled shapes. Default `"hatch"`, as dense as they are opaque. */
  fills?: PlotFills;
  /** The width of the line that the pens draw. Default 0.3 mm. */
  penWidth?: Length;
  /** How far a simplified line may stray, and how wide a gap the pen stays down for. Default 0.05 mm. */
  tolerance?: Length;
  /** Whether to reorder, reverse and join lines to save travel. Default true. */
  reorder?: boolean;
}

const PLOT_OPTIONS: OptionNames<PlotOptions> = {
  ...PAGE_OPTIONS,
  fills: true,
  penWidth: true,
  tolerance: true,
  reorder: true,
};

/** An SVG file, and what plotting it involves. */
export interface PlotResult {
  svg: string;
  /** The names of its layers: one for each brush and colour. */
  pens: string[];
  /** How many times a pen comes down. */
  lines: number;
  /** The distance with the pen down. */
  drawnMm: number;
  /** The distance with the pen up. */
  travelMm: number;
  /** What `travelMm` would be in the order of drawing. */
  unorderedTravelMm: number;
}

const MILLIMETRES = { unit: "mm" } as const;

function simplified(line: Line, tolerance: number): Line {
  const points = Array.from({ length: line.length / 2 }, (_, index) => ({
    x: line[2 * index],
    y: line[2 * index + 1],
  }));
  return simplify(points, tolerance, true).flatMap(({ x, y }) => [x, y]);
}

function lengthOfLine(line: Line): number {
  let length = 0;
  for (let index = 2; index < line.length; index += 2) {
    length += lengthOf(line[index] - line[index - 2], line[index + 1] - line[index - 1]);
  }
  return length;
}

/** Brush names are users' text. XML has no way at all to write control characters. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const short = (length: number): number => Number(length.toFixed(3));

/**
 * Makes the same lines as `saveSVG`, and hands them to you instead of downloading them.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param options The same as for `saveSVG`.
 * @returns `svg`, which is the file's text, with figures such as `pens`, `drawnMm` and
 *   `travelMm`.
 * @group Recording and printing
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.set("pen", "#222", 1);
 *   brush.hatch(5);
 *   brush.circle(150, 85, 60);
 *   drawing.stop();
 *   const { drawnMm } = brush.toSVG(drawing, { size: "A4" });
 *   text(`The pen draws ${round(drawnMm / 1000, 1)} metres`, 80, 180);
 * }
 * ```
 */
export function toSVG(drawing: Drawing, options: PlotOptions = {}): PlotResult {
  const where = "brush.toSVG";
  warnOfUnknownOptions(where, options, PLOT_OPTIONS);
  const score = scoreToExport(where, drawing);
  const page = layOut(where, score, options, { ...MILLIMETRES, natural: 25.4 / 96, round: short });
  const fills = requireName(where, "kind of fill", options.fills ?? "hatch", [
    "hatch",
    "outline",
    "none",
  ]);
  const penWidth = readLength(where, "penWidth", options.penWidth ?? 0.3, MILLIMETRES);
  const tolerance = readLength(where, "tolerance", options.tolerance ?? 0.05, MILLIMETRES);
  requireNumber(where, "penWidth in mm", penWidth, { min: 0.01 });

  const result: PlotResult = {
    svg: "",
    pens: [],
    lines: 0,
    drawnMm: 0,
    travelMm: 0,
    unorderedTravelMm: 0,
  };
  const layers = sortIntoPens(where, score, fills, penWidth / page.scale).map((pen, index) => {
    const placed = pen.lines.map((line) =>
      simplified(transformPoints(line, [page.scale, 0, 0, page.scale, page.x, page.y]), tolerance),
    );
    const extent = Math.max(page.width, page.height);
    const lines = (options.reorder ?? true) ? orderLines(placed, extent, tolerance) : placed;
    result.pens.push(pen.name);
    result.lines += lines.length;
    result.drawnMm += lines.reduce((sum, line) => sum + lengthOfLine(line), 0);
    result.travelMm += travelOf(lines);
    result.unorderedTravelMm += travelOf(placed);
    // Plotter software picks layers by the number that their label starts with.
    const label = `inkscape:groupmode="layer" inkscape:label="${index + 1} ${escapeXml(pen.name)}"`;
    const look = `fill="none" stroke="${pen.color}" stroke-width="${short(penWidth)}" stroke-linecap="round" stroke-linejoin="round"`;
    const paths = lines.map((line) => `<polyline points="${line.map(short).join(" ")}"/>\n`);
    return `<g id="layer${index + 1}" ${label} ${look}>\n${paths.join("")}</g>\n`;
  });
  const names =
    'xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';
  const size = `width="${page.width}mm" height="${page.height}mm" viewBox="0 0 ${page.width} ${page.height}"`;
  result.svg = `<?xml version="1.0" encoding="UTF-8"?>\n<svg ${names} ${size}>\n${layers.join("")}</svg>\n`;
  return result;
}

/**
 * Downloads a recorded drawing as lines for a pen plotter, with a layer for each pen.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param fileName What to call the file.
 * @param options.size A paper size, such as `"A4"`. Or give `width` and `height`, in
 *   millimetres.
 * @param options.margin Such as `"10mm"`. Default none.
 * @param options.fills What fills become: `"hatch"`, the default, `"outline"` or `"none"`.
 * @param options.penWidth In millimetres. Default 0.3.
 * @keywords plotter, AxiDraw
 * @group Recording and printing
 * @example
 * ```js
 * let drawing;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   text("Click to try it", 10, 20);
 *   drawing = brush.record();
 *   brush.set("pen", "#222", 1);
 *   brush.crossHatch(6);
 *   brush.circle(150, 105, 70);
 * }
 *
 * function mousePressed() {
 *   brush.saveSVG(drawing, "moon", { size: "A4", margin: "10mm" });
 * }
 * ```
 */
export function saveSVG(
  drawing: Drawing,
  fileName: string = "drawing.svg",
  options: PlotOptions = {},
): PlotResult {
  const result = toSVG(drawing, options);
  download(new Blob([result.svg], { type: "image/svg+xml" }), withExtension(fileName, ".svg"));
  return result;
}
