import type { Medium } from "../../engine/coverage/medium";
import { PAPER_MEDIUM } from "../paper/medium";
import { applyTooth } from "../paper/tooth";
import { grade, strengthen } from "./grading";
import { paintBristles } from "./stroke";

/** Paints any mark: those of paintbrushes, graded and strengthened fills, and all the rest. */
export const PAINT_MEDIUM: Medium = {
  cover(mark, mask, view) {
    if (mark.kind === "stroke" && mark.brush.head) paintBristles(mark, mask, view);
    else PAPER_MEDIUM.cover(mark, mask, view);
  },
  finish(mark, mask, view) {
    applyTooth(mark, mask, view);
    if (mark.kind === "fill" && mark.strength !== undefined) strengthen(mask, mark.strength);
    if (mark.kind !== "stroke" && mark.gradient) grade(mark, mark.gradient, mask, view);
  },
};
