// Calls that draw with everything that is on: wash, fill, mass, hatch and stroke.
import { fail } from "@p5-atelier/core";
import {
  circleRoute,
  ellipseRoute,
  splineRoute,
  type Knot,
  type PlacedRoute,
} from "../engine/geometry/curves";
import {
  readCoordinate,
  readStrength,
  readPoint,
  readFactor,
  readShare,
  type PointValue,
} from "./arguments";
import { insideLayers, type Layer } from "./layers";
import { pathMarks, plotOf, type Plot } from "./plot";
import { Polygon } from "./polygon";
import { DrawingCall } from "./drawing-call";
import { currentState, type SketchState } from "./state";
import { readChoice } from "./checks/leniency";

export function paintRoute(call: DrawingCall, route: PlacedRoute, inside: Layer | null): void {
  if (inside) call.warnIfUnstyled();
  call.paint(pathMarks(call, call.trace(route, route.x, route.y), inside, true));
}

/**
 * Draws a rectangle, with whatever outline, fill and hatching are on.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param width In the canvas's units.
 * @param height By default the same as the width.
 * @param mode `"corner"`, the default, puts the top left corner at `x`, `y`. `"center"` puts
 *   the middle there.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#e9a820", 180);
 *   brush.set("2B", "#222", 1.5);
 *   brush.rect(50, 40, 200, 120);
 * }
 * ```
 */
export function rect(
  x: number,
  y: number,
  width: number,
  height: number = width,
  mode: "corner" | "center" | boolean = "corner",
): void {
  const where = "brush.rect";
  const isCentred =
    typeof mode === "boolean"
      ? mode
      : readChoice(where, "mode", mode, ["corner", "center"], "corner") === "center";
  const across = readCoordinate(where, "width", width);
  const down = readCoordinate(where, "height", height);
  const left = readCoordinate(where, "x", x) - (isCentred ? across / 2 : 0);
  const top = readCoordinate(where, "y", y) - (isCentred ? down / 2 : 0);
  const corners: Knot[] = [
    [left, top, 1],
    [left + across, top, 1],
    [left + across, top + down, 1],
    [left, top + down, 1],
  ];
  paintRoute(new DrawingCall(where), splineRoute(corners, 0, true), insideLayers);
}

function readRoughness(where: string, irregularity: unknown): number {
  return Math.min(8, readStrength(where, "irregularity", irregularity));
}

/**
 * Draws a circle, with whatever outline, fill and hatching are on. Unlike p5's `circle`, it
 * takes a radius.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param radius Half its width, in the canvas's units.
 * @param irregularity 0, the default, is exact. About 1 looks drawn freehand, and up to 8 is
 *   wilder.
 * @returns `[plot, x, y]`: its path, and the point where that starts.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const irregularity = 1; // Try 0, 1, 3 or 8.
 *   brush.fill("#c8452d", 160);
 *   brush.set("pen", "#222", 1.5);
 *   brush.circle(150, 100, 70, irregularity);
 * }
 * ```
 */
export function circle(
  x: number,
  y: number,
  radius: number,
  irregularity: number | boolean = 0,
): [plot: Plot, startX: number, startY: number] {
  const where = "brush.circle";
  const centre = readPoint(where, x, y);
  const size = Math.abs(readCoordinate(where, "radius", radius));
  const roughness = readRoughness(where, irregularity);
  const call = new DrawingCall(where);
  const route = circleRoute(centre, size, roughness, call.random);
  paintRoute(call, route, insideLayers);
  return [plotOf(route), route.x, route.y];
}

/**
 * Draws an oval around a centre.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param radiusX Half its width.
 * @param radiusY Half its height. By default the same as `radiusX`.
 * @param irregularity 0, the default, is exact. About 1 looks drawn freehand, and up to 8 is
 *   wilder.
 * @returns `[plot, x, y]`: its path, and the point where that starts.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#2a7f62", 160);
 *   brush.set("pen", "#222", 1.5);
 *   brush.ellipse(150, 100, 115, 55);
 * }
 * ```
 */
