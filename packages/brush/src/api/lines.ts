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

/** Draws a line. A field bends it, and it then keeps its length but misses its end point. */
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

/** Draws a line from a point, heading `direction` anticlockwise from the right. */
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
 * Draws through points, each `[x, y]` or `[x, y, pressure]`, with everything that is on.
 * Curvature, from 0 to 1, rounds corners.
 */
export function spline(points: readonly PointValue[], curvature: number = 0.5): Plot {
  const where = "brush.spline";
  const knots = readKnots(where, points);
  if (knots.length < 2) fail(where, `needs at least two points; got ${knots.length}.`);
  const route = splineRoute(knots, readShare(where, "curvature", curvature, 0), false);
  paintRoute(new DrawingCall(where), route, insideLayers);
  return plotOf(route);
}

/** Draws an arc anticlockwise from `start` to `end`. Returns null if they are equal. */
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

/** Starts a stroke that `move` extends and `endStroke` draws. */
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

/** Extends the open stroke by a segment that starts with this heading and pressure. */
export function move(angle: number, length: number, pressure: number = 1): void {
  const where = "brush.move";
  openStroke(where).plot.addSegment(
    readSetting(where, "angle", angle, 0),
    readSetting(where, "length", length, 0),
    readFactor(where, "pressure", pressure),
  );
}

/** Ends the open stroke with this heading and pressure, and draws it. */
export function endStroke(angle: number = 0, pressure: number = 1): void {
  const where = "brush.endStroke";
  const { plot, x, y } = openStroke(where);
  plot.endPlot(readSetting(where, "angle", angle, 0), readFactor(where, "pressure", pressure));
  plot.draw(x, y);
  currentState().stroke = undefined;
}
