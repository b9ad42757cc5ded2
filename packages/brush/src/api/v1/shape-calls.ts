// The 1.x calls that draw.
import { fail, toDegrees } from "@p5-atelier/core";
import {
  arcRoute,
  splineRoute,
  withoutRepeats,
  type Knot,
  type PlacedRoute,
} from "../../engine/geometry/curves";
import { clamp, wrap } from "../../engine/geometry/numbers";
import { cornersOf, pointsOf } from "../../engine/geometry/rings";
import { straightRoute, traceLine } from "../../engine/geometry/route";
import type { PointValue } from "../arguments";
import { currentState } from "../state";
import { asKnots, asNumbers, numberOr } from "./arguments";
import { pathOfPlot, Plot, Polygon, ringOfPolygon, showPath } from "./classes";
import { Painting } from "./painting";
import { currentSettings, type Settings } from "./settings";

function inDegrees(angle: number): number {
  return toDegrees(angle, currentState().host.angleMode());
}

function pathOf(painting: Painting, route: PlacedRoute): number[] {
  return painting.trace(route, route.x, route.y);
}

/** In 1.x a point's pressure holds along the side that follows it, and sharp corners have none. */
function routeThrough(knots: readonly Knot[], curvature: number, closed: boolean): PlacedRoute {
  const route = splineRoute(knots, curvature, closed);
  const points = withoutRepeats(closed ? [...knots, knots[0]] : knots);
  const ofSide = (side: number): number => points[closed ? side % (points.length - 1) : side][2];
  const pressures = route.pressures.map((_, index) => {
    if (curvature === 0) return 1;
    // Each side gives its start, its end, and the middle of the bend after it.
    const side = Math.floor(index / 3);
    return index % 3 < 2 ? ofSide(side) : (ofSide(side) + ofSide(side + 1)) / 2;
  });
  return { ...route, pressures };
}

/** Draws a straight line, which no field bends. */
export function line(x1: number, y1: number, x2: number, y2: number): void {
  const where = "brush.line";
  const ends = asNumbers(where, [x1, y1, x2, y2]);
  if (ends) new Painting(where).stroke(traceLine(where, ends)).finish();
}

/** Draws a line through the field from a point, heading `direction` anticlockwise from the right. */
export function flowLine(x: number, y: number, length: number, direction: number = 0): void {
  const painting = new Painting("brush.flowLine");
  const given = asNumbers(painting.where, [x, y, length, direction]);
  if (!given) return;
  const route = straightRoute(given[2], inDegrees(given[3]));
  painting.stroke(painting.trace(route, given[0], given[1])).finish();
}

/** Leaves one dab of the brush. It was `tip` up to p5.brush 1.0.2. */
export function point(x: number, y: number, pressure: number = 1): void {
  const painting = new Painting("brush.point");
  const given = asNumbers(painting.where, [x, y, pressure]);
  if (!given) return;
  const force = Math.max(0, given[2]);
  painting
    .stroke([given[0], given[1], force, given[0] + painting.spacing(), given[1], force])
    .finish();
}

/** Strokes a plot from a point, enlarged by `scale`. */
export function plot(route: Plot, x: number, y: number, scale: number = 1): void {
  const painting = new Painting("brush.plot");
  painting.stroke(pathOfPlot(painting, route, x, y, scale)).finish();
}

/** Strokes through points, each `[x, y]` or `[x, y, pressure]`. Curvature rounds the corners. */
export function spline(points: readonly PointValue[], curvature: number = 0.5): void {
  const painting = new Painting("brush.spline");
  const knots = asKnots(painting.where, points) ?? [];
  if (knots.length < 2 || !painting.style.stroking) return;
  const route = routeThrough(knots, clamp(numberOr(curvature, 0), 0, 1), false);
  painting.stroke(pathOf(painting, route)).finish();
}

/** Strokes an arc clockwise from `start` to `end`. */
export function arc(x: number, y: number, radius: number, start: number, end: number): void {
  const painting = new Painting("brush.arc");
  const given = asNumbers(painting.where, [x, y, radius, start, end]);
  if (!given || given[3] === given[4] || !painting.style.stroking) return;
  const [from, to] = given.slice(3).map(inDegrees);
  const route = arcRoute(
    given[0],
    given[1],
    Math.abs(given[2]),
    -from,
    -(wrap(to - from, 360) || 360),
  );
  painting.stroke(pathOf(painting, route)).finish();
}

