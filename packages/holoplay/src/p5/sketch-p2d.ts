import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import type p5 from "p5";
import { LayerScene, type Layer } from "../layers/layer-scene";
import { Session } from "../session";
import type { BaseSketch, Plan } from "./launch";
import { createMeta, type Meta } from "./meta";

/** Adds a layer. Positive depths are farther. Without a depth it is a backdrop, and stays still. */
export type AddLayer = (draw: () => void, depth?: number) => void;

/** A hologram made of flat layers. */
export interface P2dSketch extends BaseSketch {
  /** The canvas exists already. `error` is always null: without a display there is a virtual one. */
  setup?: (p: p5, error: null, meta: Meta) => unknown;
  /** Runs once a frame, as does each layer that it adds. */
  draw?: (p: p5, add: AddLayer, meta: Meta) => void;
}

export function planP2d(definition: P2dSketch): Plan<LayerScene> {
  return {
    where: "holoplay.sketchP2d",
    renderer: "p2d",
    defaults: { wigglePreview: true },
    begin(sketch, settings, link, clock) {
      const session = new Session(sketch, settings, LayerScene, link);
      const meta = createMeta(sketch, session, clock);
      const drawFrame = (): void => {
        const layers: Layer[] = [];
        const add: AddLayer = (draw, given) => {
          if (typeof draw !== "function") {
            fail("holoplay add", `expected a function that draws; got ${describeValue(draw)}.`);
          }
          const depth = given ?? Infinity;
          if (depth !== Infinity) requireNumber("holoplay add", "depth", depth);
          layers.push({ draw, depth });
        };
        definition.draw?.(meta.p, add, meta);
        if (!session.isRemoved) session.scene.drawLayers(layers);
      };
      return { session, setups: [() => definition.setup?.(meta.p, null, meta)], drawFrame };
    },
  };
}