export function ellipse(
  x: number,
  y: number,
  radiusX: number,
  radiusY: number = radiusX,
  irregularity: number | boolean = 0,
): [plot: Plot, startX: number, startY: number] {
  const where = "brush.ellipse";
  const centre = readPoint(where, x, y);
  const radii = [
    Math.abs(readCoordinate(where, "radiusX", radiusX)),
    Math.abs(readCoordinate(where, "radiusY", radiusY)),
  ] as const;
  const roughness = readRoughness(where, irregularity);
  const call = new DrawingCall(where);
  const route = ellipseRoute(centre, radii, roughness, call.random);
  paintRoute(call, route, insideLayers);
  return [plotOf(route), route.x, route.y];
}

/**
 * Draws a shape with straight sides. Fields do not bend its outline.
 *
 * @param points Its corners, each `[x, y]`.
 * @returns Its `Polygon`.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#1c4fa0", 150);
 *   brush.set("2B", "#222", 1.5);
 *   brush.polygon([
 *     [40, 170],
 *     [110, 40],
 *     [160, 120],
 *     [200, 75],
 *     [260, 170],
 *   ]);
 * }
 * ```
 */
export function polygon(points: readonly PointValue[]): Polygon {
  return new Polygon(points).show();
}

/**
 * Starts a shape of your own. Give its corners with `vertex`, and draw it with `endShape`.
 *
 * @param curvature From 0 (sharp corners, the default) to 1 (as round as can be).
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const curvature = 0.5; // Try 0, 0.25, 0.5 or 1.
 *   brush.fill("#c8452d", 160);
 *   brush.set("pen", "#222", 1.5);
 *   brush.beginShape(curvature);
 *   brush.vertex(40, 170);
 *   brush.vertex(150, 20);
 *   brush.vertex(260, 170);
 *   brush.endShape(CLOSE);
 * }
 * ```
 */
export function beginShape(curvature: number = 0): void {
  currentState().shape = {
    curvature: readShare("brush.beginShape", "curvature", curvature, 0),
    knots: [],
  };
}

function openShape(where: string): NonNullable<SketchState["shape"]> {
  return currentState().shape ?? fail(where, "no shape is open. Call brush.beginShape first.");
}

/**
 * Adds a corner to the shape that `beginShape` started.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param pressure How hard the brush presses. 1 is usual and the default, 0.5 light and 2
 *   heavy.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("marker", "#2a7f62", 2);
 *   brush.beginShape(1);
 *   for (let x = 30; x <= 270; x += 30) brush.vertex(x, random(40, 160), x / 130);
 *   brush.endShape();
 * }
 * ```
 */
export function vertex(x: number, y: number, pressure: number = 1): void {
  const where = "brush.vertex";
  openShape(where).knots.push([...readPoint(where, x, y), readFactor(where, "pressure", pressure)]);
}

/**
 * Finishes the shape that `beginShape` started, and draws it.
 *
 * @param close `true` or `CLOSE` joins the last corner to the first. By default it stays open.
 * @returns Its `Plot`.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const isClosed = true; // Try false or true.
 *   brush.set("2B", "#222", 2);
 *   brush.beginShape();
 *   brush.vertex(60, 160);
 *   brush.vertex(110, 40);
 *   brush.vertex(240, 120);
 *   brush.endShape(isClosed);
 * }
 * ```
 */
export function endShape(close: boolean | string = false): Plot {
  const where = "brush.endShape";
  const { knots, curvature } = openShape(where);
  if (knots.length < 2) fail(where, `needs at least two vertices; got ${knots.length}.`);
  const route = splineRoute(knots, curvature, Boolean(close));
  paintRoute(new DrawingCall(where), route, insideLayers);
  currentState().shape = undefined;
  return plotOf(route);
}
