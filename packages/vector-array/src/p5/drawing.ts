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
  /** Draws a round point for each vector, with the current stroke, weight and transform. */
  drawPoints(points: Points, options?: DrawOptions): void;
  /** Draws a line from each of `starts` to the same one of `ends`, with the current stroke. */
  drawLines(starts: Points, ends: Points, options?: DrawOptions): void;
  /** Draws a line from the first point to the second, the third to the fourth, and so on. */
  drawLines(pairs: Points, options?: DrawOptions): void;
  /** Draws a copy of `shape` at each point, with the current fill. */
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
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithBulkDrawing extends DrawingMethods {}
  // For @types/p5.
  export interface p5InstanceExtensions extends DrawingMethods {}
}
/* eslint-enable */
