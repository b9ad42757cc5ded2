import type { BrushParameters } from "../../api/brushes/parameters";
import { addBrush } from "../../api/brush-calls";
import type { TipSurface } from "./tip-surface";

/** Adds a brush, or replaces one. Await an `"image"` brush before using it. */
export function add(
  name: string,
  parameters: BrushParameters<TipSurface>,
): Promise<void> | undefined {
  return addBrush(name, parameters);
}

/** Does nothing. p5.brush's standalone build has it, and sketches may call it. */
export function instance(): void {}

/** Does nothing. p5.brush's standalone build has it, and sketches may call it. */
export function initStandaloneRuntime(): void {}
