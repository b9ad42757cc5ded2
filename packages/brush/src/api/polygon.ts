import { describeValue, fail } from "@p5-atelier/core";
import { readKnots, readPaint, readPen, type ColorValue, type PointValue } from "./arguments";
import { readRuling, type HatchOptions } from "./hatch-style";
import { readBleed, readTexture, type BleedDirection } from "./fill-style";
import {
  areaOf,
  fillLayer,
  hatchLayer,
  insideLayers,
  massLayer,
  sideStrokes,
  washLayer,
  type Layer,
} from "./layers";
import { DrawingCall } from "./drawing-call";
import { currentState } from "./state";
import type { Style } from "./style";

/** A point in drawing coordinates. */
export interface Point {
  x: number;
  y: number;
}

const outlineLayer: Layer = (call, { rings }) =>
  call.style.stroking ? sideStrokes(call, call.style.pen, rings) : [];

/** A polygon's current vertices, checked, as x, y, x, y, … */
function ringOfPolygon(where: string, polygon: Polygon): number[] {
  if (!(polygon instanceof Polygon)) {
    fail(where, `expected a brush.Polygon or an array of them; got ${describeValue(polygon)}.`);
  }
  return readKnots(where, polygon.vertices).flatMap(([x, y]) => [x, y]);
}

/** A shape with straight sides. Fields do not bend its outline. */
export class Polygon {
  /** The points that it was made from. */
  a: readonly PointValue[];
  /** Its corners. They can be moved before it is painted. */
  vertices: Point[];
  /** Pairs of neighbouring vertices. */
  sides: [Point, Point][];

  /** Takes points as `[x, y]`, or as objects with `x` and `y`. */
  constructor(points: readonly PointValue[]) {
    const vertices = readKnots("brush.Polygon", points).map(([x, y]) => ({ x, y }));
    this.a = points;
    this.vertices = vertices;
    this.sides = vertices.map((vertex, index) => [vertex, vertices[(index + 1) % vertices.length]]);
  }

  /** Where the endless line through two points crosses the sides. */
  intersect(line: { point1: Point; point2: Point }): Point[] {
    const where = "Polygon.intersect";
    const [[fromX, fromY], [toX, toY]] = readKnots(where, [line?.point1, line?.point2]);
    const sideOf = ({ x, y }: Point): number =>
      (toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX);
    return this.sides.flatMap(([start, end]) => {
      const share = sideOf(start) / (sideOf(start) - sideOf(end));
      if (!(share >= 0 && share <= 1)) return [];
      return { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) };
    });
  }

  /** Outlines it with the given brush, or else with the current stroke. */
  draw(brushName?: string | false, color?: ColorValue, weight: number = 1): this {
    const where = "Polygon.draw";
    const call = new DrawingCall(
      where,
      brushName ? { pen: readPen(where, brushName, color, weight), stroking: true } : {},
    );
    call.paint(outlineLayer(call, { rings: [ringOfPolygon(where, this)], rule: "nonzero" }));
    return this;
  }

  /** Fills it with watercolour. Whatever is left out comes from the current fill. */
  fill(
    color?: ColorValue | false,
    opacity?: number,
    bleed?: number,
    texture?: number,
    border?: number,
    direction?: BleedDirection,
    angle?: number | null,
  ): this {
    const where = "Polygon.fill";
    if (color === undefined || color === false) return this.paint(where, fillLayer);
    const { water } = currentState().style;
    const way = direction ?? (water.inward ? "in" : "out");
    const bleeding = readBleed(where, bleed ?? water.bleed, way, angle);
    return this.paint(where, fillLayer, {
      fill: readPaint(where, [color, opacity]),
      water: {
        ...bleeding,
        angle: angle === undefined ? water.angle : bleeding.angle,
        ...readTexture(where, texture ?? water.texture, border ?? water.border, water.scatter),
      },
    });
  }

  /** Fills it with the given flat colour, or else with the current wash. */
  wash(color?: ColorValue | false, opacity?: number): this {
    const where = "Polygon.wash";
    const isGiven = color !== undefined && color !== false;
    return this.paint(
      where,
      washLayer,
      isGiven ? { wash: readPaint(where, [color, opacity]) } : {},
    );
  }

  /** Hatches it as given, or else with the current hatch. */
  hatch(distance?: number | false, angle?: number, options?: HatchOptions): this {
    const where = "Polygon.hatch";
    if (distance === undefined || distance === false) return this.paint(where, hatchLayer);
    return this.paint(where, hatchLayer, { hatch: readRuling(where, distance, angle, options) });
  }

  /** Shades it with the current mass. */
  mass(): this {
    return this.paint("Polygon.mass", massLayer);
  }

  /** Paints it with everything that is on: wash, fill, mass, hatch and stroke. */
  show(): this {
    const call = new DrawingCall("Polygon.show");
    const ring = ringOfPolygon(call.where, this);
    call.warnIfUnstyled();
    const outline = { rings: [ring], rule: "nonzero" } as const;
    call.paint([...insideLayers(call, areaOf(ring)), ...outlineLayer(call, outline)]);
    return this;
  }

  private paint(where: string, layer: Layer, changes?: Partial<Style>): this {
    const call = new DrawingCall(where, changes);
    call.paint(layer(call, areaOf(ringOfPolygon(where, this))));
    return this;
  }
}

function paintTogether(where: string, layer: Layer, polygons: Polygon | readonly Polygon[]): void {
  const call = new DrawingCall(where);
  const rings = [polygons].flat().map((polygon) => ringOfPolygon(where, polygon));
  call.paint(layer(call, { rings, rule: "evenodd" }));
}

/** Hatches polygons as one shape with the current hatch. Where two overlap there is a hole. */
export function hatchArray(polygons: Polygon | readonly Polygon[]): void {
  paintTogether("brush.hatchArray", hatchLayer, polygons);
}

/** Shades polygons as one shape with the current mass. Where two overlap there is a hole. */
export function massArray(polygons: Polygon | readonly Polygon[]): void {
  paintTogether("brush.massArray", massLayer, polygons);
}
