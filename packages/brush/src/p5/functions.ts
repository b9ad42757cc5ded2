// The calls whose meaning depends on p5.
import {
  attachAddon,
  describeValue,
  fail,
  framebufferOwner,
  globalP5,
  globalSketch,
  holdPreload,
  registerAddon,
  rendererOf,
  sketchOf,
  type DrawingTarget,
  type Sketch,
} from "@p5-atelier/core";
import type { BrushParameters } from "../brushes/parameters";
import { addBrush } from "../drawing/brushes";
import { studio } from "../drawing/studio";
import { P5Host } from "./host";
import { addon, claim } from "./sketches";

/** A p5.Graphics. It is left open because p5 1.11 has no types, and p5 2's lack its methods. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type TipGraphics = any;

/** Joins the p5 that a script tag loaded, even if that comes after this script. */
export function install(): void {
  const join = (): void => {
    const p5Class = globalP5();
    const running = globalSketch();
    if (running) instance(running);
    else if (p5Class) registerAddon(p5Class, addon);
  };
  join();
  if (!globalP5() && typeof document !== "undefined" && document.readyState !== "complete") {
    document.addEventListener("readystatechange", join, { once: true });
  }
}

/**
 * Ties the brush to a sketch in instance mode. Call it first thing in the sketch's function.
 * With several sketches, call it again in timers and DOM listeners to say which one draws.
 */
export function instance(sketch: Sketch): void {
  if (typeof (sketch as { createCanvas?: unknown } | undefined)?.createCanvas !== "function") {
    fail("brush.instance", `expected a p5 instance; got ${describeValue(sketch)}.`);
  }
  attachAddon(sketchOf(sketch), addon);
  claim(sketchOf(sketch));
}

/** Sends marks to a p5.Graphics or p5.Framebuffer or, with no argument, to the canvas again. */
export function load(target?: DrawingTarget | false | null): void {
  const where = "brush.load";
  const { host } = studio();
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

/** Adds a brush, or replaces one. Await an `"image"` brush before using it. */
export function add(
  name: string,
  parameters: BrushParameters<TipGraphics>,
): Promise<void> | undefined {
  const loading = addBrush(name, parameters as BrushParameters);
  const { host } = studio();
  // No hook comes before 1.11's `preload`, so a global sketch is not the current one yet.
  const sketch = host instanceof P5Host ? host.sketch : globalSketch();
  if (loading && sketch) holdPreload(sketch, loading);
  return loading;
}
