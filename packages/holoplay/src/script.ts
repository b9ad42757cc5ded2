import { defineGlobals } from "@p5-atelier/core";
import type { Hologram } from "./api";
import * as common from "./common";
import { launch } from "./p5/launch";
import { planP2d, type P2dSketch } from "./p5/sketch-p2d";
import { planWebgl, type WebglSketch } from "./p5/sketch-webgl";

const sketchP2d = (sketch: P2dSketch): Promise<Hologram> => launch(planP2d(sketch), sketch);
const sketchWebgl = (sketch: WebglSketch): Promise<Hologram> => launch(planWebgl(sketch), sketch);

defineGlobals({
  holoplay: { ...common, sketchP2d, sketchWebgl, p2dSketch: sketchP2d, webglSketch: sketchWebgl },
});
