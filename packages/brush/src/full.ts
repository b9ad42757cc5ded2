import type { Sketch } from "@p5-atelier/core";
import * as extras from "./extras";
import { Drawing } from "./extras/record/drawing";
import { CALLS, CLASSES, type BoundBrush } from "./hosts/p5/bound-brush";
import { createInstance } from "./hosts/p5/instance";

export * from "./extras";
export * from "./index";

/**
 * Ties the brush to a sketch in instance mode. Call it first thing in the sketch's function.
 *
 * @param sketch The `p` that your sketch's function is given.
 * @returns A brush that always draws in that sketch, even after an `await` or in a timer.
 * @group Layers and sketches
 * @example
 * ```js
 * new p5((p) => {
 *   const ownBrush = brush.instance(p);
 *   p.setup = () => {
 *     p.createCanvas(300, 200);
 *     p.background("ivory");
 *     ownBrush.fill("#2a7f62", 200);
 *     ownBrush.circle(150, 100, 70);
 *   };
 * });
 * ```
 */
export const instance: (sketch: Sketch) => BoundBrush & typeof extras =
  /* @__PURE__ */ createInstance({ ...CALLS, ...extras }, [...CLASSES, Drawing]);
