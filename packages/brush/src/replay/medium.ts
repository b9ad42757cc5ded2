import { paintPencil, paintSpray } from "../coverage/dots";
import type { Mask, View } from "../coverage/mask";
import { paintMark } from "../coverage/paint";
import type { Mark } from "../marks/types";
import { applyTooth } from "../paper/tooth";
import { paintWetFill } from "../paper/wet-fill";
import { medium } from "../surface/easel";
import { grainPainter } from "./grains";

function cover(mark: Mark, mask: Mask, view: View): void {
  const { enlargement = 1 } = view;
  if (mark.kind === "fill" && mark.paper) return paintWetFill(mark, mark.paper, mask, view);
  if (mark.kind === "stroke" && Math.abs(enlargement - 1) > 0.01) {
    const { type, scatter, weight } = mark.brush;
    // A brush that keeps close to its line is a pen, and ink does not crumble.
    const paint = grainPainter(enlargement, scatter > weight);
    if (type === "default") return paintPencil(mark, mask, view, paint);
    if (type === "spray") return paintSpray(mark, mask, view, paint);
  }
  paintMark(mark, mask, view);
}

/** Teaches every easel about paper and enlargement. Marks with neither are painted as before. */
export function extendMedium(): void {
  medium.cover = cover;
  medium.finish = applyTooth;
}