/** Draws a circle from a random angle. Any true `isByHand` makes it a little uneven. */
export function circle(
  x: number,
  y: number,
  radius: number,
  isByHand: boolean | number = false,
): void {
  const painting = new Painting("brush.circle");
  const given = asNumbers(painting.where, [x, y, radius]);
  if (!given) return;
  const exact = arcRoute(given[0], given[1], Math.abs(given[2]), painting.uniform(0, 360), 360);
  const slip = (most: number): number => (isByHand ? painting.uniform(-most, most) : 0);
  const lengths = exact.lengths.map((length) => Math.max(0, length + slip(1)));
  const angles = exact.angles.map((angle, index) => angle + slip(index === lengths.length ? 5 : 1));
  showPath(painting, pathOf(painting, { ...exact, lengths, angles }), lengths);
}

/** Draws a polygon through points, each `[x, y]`. Fields do not bend it. */
export function polygon(points: readonly PointValue[]): void {
  new Polygon(points).show();
}

/** Without curvature or a field, 1.x draws a polygon, which is always closed. */
function showShape(where: string, knots: Knot[], curvature: number, closed: boolean): void {
  if (knots.length < 2) return;
  const painting = new Painting(where);
  if (curvature === 0 && !painting.style.isFieldOn) return polygon(knots);
  const route = routeThrough(knots, curvature, closed);
  showPath(painting, pathOf(painting, route), route.lengths);
}

/** Draws a rectangle from its corner, or around its centre with p5's `CENTER`. */
export function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  mode?: string | boolean,
): void {
  const given = asNumbers("brush.rect", [x, y, width, height]);
  if (!given) return;
  const [, , across, down] = given;
  const share = mode === "center" ? 0.5 : 0;
  const [left, top] = [given[0] - share * across, given[1] - share * down];
  const corners = pointsOf(cornersOf({ left, top, right: left + across, bottom: top + down }));
  showShape(
    "brush.rect",
    corners.map(([cornerX, cornerY]) => [cornerX, cornerY, 1]),
    0,
    true,
  );
}

/** Starts a shape for `vertex` and `endShape`. Curvature, from 0 to 1, rounds its corners. */
export function beginShape(curvature: number = 0): void {
  currentSettings().shape = { curvature: clamp(numberOr(curvature, 0), 0, 1), knots: [] };
}

/** Adds a corner to the open shape. */
export function vertex(x: number, y: number, pressure: number = 1): void {
  const where = "brush.vertex";
  const { shape = fail(where, "no shape is open. Call brush.beginShape first.") } =
    currentSettings();
  shape.knots.push(...(asKnots(where, [[x, y, pressure]]) ?? []));
}

/** Draws the open shape. p5's `CLOSE` joins its last corner to its first. */
export function endShape(mode?: string | boolean): void {
  const settings = currentSettings();
  const { shape } = settings;
  settings.shape = undefined;
  if (shape) showShape("brush.endShape", shape.knots, shape.curvature, mode === "close");
}

/** Starts a stroke, of type `"curve"` or `"segments"`, that `segment` extends and `endStroke` draws. */
export function beginStroke(type: string, x: number, y: number): void {
  currentSettings().stroke = { plot: new Plot(type), x, y };
}

function openStroke(where: string): NonNullable<Settings["stroke"]> {
  return (
    currentSettings().stroke ?? fail(where, "no stroke is open. Call brush.beginStroke first.")
  );
}

/** Extends the open stroke by a segment that starts with this heading and pressure. */
export function segment(angle: number = 0, length: number = 0, pressure: number = 1): void {
  const given = asNumbers("brush.segment", [angle, length, pressure]);
  if (given) openStroke("brush.segment").plot.addSegment(given[0], Math.max(0, given[1]), given[2]);
}

/** Ends the open stroke with this heading and pressure, and draws it. */
export function endStroke(angle: number = 0, pressure: number = 1): void {
  const open = openStroke("brush.endStroke");
  open.plot.endPlot(numberOr(angle, 0), numberOr(pressure, 1));
  open.plot.draw(open.x, open.y);
  currentSettings().stroke = undefined;
}

/** Hatches polygons as one shape with the current hatch. Where two overlap there is a hole. */
export function hatchArray(polygons: Polygon | readonly Polygon[]): void {
  const painting = new Painting("brush.hatchArray");
  painting.hatch([polygons].flat().map((each) => ringOfPolygon(painting.where, each))).finish();
}
