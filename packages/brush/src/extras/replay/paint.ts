import { viewOfPart, type View } from "../../engine/coverage/mask";
import type { Bounds } from "../../engine/geometry/bounds";
import type { Easel } from "../../engine/surface/easel";
import { PixelSurface } from "../../engine/surface/pixels";
import type { Surface } from "../../engine/surface/surface";
import { isRub, pixelsOf, type Entry, type Step } from "./entries";
import { REPLAY_MEDIUM } from "./medium";
import { applyRub } from "./rub";

/** Part of a surface, as bare pixels. */
export function copyOf(surface: Surface, bounds: Bounds): PixelSurface {
  const copy = new PixelSurface(bounds.right - bounds.left, bounds.bottom - bounds.top);
  copy.pixels.set(surface.read(bounds));
  return copy;
}

/** Paints a mark, or rubs. */
export function paintEntry(easel: Easel, entry: Entry, view: View): void {
  if (!isRub(entry)) return easel.paint([entry], view, REPLAY_MEDIUM);
  const { surface } = easel;
  easel.flush();
  if (surface instanceof PixelSurface) return applyRub(entry, surface, view);
  const bounds = pixelsOf([entry], view, surface);
  if (!bounds) return;
  const patch = copyOf(surface, bounds);
  applyRub(entry, patch, viewOfPart(view, bounds));
  surface.write(bounds, patch.pixels);
}

/** Paints steps in the coats that they first had, and skips what misses the surface. */
export function paintSteps(easel: Easel, steps: readonly Step[], view: View): void {
  for (const { entries, onDry } of steps) {
    if (onDry) easel.settle();
    for (const entry of entries) {
      if (pixelsOf([entry], view, easel.surface)) paintEntry(easel, entry, view);
      // An entry that is out of sight still ends a coat of another kind.
      else if (isRub(entry) || !easel.continues(entry)) easel.settle();
    }
  }
  easel.flush();
}
