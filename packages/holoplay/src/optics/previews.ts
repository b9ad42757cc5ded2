import { fitScale } from "./projection";
import { viewCount, type QuiltLayout } from "./quilt";

/** Ways to see a hologram on an ordinary screen. */
export const PREVIEW_MODES = [
  "still",
  "wiggle",
  "parallax",
  "quilt",
  "anaglyph",
  "side-by-side",
] as const;

/** A way to see a hologram on an ordinary screen. */
export type PreviewMode = (typeof PREVIEW_MODES)[number];

/** One picture of a preview. */
export interface Preview {
  mode: PreviewMode;
  /** The views for the left and the right eye. They differ only in the stereo modes. */
  eyes: [number, number];
  /** The share of the picture that the canvas spans, across and up. Above 1, it is letterboxed. */
  scale: readonly number[];
}

/** How much red, green and blue add to brightness, from ITU-R BT.601. */
export const LUMA = [0.299, 0.587, 0.114];

/** Views between each eye and the middle, as a share of all views. */
const HALF_EYE_SPAN = 1 / 16;

/** A preview that is centred on `view`, for a canvas of shape `aspect` that spans `scale` of a tile. */
export function planPreview(
  layout: QuiltLayout,
  mode: PreviewMode,
  view: number,
  aspect: number,
  scale: readonly number[],
): Preview {
  const views = viewCount(layout);
  const isStereo = mode === "anaglyph" || mode === "side-by-side";
  const span = isStereo ? Math.max(1, Math.round(views * HALF_EYE_SPAN)) : 0;
  const letterbox = (across: number): number[] =>
    fitScale(across * layout.aspect, aspect, "contain").map((share) => 1 / share);
  if (mode === "side-by-side") scale = letterbox(2);
  if (mode === "quilt") scale = letterbox(layout.columns / layout.rows);
  return { mode, eyes: [Math.max(0, view - span), Math.min(views - 1, view + span)], scale };
}
