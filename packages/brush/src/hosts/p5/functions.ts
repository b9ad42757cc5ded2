// The calls whose meaning depends on p5.
import {
  describeValue,
  fail,
  framebufferOwner,
  globalSketch,
  holdPreload,
  registerAddon,
  rendererOf,
  sketchOf,
  type DrawingTarget,
  type P5Class,
  type Sketch,
} from "@p5-atelier/core";
import type { BrushParameters } from "../../api/brushes/parameters";
import { addBrush } from "../../api/brush-calls";
import { currentState } from "../../api/state";
import { P5Host } from "./host";
import { addon, claim, resumeAfter } from "./sketches";

/** A p5.Graphics. It is left open because p5 1.11 has no types, and p5 2's lack its methods. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type TipGraphics = any;

/** Hands over a p5 that you import, before a sketch starts. A script tag does this by itself. */
export function registerBrush(p5: P5Class): void {
  registerAddon(p5, addon, "brush.registerBrush");
  const running = globalSketch();
  if (running) claim(running);
}

/**
 * Sends the marks that follow to a layer, in place of the canvas.
 *
 * @param target A p5.Graphics or p5.Framebuffer. Leave it out to go back to the canvas.
 * @group Layers and sketches
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const layer = createGraphics(100, 100);
 *   brush.load(layer);
 *   brush.fill("#c8452d", 220);
 *   brush.circle(50, 50, 35);
 *   brush.load();
 *   for (const x of [0, 100, 200]) image(layer, x, x / 2);
 * }
 * ```
 */
export function load(target?: DrawingTarget | false | null): void {
  const where = "brush.load";
  const { host } = currentState();
  if (!(host instanceof P5Host)) {
    fail(
      where,
      "there is no sketch yet. Call this in setup, and in instance mode after brush.instance(p).",
    );
  }
  // `createCanvas` returns the renderer, which sketches pass to mean the canvas.
  const isMain =
    !target || target === host.sketch || (target as object) === rendererOf(host.sketch);
  if (!isMain) {
    const parent = typeof target === "object" ? framebufferOwner(target) : undefined;
    if (parent && sketchOf(parent) !== host.sketch) {
      fail(where, "this framebuffer belongs to another sketch.");
    }
    if (!parent && !rendererOf(target)) {
      fail(where, `expected a p5.Graphics or p5.Framebuffer; got ${describeValue(target)}.`);
    }
  }
  host.flush();
  host.loaded = isMain ? undefined : target;
}

/** The sketch that has to wait for a file which is asked for now. */
export function loadingSketch(): Sketch | undefined {
  const { host } = currentState();
  // No hook comes before 1.x's `preload`, so a global sketch is not the current one yet.
  return host instanceof P5Host ? host.sketch : globalSketch();
}

/**
 * Makes a brush of your own, for `set` to pick up. Put `await` before it if the tip is an
 * image.
 *
 * @usage brush.add(name, settings)
 * @param name What to call it. A name that exists is replaced.
 * @param settings.type `"default"` (a pencil), `"spray"`, `"marker"`, `"custom"` or `"image"`.
 *   Or a paint: `"oil"`, `"knife"`, `"gouache"`, `"ink"` or `"watercolour"`.
 * @param settings.weight How wide it is. Default 1.
 * @param settings.scatter How far its dabs stray. Default 0.
 * @param settings.spacing The distance between dabs. Default 0.1.
 * @param settings.opacity Of each dab, from 0 to 255. Default 150.
 * @param settings.pressure A list of pressures from start to end, such as `[0.5, 1.5, 0.5]`.
 *   Default 1.
 * @param settings.tip For `"custom"`: a function that draws the tip in black, from −50 to 50.
 * @param settings.shape For a paint: `"round"`, `"flat"`, `"filbert"` or `"fan"`.
 * @param settings.bristles For a paint: how many streaks, from 2 to 400. Oil has 24.
 * @param settings.load For a paint: how far it lasts, up to 100. Oil has 1.
 * @param settings.wetness For a paint: from 0 (stiff) to 1 (runny). Oil has 0.5.
 * @param settings.pickup For a paint: how much wet paint it drags, from 0 to 1. Oil has 0.5.
 * @param settings.thickness For a paint: how high it stands, up to 3. Oil has 1.
 * @group Brushes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const load = 0.4; // Try 0.1, 0.2, 0.4, 1 or 3.
 *   const bristles = 16; // Try 4, 10, 24, 60 or 200.
 *   brush.add("hog", { type: "oil", shape: "flat", load, bristles });
 *   brush.set("hog", "#1c4fa0", 8);
 *   brush.spline(
 *     [
 *       [25, 150],
 *       [150, 50],
 *       [275, 130],
 *     ],
 *     1,
 *   );
 * }
 * ```
 */
export function add(
  name: string,
  parameters: BrushParameters<TipGraphics>,
): Promise<void> | undefined {
  const loading = addBrush(name, parameters as BrushParameters);
  const sketch = loadingSketch();
  if (loading && sketch) {
    resumeAfter(sketch, loading);
    holdPreload(sketch, loading);
  }
  return loading;
}
