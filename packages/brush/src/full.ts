import type { Sketch } from "@p5-atelier/core";
import * as extras from "./extras";
import { Drawing } from "./extras/record/drawing";
import { CALLS, CLASSES, type BoundBrush } from "./hosts/p5/bound-brush";
import { createInstance } from "./hosts/p5/instance";

export * from "./extras";
export * from "./index";

/** Like the main entry's `instance`, but the brush that it returns has the extras too. */
export const instance: (sketch: Sketch) => BoundBrush & typeof extras =
  /* @__PURE__ */ createInstance({ ...CALLS, ...extras }, [...CLASSES, Drawing]);
