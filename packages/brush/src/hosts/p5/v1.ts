// The 1.x calls whose meaning depends on p5.
import { holdPreload, type DrawingTarget } from "@p5-atelier/core";
import { currentState } from "../../api/state";
import { addBrush, type BrushParameters } from "../../api/v1/brushes";
import { currentSettings } from "../../api/v1/settings";
import { load as loadTarget, loadingSketch, type TipGraphics } from "./functions";
import { P5Host } from "./host";

/** Adds a brush, or replaces one. It can be called before `setup`. */
export function add(name: string, parameters: BrushParameters<TipGraphics>): void {
  addBrush(name, parameters as BrushParameters);
}

/** Waits for the pictures of the image brushes so far. Call it in `preload`, or on p5 2 await it. */
export async function preload(): Promise<void> {
  const sketch = loadingSketch();
  const loading = Promise.all(currentSettings().loading);
  if (sketch) holdPreload(sketch, loading);
  await loading;
}

/** Sends marks to a p5.Graphics or p5.Framebuffer or, with no argument, to the canvas again. */
export function load(target?: DrawingTarget | false | null): void {
  const { host } = currentState();
  // Sketches call this before there is anything to load, and 1.x lets them.
  if (!(host instanceof P5Host) && !target) return;
  loadTarget(target);
  // The built-in brushes suit the main canvas, wherever the first mark goes.
  if (host instanceof P5Host && host.loaded) currentSettings().scaleFor(host.sketch.width);
}

/** Sends marks to the canvas again. There are no buffers to free. */
export const remove: (reload?: boolean) => void = () => load();
