import { whenP5, type Sketch } from "@p5-atelier/core";
import { CALLS, CLASSES, type BoundBrush } from "./hosts/p5/bound-brush";
import { registerBrush } from "./hosts/p5/functions";
import { createInstance } from "./hosts/p5/instance";

export * from "./api";
export { add, load, registerBrush, type TipGraphics } from "./hosts/p5/functions";
export type { BoundBrush };

/**
 * Ties the brush to a sketch in instance mode. Call it first thing in the sketch's function.
 * It returns a brush that always draws in that sketch, after an `await` or in a timer too.
 */
export const instance: (sketch: Sketch) => BoundBrush = /* @__PURE__ */ createInstance(
  CALLS,
  CLASSES,
);

whenP5(registerBrush);
