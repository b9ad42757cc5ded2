import { viewOfPart, type View } from "../../engine/coverage/mask";
import { grow, intersect, unite, type Bounds } from "../../engine/geometry/bounds";
import type { Easel } from "../../engine/surface/easel";
import type { PixelSurface } from "../../engine/surface/pixels";
import { pixelsOf, type Step } from "./entries";
import { paintSteps } from "./paint";
import { SMUDGE_REACH } from "./rub";

/** A whole picture's size in pixels. */
interface Size {
  readonly width: number;
  readonly height: number;
}

/** The pixels that smudges in `bounds` draw their colour from, if there are any. */
export function smudgeSources(
  steps: readonly Step[],
  view: View,
  whole: Size,
  bounds: Bounds,
): Bounds | undefined {
  let sources: Bounds | undefined;
  for (const entry of steps.flatMap(({ entries }) => entries)) {
    if (entry.kind !== "smudge") continue;
    const own = pixelsOf([entry], view, whole);
    if (!own || !intersect(own, bounds)) continue;
    const near = intersect(own, grow(bounds, Math.ceil(SMUDGE_REACH * entry.size * view.density)))!;
    sources = unite(near, sources ?? near);
  }
  return sources;
}

/**
 * The pixels in `bounds` of a whole picture, painted without the rest of it. `easelFor` gives
 * an easel over the unpainted pixels of a rectangle.
 */
export function renderPart(
  steps: readonly Step[],
  view: View,
  whole: Size,
  bounds: Bounds,
  easelFor: (bounds: Bounds) => Easel<PixelSurface>,
): Int32Array {
  const render = (part: Bounds): PixelSurface => {
    const easel = easelFor(part);
    paintSteps(easel, steps, viewOfPart(view, part));
    return easel.surface;
  };
  const result = render(bounds);
  const sources = smudgeSources(steps, view, whole, bounds);
  if (sources) {
    // Smudges bring colour in from outside, so their part is painted again with its surroundings.
    const smudged = intersect(sources, bounds)!;
    const within = ({ left, top }: Bounds): Bounds => ({
      left: smudged.left - left,
      top: smudged.top - top,
      right: smudged.right - left,
      bottom: smudged.bottom - top,
    });
    result.write(within(bounds), render(sources).read(within(sources)));
  }
  return result.pixels;
}
