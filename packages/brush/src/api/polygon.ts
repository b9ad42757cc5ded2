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

/**
 * Makes a shape with straight sides, to paint later or more than once.
 *
 * @param points Its corners, each `[x, y]`.
 * @group Polygons
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const kite = new brush.Polygon([
 *     [150, 15],
 *     [215, 80],
 *     [150, 185],
 *     [85, 80],
 *   ]);
 *   kite.fill("#e9a820", 200);
 *   kite.draw("2B", "#222", 1.5);
 * }
 * ```
 */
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

  /**
   * Finds where a straight line, carried on for ever, crosses the polygon's sides.
   *
   * @param line Two points on it, as `{ point1: { x, y }, point2: { x, y } }`.
   * @returns A list of `{ x, y }`.
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   sail.draw("pen", "#222", 1.5);
   *   brush.wash("#c8452d", 255);
   *   const horizon = { point1: { x: 0, y: 110 }, point2: { x: 1, y: 110 } };
   *   for (const { x, y } of sail.intersect(horizon)) brush.circle(x, y, 8);
   * }
   * ```
   */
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

  /**
   * Outlines the polygon. What you leave out comes from the current stroke.
   *
   * @param brushName A name from `brush.box()`, such as `"pen"`, `"2B"` or `"marker"`, or a
   *   paint such as `"oil"`.
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @param weight Multiplies the brush's own width. Default 1.
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   sail.draw("charcoal", "#222", 2);
   * }
   * ```
   */
  draw(brushName?: string | false, color?: ColorValue, weight: number = 1): this {
    const where = "Polygon.draw";
    const call = new DrawingCall(
      where,
      brushName ? { pen: readPen(where, brushName, color, weight), stroking: true } : {},
    );
    call.paint(outlineLayer(call, { rings: [ringOfPolygon(where, this)], rule: "nonzero" }));
    return this;
  }

  /**
   * Fills the polygon as `brush.fill` would. What you leave out comes from the current fill.
   *
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @param opacity From 0 (none) to 255 (strong). Default 150.
   * @param bleed How far the colour runs, from 0 to 1.
   * @param texture How blotchy it is, from 0 to 1.
   * @param border How dark its rim is, from 0 to 1.
   * @param direction Whether it runs `"out"` or `"in"`.
   * @param angle The way that the colour thins: 0 is left to right.
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   sail.fill("#c8452d", 220, 0.15);
   * }
   * ```
   */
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

  /**
   * Fills the polygon with flat colour. What you leave out comes from the current wash.
   *
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @param opacity From 0 (none) to 255 (strong). Default 150.
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   sail.wash("#1c4fa0", 180);
   * }
   * ```
   */
  wash(color?: ColorValue | false, opacity?: number): this {
    const where = "Polygon.wash";
    const isGiven = color !== undefined && color !== false;
    return this.paint(
      where,
      washLayer,
      isGiven ? { wash: readPaint(where, [color, opacity]) } : {},
    );
  }

  /**
   * Hatches the polygon. What you leave out comes from the current hatching.
   *
   * @param distance The gap between lines, in the canvas's units. Default 5.
   * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
   * @param options The same as for `brush.hatch`.
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   brush.hatchStyle("pen", "#222", 1);
   *   sail.hatch(5, 0.3);
   * }
   * ```
   */
  hatch(distance?: number | false, angle?: number, options?: HatchOptions): this {
    const where = "Polygon.hatch";
    if (distance === undefined || distance === false) return this.paint(where, hatchLayer);
    return this.paint(where, hatchLayer, { hatch: readRuling(where, distance, angle, options) });
  }

  /**
   * Colours the polygon in, as `brush.mass` has set.
   *
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   brush.mass("crayon", "#2a7f62");
   *   sail.mass();
   * }
   * ```
   */
  mass(): this {
    return this.paint("Polygon.mass", massLayer);
  }

  /**
   * Paints the polygon with everything that is on: wash, fill, shading, hatching and outline.
   *
   * @group Polygons
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const sail = new brush.Polygon([
   *     [70, 170],
   *     [170, 20],
   *     [230, 170],
   *   ]);
   *   brush.fill("#e9a820", 200);
   *   brush.set("pen", "#222", 1);
   *   brush.hatch(9);
   *   sail.show();
   * }
   * ```
   */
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

/**
 * Hatches several polygons as one shape. Where two overlap there is a hole.
 *
 * @param polygons A list of `brush.Polygon`s.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const outer = new brush.Polygon([
 *     [40, 30],
 *     [260, 30],
 *     [260, 170],
 *     [40, 170],
 *   ]);
 *   const inner = new brush.Polygon([
 *     [150, 50],
 *     [205, 145],
 *     [95, 145],
 *   ]);
 *   brush.hatchStyle("pen", "#1c4fa0", 1.2);
 *   brush.hatch(4);
 *   brush.hatchArray([outer, inner]);
 * }
 * ```
 */
export function hatchArray(polygons: Polygon | readonly Polygon[]): void {
  paintTogether("brush.hatchArray", hatchLayer, polygons);
}

/**
 * Colours in several polygons as one shape. Where two overlap there is a hole.
 *
 * @param polygons A list of `brush.Polygon`s.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const outer = new brush.Polygon([
 *     [40, 30],
 *     [260, 30],
 *     [260, 170],
 *     [40, 170],
 *   ]);
 *   const inner = new brush.Polygon([
 *     [150, 50],
 *     [205, 145],
 *     [95, 145],
 *   ]);
 *   brush.mass("crayon", "#1c4fa0", { precision: 0.9 });
 *   brush.massArray([outer, inner]);
 * }
 * ```
 */
export function massArray(polygons: Polygon | readonly Polygon[]): void {
  paintTogether("brush.massArray", massLayer, polygons);
}
