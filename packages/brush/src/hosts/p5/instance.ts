import { attachAddon, describeValue, fail, sketchOf, type Sketch } from "@p5-atelier/core";
import * as drawing from "../../api";
import { bindApi } from "../../api/bound";
import type { SketchState } from "../../api/state";
import { add, load } from "./functions";
import { addon, claim, stateOf } from "./sketches";

/** The brush's calls, bound to one sketch. So are the plots, polygons and positions that they make. */
export type BoundBrush = typeof drawing & { add: typeof add; load: typeof load };

/** Makes an `instance` function whose brushes also have `extras`, and bind `extraClasses`. */
export function createInstance<Extras extends object>(
  extras: Extras,
  extraClasses: (new () => object)[] = [],
): (sketch: Sketch) => BoundBrush & Extras {
  const api = { ...drawing, add, load, ...extras };
  const classes = [drawing.Plot, drawing.Polygon, drawing.Position, ...extraClasses];
  const brushes = new WeakMap<SketchState, typeof api>();
  return (given) => {
    if (typeof (given as { createCanvas?: unknown } | undefined)?.createCanvas !== "function") {
      fail("brush.instance", `expected a p5 instance; got ${describeValue(given)}.`);
    }
    const sketch = sketchOf(given);
    attachAddon(sketch, addon);
    claim(sketch);
    const state = stateOf(sketch);
    const bound = brushes.get(state) ?? bindApi(state, api, classes);
    brushes.set(state, bound);
    return bound;
  };
}
