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

/** Draws a rectangle from its corner, or around its centre with `"center"` or `true`. */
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
 * Draws a circle, starting at a random angle. `irregularity`, from 0 to about 1, makes it look
 * drawn freehand. Returns its plot and the point where that starts.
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
 * Draws an ellipse around a centre. Like `circle`, it takes radii, and returns its plot and the
 * point where that starts.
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

/** Draws a polygon through points, each `[x, y]`. Fields do not bend its outline. */
export function polygon(points: readonly PointValue[]): Polygon {
  return new Polygon(points).show();
}

/** Starts a shape for `vertex` and `endShape`. Curvature, from 0 to 1, rounds its corners. */
export function beginShape(curvature: number = 0): void {
  currentState().shape = {
    curvature: readShare("brush.beginShape", "curvature", curvature, 0),
    knots: [],
  };
}

function openShape(where: string): NonNullable<SketchState["shape"]> {
  return currentState().shape ?? fail(where, "no shape is open. Call brush.beginShape first.");
}

/** Adds a corner to the open shape. */
export function vertex(x: number, y: number, pressure: number = 1): void {
  const where = "brush.vertex";
  openShape(where).knots.push([...readPoint(where, x, y), readFactor(where, "pressure", pressure)]);
}

/** Draws the open shape. `true` or p5's `CLOSE` joins its last corner to its first. */
export function endShape(close: boolean | string = false): Plot {
  const where = "brush.endShape";
  const { knots, curvature } = openShape(where);
  if (knots.length < 2) fail(where, `needs at least two vertices; got ${knots.length}.`);
  const route = splineRoute(knots, curvature, Boolean(close));
  paintRoute(new DrawingCall(where), route, insideLayers);
  currentState().shape = undefined;
  return plotOf(route);
}
