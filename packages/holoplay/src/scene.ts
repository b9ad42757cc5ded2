import type { QuiltBuffer } from "./gpu/quilt-buffer";

/** Whatever turns a sketch's drawing into a quilt. It serves one canvas and one layout. */
export interface Scene {
  readonly quilt: QuiltBuffer;
  /** The share of each tile that the sketch's canvas takes up, across and up. */
  readonly scale: readonly number[];
  /** Whether its canvas or context has gone, so that a new scene is needed. */
  readonly isOutdated: boolean;
  /** Whether something other than the preview has been drawn on the sketch's canvas. */
  isCanvasSpoiled: boolean;
  /** Takes over the canvas, whose picture becomes the start of every view. */
  start(): void;
  /** Brings the quilt up to date with what was drawn outside a frame. */
  flush(): void;
  /** Runs `paint` so that its picture fills the sketch's canvas. */
  show(paint: () => void): void;
  remove(): void;
}
