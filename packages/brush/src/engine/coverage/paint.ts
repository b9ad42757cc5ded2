import type { Mark } from "../marks/types";
import { paintDabs } from "./dabs";
import { paintPencil, paintSpray } from "./dots";
import { paintFineDots } from "./fine-dots";
import type { Mask, View } from "./mask";
import { hasFineDots } from "./reach";
import { paintWash } from "./wash";
import { paintFill } from "./watercolour";

/** Adds a mark's coverage to a mask. */
export function paintMark(mark: Mark, mask: Mask, view: View): void {
  if (mark.kind === "fill") paintFill(mark, mask, view);
  else if (mark.kind === "wash") paintWash(mark, mask, view);
  else if (hasFineDots(mark)) paintFineDots(mark, mask, view);
  else if (mark.brush.type === "default") paintPencil(mark, mask, view);
  else if (mark.brush.type === "spray") paintSpray(mark, mask, view);
  else paintDabs(mark, mask, view);
}
