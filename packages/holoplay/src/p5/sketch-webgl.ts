import type p5 from "p5";
import { Session } from "../session";
import { WebglScene } from "../replay/webgl-scene";
import type { BaseSketch, Plan } from "./launch";
import { createWebglMeta, type WebglMeta } from "./meta";

/** A hologram made of 3D shapes. */
export interface WebglSketch extends BaseSketch {
  /** The canvas exists already. `error` is always null: without a display there is a virtual one. */
  setup?: (p: p5, error: null, meta: WebglMeta) => unknown;
  /** For lasting styles. It runs once, after `setup`, since every view shares one canvas. */
  setupEach?: (p: p5, error: null, meta: WebglMeta) => unknown;
  /** Runs exactly once a frame. Advance the animation here. */
  preDraw?: (p: p5, meta: WebglMeta) => void;
  /** Draws the scene, starting without pixels or lights. It may run again for each view. */
  draw?: (p: p5, meta: WebglMeta) => void;
}

export function planWebgl(definition: WebglSketch): Plan<WebglScene> {
  return {
    where: "holoplay.sketchWebgl",
    renderer: "webgl",
    defaults: { depth: 100 },
    begin(sketch, settings, link, clock) {
      const session = new Session(sketch, settings, WebglScene, link);
      const meta = createWebglMeta(sketch, session, clock);
      const drawView = (): void => {
        sketch.resetMatrix();
        sketch.noLights();
        sketch.clear();
        definition.draw?.(meta.p, meta);
      };
      const drawScene = (): void => {
        const { scene } = session;
        scene.beginFrame(true);
        try {
          drawView();
        } catch (error) {
          scene.abandonFrame();
          throw error;
        }
        if (!session.isRemoved) scene.endFrame(drawView);
      };
      const drawFrame = (): void => {
        definition.preDraw?.(meta.p, meta);
        if (session.isRemoved) return;
        drawScene();
      };
      const setups = (["setup", "setupEach"] as const).map(
        (name) => () => definition[name]?.(meta.p, null, meta),
      );
      return { session, setups, drawFrame };
    },
  };
}
