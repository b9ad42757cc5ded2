import { attachAddon, describeValue, fail, sketchOf, type Sketch } from "@p5-atelier/core";
import { bindApi } from "../../api/bound";
import type { SketchState } from "../../api/state";
import { addon, claim, stateOf } from "./sketches";

/** Makes an `instance` function that binds `api`, and the methods of `classes`, to a sketch. */
export function createInstance<Api extends object>(
  api: Api,
  classes: readonly (new (...args: never[]) => object)[],
): (sketch: Sketch) => Api {
  const brushes = new WeakMap<SketchState, Api>();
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
