import { whenP5, type Sketch } from "@p5-atelier/core";
import * as calls from "./api/v1";
import { registerBrush } from "./hosts/p5/functions";
import { createInstance } from "./hosts/p5/instance";
import * as withP5 from "./hosts/p5/v1";

export * from "./api/v1";
export { registerBrush, type TipGraphics } from "./hosts/p5/functions";
export { add, load, preload, remove } from "./hosts/p5/v1";

/** The calls of 1.x, bound to one sketch. */
export type BoundBrush = typeof calls & typeof withP5;

/** Ties the brush to a sketch in instance mode, and returns a brush that always draws in it. */
export const instance: (sketch: Sketch) => BoundBrush = /* @__PURE__ */ createInstance(
  { ...calls, ...withP5 },
  [calls.Plot, calls.Polygon, calls.Position],
);

whenP5(registerBrush);
