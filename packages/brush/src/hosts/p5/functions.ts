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

/** Sends marks to a p5.Graphics or p5.Framebuffer or, with no argument, to the canvas again. */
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

/** Adds a brush, or replaces one. Await an `"image"` brush before using it. */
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
