import type { Calibration } from "./optics/calibration";
import type { Preview } from "./optics/previews";
import type { QuiltLayout, Tile } from "./optics/quilt";
import type { Pixels } from "./image-files";

/** A 2D canvas to fill. */
export type Target = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Every view of a frame, on the GPU or in memory. */
export interface Quilt {
  readonly layout: QuiltLayout;
  readonly tiles: Tile[];
  /** Goes up whenever something is drawn. */
  readonly version: number;
  /** The longest side of a picture that can be made from it, in pixels. */
  readonly limit: number;
  /** Its pixels, at the price of waiting for the GPU. */
  readNow(): Pixels;
  /** The pixels that it has now, fetched while the sketch goes on. */
  read(): Promise<Pixels>;
  /** Fills a 2D canvas with a preview. */
  drawPreview(target: Target, preview: Preview): void;
  /** Fills a canvas of the display's size, giving each subpixel the view that it shines towards. */
  drawMapping(target: Target, calibration: Calibration, blends: boolean): void;
}

/** Whatever turns a sketch's drawing into a quilt. It serves one canvas and one layout. */
export interface Scene {
  readonly quilt: Quilt;
  /** The share of each tile that the sketch's canvas takes up, across and up. */
  readonly scale: readonly number[];
  /** Whether its canvas or context has gone, so that a new scene is needed. */
  readonly isOutdated: boolean;
  /** Whether the display gets finished pixels from our kernels, rather than from a shader. */
  readonly mapsOnProcessor: boolean;
  /** Whether something other than the preview has been drawn on the sketch's canvas. */
  isCanvasSpoiled: boolean;
  /** Takes over the canvas, whose picture becomes the start of every view. */
  start(): void;
  /** Brings the quilt up to date with what was drawn outside a frame. */
  flush(): void;
  /** Fills the sketch's canvas with a preview. */
  show(preview: Preview): void;
  /** Maps the quilt to a display's canvas. */
  display(target: Target, calibration: Calibration): void;
  dispose(): void;
}
