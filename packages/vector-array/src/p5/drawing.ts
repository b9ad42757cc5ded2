import {
  paintsOf,
  rendererKindOf,
  requireSupport,
  type Addon,
  type Support,
} from "@p5-atelier/core";
import type {} from "p5";
import {
  readInstanceBatch,
  readLineBatch,
  readPointBatch,
  type DrawOptions,
  type InstanceOptions,
  type Points,
} from "../draw/batch";
import { drawCanvasInstances, drawCanvasLines, drawCanvasPoints } from "../draw/canvas";
import { readFlatShape, readMesh, type InstanceShape } from "../draw/shapes";
import { drawInWebgl } from "../draw/webgl";

/** What sketches and their graphics gain. */
export interface DrawingMethods {
  /**
   * Draws thousands of round points at once, with the current stroke and weight.
   *
   * @param points A buffer of size 2 or 3, or a list of arrays or p5.Vectors.
   * @param options.colors Three or four numbers for each, from 0 to 255. Or a list of colours,
   *   used in turn.
   * @param options.sizes A weight for each.
   * @keywords particles
   * @group Drawing
   * @example
   * ```js
   * const V = VectorArray;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const dots = V.createBuffer(4000, 2);
   *   for (let index = 0; index < 4000; index++) {
   *     V.setVector(dots, index, V.fromAngle([], index * 2.4, 1.5 * sqrt(index)));
   *   }
   *   translate(150, 100);
   *   strokeWeight(2);
   *   drawPoints(dots, { colors: ["navy", "tomato", "goldenrod"] });
   * }
   * ```
   */
  drawPoints(points: Points, options?: DrawOptions): void;
  /**
   * Draws thousands of lines at once, with the current stroke and weight.
   *
   * @param starts Where each begins: a buffer, or a list of arrays or p5.Vectors.
   * @param ends Where each ends.
   * @param options The same as for `drawPoints`.
   * @param pairs Both ends of the first line, then of the second, and so on.
   * @group Drawing
   * @example
   * ```js
   * const V = VectorArray;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const ring = (times) =>
   *     Array.from({ length: 200 }, (_, at) =>
   *       V.fromAngle([], (times * at * TAU) / 200, 95),
   *     );
   *   translate(150, 100);
   *   stroke(0, 0, 128, 110);
   *   drawLines(ring(1), ring(3));
   * }
   * ```
   */
  drawLines(starts: Points, ends: Points, options?: DrawOptions): void;
  /** Draws a line from the first point to the second, the third to the fourth, and so on. */
  drawLines(pairs: Points, options?: DrawOptions): void;
  /**
   * Draws a copy of one shape at each of many points, with the current fill.
   *
   * @param shape A list of corners, an image (2D) or a p5.Geometry (WEBGL).
   * @param points A buffer of size 2 or 3, or a list of arrays or p5.Vectors.
   * @param options.directions A vector for each, such as its velocity, that the shape turns to.
   * @param options.sizes A scale for each.
   * @param options.colors As for `drawPoints`.
   * @group Drawing
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const places = Array.from({ length: 200 }, () => [random(300), random(200)]);
   *   const directions = places.map(([x, y]) => [100 - y, x - 150]);
   *   noStroke();
   *   drawInstances(
   *     [
   *       [8, 0],
   *       [-5, 4],
   *       [-5, -4],
   *     ],
   *     places,
   *     { directions, colors: ["navy", "tomato"] },
   *   );
   * }
   * ```
   */
  drawInstances(shape: InstanceShape, points: Points, options?: InstanceOptions): void;
}

const SUPPORT: Support = { renderers: ["P2D", "SVG", "WEBGL 2"] };

function isWebgl(where: string, target: object): boolean {
  requireSupport(where, target, SUPPORT);
  return rendererKindOf(target) === "WEBGL 2";
}

/** The drawing methods. */
export const drawing: Addon = {
  methods: {
    drawPoints(points: Points, options?: DrawOptions) {
      const batch = readPointBatch("drawPoints", points, options);
      const inWebgl = isWebgl("drawPoints", this);
      if (batch.count === 0 || !paintsOf(this).hasStroke) return;
      if (inWebgl) drawInWebgl(this, "points", batch);
      else drawCanvasPoints(this, batch);
    },
    drawLines(starts: Points, ends?: Points | DrawOptions, options?: DrawOptions) {
      const batch = readLineBatch("drawLines", starts, ends, options);
      const inWebgl = isWebgl("drawLines", this);
      if (batch.count === 0 || !paintsOf(this).hasStroke) return;
      if (inWebgl) drawInWebgl(this, "lines", batch);
      else drawCanvasLines(this, batch);
    },
    drawInstances(shape: InstanceShape, points: Points, options?: InstanceOptions) {
      const where = "drawInstances";
      const batch = readInstanceBatch(where, points, options);
      if (!isWebgl(where, this))
        return drawCanvasInstances(this, readFlatShape(where, shape), batch);
      const mesh = readMesh(where, shape);
      if (batch.count > 0 && paintsOf(this).hasFill) drawInWebgl(this, "instances", batch, mesh);
    },
  },
};

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare global {
  /** Draws many points at once. Needs `registerVectorArray(p5)` or the script. */
  var drawPoints: DrawingMethods["drawPoints"];
  /** Draws many lines at once. Needs `registerVectorArray(p5)` or the script. */
  var drawLines: DrawingMethods["drawLines"];
  /** Draws one shape at many places. Needs `registerVectorArray(p5)` or the script. */
  var drawInstances: DrawingMethods["drawInstances"];
}

declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithBulkDrawing extends DrawingMethods {}
  // For @types/p5.
  export interface p5InstanceExtensions extends DrawingMethods {}
}
/* eslint-enable */
