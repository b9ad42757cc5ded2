import type { Medium } from "../../engine/coverage/medium";
import { paintMark } from "../../engine/coverage/paint";
import { applyTooth } from "./tooth";
import { paintWetFill } from "./wet-fill";

/** Paints each mark on the paper that it names, and one that names none as on a smooth sheet. */
export const PAPER_MEDIUM: Medium = {
  cover(mark, mask, view) {
    if (mark.kind === "fill" && mark.paper) paintWetFill(mark, mark.paper, mask, view);
    else paintMark(mark, mask, view);
  },
  finish: applyTooth,
};
