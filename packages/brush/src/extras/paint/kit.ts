import type { Kit } from "../../api/kit";
import { PAINT_MEDIUM } from "../bristles/medium";
import { builtInPaintbrushes, readPaintbrush } from "./brushes";
import { isRestyled, restyled } from "./fills";
import { dress, layOn, requireUsable, wetSheetOf } from "./laying";

/** The paintbrushes, and the fills that `fillStrength` and `fillGradient` change. */
export function createPaintKit(): Kit {
  return {
    brushes: builtInPaintbrushes(),
    read: readPaintbrush,
    claims: (mark, style) =>
      mark.kind === "stroke" ? mark.brush.head !== undefined : isRestyled(mark, style),
    prepare(marks, call, easel) {
      // First, so that a call that fails leaves nothing wet.
      for (const mark of marks)
        if (mark.kind === "stroke" && mark.brush.head) requireUsable(mark, call);
      return marks.map((mark) => {
        if (mark.kind !== "stroke") return restyled(mark, call);
        return mark.brush.head ? layOn(wetSheetOf(easel, call), dress(mark, call)) : mark;
      });
    },
    medium: PAINT_MEDIUM,
  };
}
