// Calls that draw open paths.
import { fail } from "@p5-atelier/core";
import { arcRoute, splineRoute } from "../engine/geometry/curves";
import { wrap } from "../engine/geometry/numbers";
import { straightRoute, traceLine } from "../engine/geometry/route";
import {
  readAngle,
  readCoordinate,
  readFactor,
  readKnots,
  readPoint,
  readShare,
  type PointValue,
} from "./arguments";
import { insideLayers } from "./layers";
import { pathMarks, Plot, plotOf, type PlotType } from "./plot";
import { paintRoute } from "./shapes";
import { DrawingCall } from "./drawing-call";
import { currentState } from "./state";
import { readChoice, readSetting } from "./checks/leniency";

function drawLine(where: string, pathOn: (call: DrawingCall) => number[]): void {
  const call = new DrawingCall(where);
  if (call.style.stroking === undefined) {
    fail(where, `no brush is set. Call brush.set("HB", "black") or brush.stroke(color) first.`);
  }
  call.paint(pathMarks(call, pathOn(call), null, true));
}

/**
 * Draws a line between two points. A field bends it, and it then keeps its length but misses
 * its end point.
 *
 * @param x1 With `y1`, where it starts.
 * @param x2 With `y2`, where it ends.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("2B", "#222", 1.5);
 *   for (let x = 30; x <= 270; x += 15) brush.line(150, 180, x, 25);
 * }
 * ```
 */
export function line(x1: number, y1: number, x2: number, y2: number): void {
  const where = "brush.line";
  const ends = [
    readCoordinate(where, "x1", x1),
    readCoordinate(where, "y1", y1),
    readCoordinate(where, "x2", x2),
    readCoordinate(where, "y2", y2),
  ];
  drawLine(where, (call) => traceLine(where, ends, call.current()));
}

/**
 * Draws a line from a point, in a direction. Use it to let a field carry the line.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param length In the canvas's units.
 * @param direction Anticlockwise from the right, in radians unless `angleMode` says otherwise.
 *   Default 0.
 * @see field
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.field("curved");
 *   brush.set("cpencil", "#1c4fa0", 1.5);
 *   for (let y = 0; y <= 200; y += 8) brush.flowLine(20, y, 260, 0);
 * }
 * ```
 */
export function flowLine(x: number, y: number, length: number, direction: number = 0): void {
  const where = "brush.flowLine";
  const start = readPoint(where, x, y);
  const route = straightRoute(
    readCoordinate(where, "length", length),
    readAngle(where, "direction", direction),
  );
  drawLine(where, (call) => call.trace(route, ...start));
}

/**
 * Draws a curve through a list of points.
 *
 * @param points Each is `[x, y]`, or `[x, y, pressure]` to press harder or more lightly there.
 * @param curvature From 0 (sharp corners, the default) to 1 (as round as can be).
 * @returns Its `Plot`.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const curvature = 0.7; // Try 0, 0.3, 0.7 or 1.
 *   brush.set("marker", "#1c4fa0", 2);
 *   brush.spline(
 *     [
 *       [30, 160, 0.5],
 *       [100, 30, 2],
 *       [190, 170, 1],
 *       [270, 40, 0.5],
 *     ],
 *     curvature,
 *   );
 * }
 * ```
 */
export function spline(points: readonly PointValue[], curvature: number = 0.5): Plot {
  const where = "brush.spline";
  const knots = readKnots(where, points);
  if (knots.length < 2) fail(where, `needs at least two points; got ${knots.length}.`);
  const route = splineRoute(knots, readShare(where, "curvature", curvature, 0), false);
  paintRoute(new DrawingCall(where), route, insideLayers);
  return plotOf(route);
}

