import type { Mark } from "../marks/types";
import type { Mask, View } from "./mask";
import { paintMark } from "./paint";

/** How marks become ink. Each sketch holds one, and an extra such as paper gives it another. */
export interface Medium {
  /** Turns a call's marks into those that are recorded and painted. */
  prepare?(marks: readonly Mark[]): readonly Mark[];
  /** Adds a mark's ink to the mask of the coat that it belongs to. */
  cover(mark: Mark, mask: Mask, view: View): void;
  /** Has the last word on a coat's coverage. `mark` is the last one in it. */
  finish?(mark: Mark, mask: Mask, view: View): void;
}

/** A smooth sheet. */
export const PLAIN_MEDIUM: Medium = { cover: paintMark };
