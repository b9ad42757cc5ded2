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

/**
 * Makes a hologram out of flat layers at different depths. It makes its own canvas.
 *
 * @param definition.draw A function `(p, add)`. Call `add(drawLayer, depth)` for each layer.
 *   Positive depths are farther, and −100 to 100 stays sharp.
 * @param definition.setup A function `(p)` that runs once.
 * @param definition.options The same as for `hologram`.
 * @group Making a hologram
 * @example
 * ```js
 * holoplay.sketchP2d({
 *   options: { device: "portrait", views: 12 },
 *   draw(p, add) {
 *     add(() => p.background("midnightblue"));
 *     add(() => p.circle(260, 170, 200), 100);
 *     add(() => p.square(90, 190, 150), -60);
 *   },
 * });
 * ```
 */
export function sketchP2d(definition: P2dSketch): Promise<Hologram> {
  return launch(planP2d(definition), definition, importP5);
}

/**
 * Makes a hologram out of 3D shapes, as p5-holoplay does. It makes its own canvas.
 *
 * @param definition.draw A function `(p)` that draws the scene.
 * @param definition.preDraw A function `(p)` that runs exactly once a frame. Move things here.
 * @param definition.options The same as for `hologram`.
 * @group Making a hologram
 * @example
 * ```js
 * holoplay.sketchWebgl({
 *   options: { device: "portrait", views: 12, resolution: 0.3 },
 *   draw(p) {
 *     p.background("midnightblue");
 *     p.normalMaterial();
 *     p.rotateY(p.frameCount / 50);
 *     p.torus(120, 40);
 *   },
 * });
 * ```
 */
export function sketchWebgl(definition: WebglSketch): Promise<Hologram> {
  return launch(planWebgl(definition), definition, importP5);
}
