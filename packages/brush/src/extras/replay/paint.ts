import { viewOfPart, type View } from "../../engine/coverage/mask";
import type { Bounds } from "../../engine/geometry/bounds";
import { Easel } from "../../engine/surface/easel";
import { PixelSurface } from "../../engine/surface/pixels";
import type { Surface } from "../../engine/surface/surface";
import { NativeSheet, requireCanvas } from "../native/draw";
import { isRub, pixelsOf, pixelsOfSteps, type Entry, type Step } from "./entries";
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

function paintMarks(easel: Easel, steps: readonly Step[], view: View): void {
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

/** Paints steps that are all p5's own, or else all marks under the same clipping paths. */
function paintOnCanvas(easel: Easel, steps: readonly Step[], view: View): void {
  const { surface } = easel;
  const shown = steps.filter((step) => pixelsOfSteps([step], view, surface));
  const bounds = pixelsOfSteps(shown, view, surface);
  if (!bounds) return;
  requireCanvas("brush");
  easel.flush();
  const [ground, part] = [copyOf(surface, bounds), viewOfPart(view, bounds)];
  const sheet = new NativeSheet(ground, part);
  if (steps[0].native) {
    for (const { native, clips } of shown) sheet.draw(native!, clips);
  } else {
    paintMarks(new Easel(ground), steps, part);
    sheet.replace(ground, steps[0].clips!);
  }
  surface.write(bounds, sheet.pixels);
}

/** Paints steps in the coats that they first had, and skips what misses the surface. */
export function paintSteps(easel: Easel, steps: readonly Step[], view: View): void {
  const kindOf = ({ native, clips }: Step): unknown => (native ? "native" : clips);
  for (let start = 0, end = 0; start < steps.length; start = end) {
    const kind = kindOf(steps[start]);
    while (end < steps.length && kindOf(steps[end]) === kind) end++;
    (kind ? paintOnCanvas : paintMarks)(easel, steps.slice(start, end), view);
  }
  easel.flush();
}
