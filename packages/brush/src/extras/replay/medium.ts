import { paintPencil, paintSpray } from "../../engine/coverage/dots";
import type { Mask, View } from "../../engine/coverage/mask";
import type { Medium } from "../../engine/coverage/medium";
import type { Mark } from "../../engine/marks/types";
import { PAINT_MEDIUM } from "../bristles/medium";

const MOST_GRAINS = 6;

function cover(mark: Mark, mask: Mask, view: View): void {
  const { enlargement = 1 } = view;
  if (mark.kind === "stroke" && mark.brush.dialect !== 1 && Math.abs(enlargement - 1) > 0.01) {
    const { type, scatter, weight } = mark.brush;
    // A brush that keeps close to its line is a pen, and ink does not crumble.
    const regraining = { enlargement, mostGrains: scatter > weight ? MOST_GRAINS : 1 };
    if (type === "default") return paintPencil(mark, mask, view, regraining);
    if (type === "spray") return paintSpray(mark, mask, view, regraining);
  }
  PAINT_MEDIUM.cover(mark, mask, view);
}

/** Paints recorded marks, on whatever paper they had and at any enlargement. */
export const REPLAY_MEDIUM: Medium = { ...PAINT_MEDIUM, cover };
