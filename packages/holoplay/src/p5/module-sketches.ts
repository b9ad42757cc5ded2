// The script bundle has its own pair of these, so that p5 is never bundled into it.
import type { P5Class } from "@p5-atelier/core";
import type { Hologram } from "../api";
import { launch } from "./launch";
import { planP2d, type P2dSketch } from "./sketch-p2d";
import { planWebgl, type WebglSketch } from "./sketch-webgl";

async function importP5(): Promise<P5Class | undefined> {
  try {
    // CommonJS interop may wrap the constructor twice.
    const { default: found } = (await import("p5")) as { default: P5Class & { default?: P5Class } };
    return found.default ?? found;
  } catch {
    return undefined;
  }
}

/** Runs a hologram made of flat layers, in a p5 instance of its own. Resolves after `setup`. */
export function sketchP2d(definition: P2dSketch): Promise<Hologram> {
  return launch(planP2d(definition), definition, importP5);
}

/** Runs a hologram made of 3D shapes, in a p5 instance of its own. Resolves after `setup`. */
export function sketchWebgl(definition: WebglSketch): Promise<Hologram> {
  return launch(planWebgl(definition), definition, importP5);
}