/**
 * Draws part of a circle's outline, going anticlockwise.
 *
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @param radius Of the whole circle.
 * @param start Anticlockwise from the right, in radians unless `angleMode` says otherwise.
 * @param end The angle where it stops.
 * @returns Its `Plot`, or null if the two angles are equal.
 * @group Shapes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   ["#c8452d", "#e9a820", "#2a7f62", "#1c4fa0"].forEach((ink, ring) => {
 *     brush.set("crayon", ink, 5);
 *     brush.arc(150, 170, 125 - 22 * ring, 0, PI);
 *   });
 * }
 * ```
 */
export function arc(x: number, y: number, radius: number, start: number, end: number): Plot | null {
  const where = "brush.arc";
  const centre = readPoint(where, x, y);
  const size = Math.abs(readCoordinate(where, "radius", radius));
  const from = readAngle(where, "start", start);
  const sweep = readAngle(where, "end", end) - from;
  if (Math.abs(sweep) < 1e-9) return null;
  const part = wrap(sweep, 360);
  // Rounding must not turn a full circle into a sliver.
  const route = arcRoute(...centre, size, from, part < 1e-9 ? 360 : part);
  paintRoute(new DrawingCall(where), route, null);
  return plotOf(route);
}

/**
 * Starts a line that you steer, a piece at a time, with `move`. `endStroke` draws it.
 *
 * @param type `"curve"` turns smoothly from one heading to the next, and `"segments"` turns at
 *   corners.
 * @param x Across, in the units that p5's own shapes use.
 * @param y Down, in the same units.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const type = "curve"; // Try "curve" or "segments".
 *   brush.set("marker", "#c8452d", 2);
 *   brush.beginStroke(type, 40, 150);
 *   brush.move(radians(70), 120, 0.6);
 *   brush.move(radians(-50), 150, 1.6);
 *   brush.endStroke(radians(60), 0.6);
 * }
 * ```
 */
export function beginStroke(type: PlotType, x: number, y: number): void {
  const where = "brush.beginStroke";
  currentState().stroke = {
    plot: new Plot(readChoice(where, "stroke type", type, ["curve", "segments"], "segments")),
    x: readCoordinate(where, "x", x),
    y: readCoordinate(where, "y", y),
  };
}

function openStroke(where: string): { plot: Plot; x: number; y: number } {
  return currentState().stroke ?? fail(where, "no stroke is open. Call brush.beginStroke first.");
}

/**
 * Adds a piece to the line that `beginStroke` started.
 *
 * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
 * @param length In the canvas's units.
 * @param pressure How hard the brush presses. 1 is usual and the default, 0.5 light and 2
 *   heavy.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("2B", "#222", 2);
 *   brush.beginStroke("segments", 30, 140);
 *   for (let count = 0; count < 6; count++) brush.move(count % 2 ? -1.1 : 1.1, 88, 1);
 *   brush.endStroke(0, 1);
 * }
 * ```
 */
export function move(angle: number, length: number, pressure: number = 1): void {
  const where = "brush.move";
  openStroke(where).plot.addSegment(
    readSetting(where, "angle", angle, 0),
    readSetting(where, "length", length, 0),
    readFactor(where, "pressure", pressure),
  );
}

/**
 * Finishes the line that `beginStroke` started, and draws it.
 *
 * @param angle Its heading at the very end, anticlockwise from the right. Radians, unless
 *   `angleMode` says otherwise.
 * @param pressure How hard the brush presses. 1 is usual and the default, 0.5 light and 2
 *   heavy.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const pressure = 0.3; // Try 0.3, 1, 2 or 3.
 *   brush.set("marker", "#2a7f62", 3);
 *   brush.beginStroke("curve", 40, 140);
 *   brush.move(1, 260, 1);
 *   brush.endStroke(-0.8, pressure);
 * }
 * ```
 */
export function endStroke(angle: number = 0, pressure: number = 1): void {
  const where = "brush.endStroke";
  const { plot, x, y } = openStroke(where);
  plot.endPlot(readSetting(where, "angle", angle, 0), readFactor(where, "pressure", pressure));
  plot.draw(x, y);
  currentState().stroke = undefined;
}
