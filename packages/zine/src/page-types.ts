import type p5 from "p5";
import type { PageMethods } from "./methods/types";

/** What a page has besides a p5.Graphics' own fields. */
export interface PageFields {
  /** `"full"` for a spread of two pages. */
  readonly pageSize: "single" | "full";
  /** How much of each edge is trimmed off, in drawing units. It is 0 without `drawBleed`. */
  readonly bleed: number;
  /** Whether the mouse, a finger or a pen is over this page. */
  readonly mouseHere: boolean;
  /** In drawing units, or null while the pointer is elsewhere. */
  readonly mouseX: number | null;
  /** In drawing units, or null while the pointer is elsewhere. */
  readonly mouseY: number | null;
}

/** A page, or a spread of two, to draw on. */
export type ZinePage = p5.Graphics & PageMethods & PageFields;
