import {
  describeValue,
  fail,
  requireName,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
} from "@p5-atelier/core";
import { readCoordinate, readPoint, readKnots, type PointValue } from "../../api/arguments";
import { insideLayers } from "../../api/layers";
import { Polygon } from "../../api/polygon";
import { DrawingCall } from "../../api/drawing-call";
import { transformPoints } from "../../engine/geometry/affine";
import type { FillRule } from "../../engine/marks/types";
import { contoursOfPath, type Contour } from "./contours";
import { outlineOfText, type Font } from "./text";

/** How a shape's outlines combine. */
export interface ShapeOptions {
  /**
   * `"evenodd"` makes a hole of every outline inside another, and an island of one inside that.
   * `"nonzero"` makes holes only of outlines that run the other way round.
   */
  rule?: FillRule;
}

/** Where SVG path data goes. Unlike p5's `scale`, this one leaves the brush's size alone. */
export interface PathOptions extends ShapeOptions {
  /** Default 0. */
  x?: number;
  /** Default 0. */
  y?: number;
  /** Default 1. */
  scale?: number;
}

const PATH_OPTIONS: OptionNames<PathOptions> = { rule: true, x: true, y: true, scale: true };

function paintContours(call: DrawingCall, contours: readonly Contour[], rule: FillRule): void {
  requireName(call.where, "fill rule", rule, ["evenodd", "nonzero"]);
  call.warnIfUnstyled();
  const { pen, stroking } = call.style;
  const marks = insideLayers(call, { rings: contours.map(({ points }) => points), rule });
  for (const { points, closed } of stroking ? contours : []) {
    const line = closed ? [...points, ...points.slice(0, 2)] : points;
    marks.push(
      call.stroke(
        pen,
        line.flatMap((value, index) => (index % 2 ? [value, 1] : value)),
      ),
    );
  }
  call.paint(marks);
}

/**
 * Paints several outlines as one shape, so that it can have holes and islands. Fields do not
 * bend the outlines.
 *
 * @param outlines A list of outlines. Each is a list of `[x, y]` points, or a `Polygon`.
 * @param options.rule `"evenodd"`, the default, makes a hole wherever two overlap. `"nonzero"`
 *   does so only where they run opposite ways.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const wall = [
 *     [60, 180],
 *     [60, 90],
 *     [150, 20],
 *     [240, 90],
 *     [240, 180],
 *   ];
 *   const pane = [
 *     [120, 90],
 *     [180, 90],
 *     [180, 145],
 *     [120, 145],
 *   ];
 *   brush.fill("#c8452d", 190);
 *   brush.set("pen", "#222", 1.5);
 *   brush.shape([wall, pane]);
 * }
 * ```
 */
export function shape(
  outlines: readonly (readonly PointValue[] | Polygon)[],
  options: ShapeOptions = {},
): void {
  const call = new DrawingCall("brush.shape");
  warnOfUnknownOptions(call.where, options, { rule: true });
  if (!Array.isArray(outlines)) {
    fail(call.where, `expected a list of outlines; got ${describeValue(outlines)}.`);
  }
  const contours = Array.from(outlines, (outline: readonly PointValue[] | Polygon) => {
    const knots = readKnots(call.where, outline instanceof Polygon ? outline.vertices : outline);
    return { points: knots.flatMap(([x, y]) => [x, y]), closed: true };
  });
  paintContours(call, contours, options.rule ?? "evenodd");
}

/**
 * Paints a shape from a drawing program, given as SVG path data.
 *
 * @param data The text of an SVG path's `d` attribute.
 * @param options.x With `y`, moves it. Default 0.
 * @param options.scale Enlarges it. Default 1.
 * @param options.rule How overlaps are filled: `"nonzero"`, the default, or `"evenodd"`.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#c8452d", 200);
 *   brush.set("2B", "#222", 1);
 *   brush.path("M0 -20 C30 -70 100 -10 0 50 C-100 -10 -30 -70 0 -20Z", {
 *     x: 150,
 *     y: 90,
 *     scale: 1.7,
 *   });
 * }
 * ```
 */
export function path(data: string, options: PathOptions = {}): void {
  const call = new DrawingCall("brush.path");
  const { where } = call;
  warnOfUnknownOptions(where, options, PATH_OPTIONS);
  const x = readCoordinate(where, "x", options.x ?? 0);
  const y = readCoordinate(where, "y", options.y ?? 0);
  const scale = requireNumber(where, "scale", options.scale ?? 1, { above: 0, max: 1e6 });
  const contours = contoursOfPath(where, data, scale * call.zoom).map(({ points, closed }) => ({
    points: transformPoints(points, [scale, 0, 0, scale, x, y]),
    closed,
  }));
  paintContours(call, contours, options.rule ?? "nonzero");
}

/**
 * Paints words, with whatever outline, fill and hatching are on.
 *
 * @param font A TTF, OTF or WOFF font from `loadFont`.
 * @param words What to write.
 * @param x With `y`, the left end of the line that the letters stand on.
 * @param size The height of the type, as for `textSize`.
 * @group Shapes
 * @example
 * ```js
 * async function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const font = await loadFont("abril.woff");
 *   brush.fill("#1c4fa0", 220);
 *   brush.set("pen", "#222", 0.7);
 *   brush.text(font, "Ink", 30, 155, 150);
 * }
 * ```
 */
export function text(font: Font, words: string, x: number, y: number, size: number): void {
  const call = new DrawingCall("brush.text");
  const { where } = call;
  const [left, baseline] = readPoint(where, x, y);
  requireNumber(where, "size", size, { above: 0, max: 1e6 });
  const lines = String(words).split(/\r\n?|\n/);
  const data = lines.map((line, index) =>
    outlineOfText(call, font, line, left, baseline + 1.25 * size * index, size),
  );
  const contours = contoursOfPath(where, data.join(""), call.zoom);
  paintContours(
    call,
    contours.map(({ points }) => ({ points, closed: true })),
    "nonzero",
  );
}
