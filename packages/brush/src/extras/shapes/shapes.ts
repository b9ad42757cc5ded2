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
 * Paints outlines as one shape, with everything that is on. Each is a list of points or a
 * `Polygon`. The rule is `"evenodd"` by default. Fields do not bend the outlines.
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

/** Paints the `d` attribute of an SVG path, with everything that is on. The rule is `"nonzero"`. */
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
 * Paints text in a font from `loadFont`, with everything that is on. `x` and `y` are the start
 * of the first line's baseline.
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
