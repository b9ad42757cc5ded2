// Calls that draw with everything that is on: wash, fill, mass, hatch and stroke.
import { fail, requireName } from "@p5-atelier/core";
import {
  arcRoute,
  roughCircleRoute,
  splineRoute,
  type Knot,
  type PlacedRoute,
} from "../engine/geometry/curves";
import { readAmount, readCoordinate, readShare, type PointValue } from "./arguments";
import { insideLayers, type Layer } from "./layers";
import { pathMarks, plotOf, type Plot } from "./plot";
import { Polygon } from "./polygon";
import { DrawingCall } from "./drawing-call";
import { currentState, type SketchState } from "./state";

export function paintRoute(where: string, route: PlacedRoute, inside: Layer | null): void {
  const call = new DrawingCall(where);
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
      : requireName(where, "mode", mode, ["corner", "center"]) === "center";
  readCoordinate(where, "width", width);
  readCoordinate(where, "height", height);
  const left = readCoordinate(where, "x", x) - (isCentred ? width / 2 : 0);
  const top = readCoordinate(where, "y", y) - (isCentred ? height / 2 : 0);
  const corners: Knot[] = [
    [left, top, 1],
    [left + width, top, 1],
    [left + width, top + height, 1],
    [left, top + height, 1],
  ];
  paintRoute(where, splineRoute(corners, 0, true), insideLayers);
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
  readCoordinate(where, "x", x);
  readCoordinate(where, "y", y);
  const size = Math.abs(readCoordinate(where, "radius", radius));
  const roughness = Math.min(8, readAmount(where, "irregularity", Math.abs(Number(irregularity))));
  const random = currentState().markRandom;
  const route =
    roughness > 0
      ? roughCircleRoute(x, y, size, roughness, random)
      : arcRoute(x, y, size, random.uniform(0, 360), -360);
  paintRoute(where, route, insideLayers);
  return [plotOf(route), route.x, route.y];
}

/** Draws a polygon through points, each `[x, y]`. Fields do not bend its outline. */
export function polygon(points: readonly PointValue[]): Polygon {
  return new Polygon(points).show();
}

/** Starts a shape for `vertex` and `endShape`. Curvature, from 0 to 1, rounds its corners. */
export function beginShape(curvature: number = 0): void {
  currentState().shape = {
    curvature: readShare("brush.beginShape", "curvature", curvature),
    knots: [],
  };
}

function openShape(where: string): NonNullable<SketchState["shape"]> {
  return currentState().shape ?? fail(where, "no shape is open. Call brush.beginShape first.");
}

/** Adds a corner to the open shape. */
export function vertex(x: number, y: number, pressure: number = 1): void {
  const where = "brush.vertex";
  openShape(where).knots.push([
    readCoordinate(where, "x", x),
    readCoordinate(where, "y", y),
    Math.max(0, readCoordinate(where, "pressure", pressure)),
  ]);
}

/** Draws the open shape. `true` or p5's `CLOSE` joins its last corner to its first. */
export function endShape(close: boolean | string = false): Plot {
  const where = "brush.endShape";
  const { knots, curvature } = openShape(where);
  if (knots.length < 2) fail(where, `needs at least two vertices; got ${knots.length}.`);
  const route = splineRoute(knots, curvature, Boolean(close));
  paintRoute(where, route, insideLayers);
  currentState().shape = undefined;
  return plotOf(route);
}
