import type { Sketch } from "@p5-atelier/core";
import * as extras from "./extras";
import { Drawing } from "./extras/record/drawing";
import { createInstance, type BoundBrush } from "./hosts/p5/instance";

export * from "./extras";
export * from "./index";

/** Like the main entry's `instance`, but the brush that it returns has the extras too. */
export const instance: (sketch: Sketch) => BoundBrush & typeof extras =
  /* @__PURE__ */ createInstance(extras, [Drawing]);
