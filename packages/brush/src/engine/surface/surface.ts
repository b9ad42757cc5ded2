import type { GlContext } from "@p5-atelier/core";
import type { Bounds } from "../geometry/bounds";
import type { GlazeStack } from "../pigment/glazes";
import type { Context2D } from "./scratch-canvas";
import type { Watcher } from "./watch";

/** Pixels that paint ends up on. Rows count from the top. */
export interface Surface {
  /** In pixels. Both follow the canvas when it is resized. */
  readonly width: number;
  readonly height: number;
  /** What others draw on it with, if it is a canvas. */
  readonly context?: Context2D | GlContext;
  /** Why the surface cannot be painted on at the moment, if it cannot. */
  problem?(): string | undefined;
  /**
   * Starts to follow what else is done to the pixels. `isNew` promises that nothing has been drawn
   * or set on the context yet.
   */
  watch?(watcher: Watcher, isNew: boolean): void;
  /** Starts whatever can be got ready in the background before the first paint. */
  warmUp?(): void;
  /** Mixes the coats into the picture. */
  apply(stack: GlazeStack): void;
  /** A copy of part of the picture: packed pixels with straight alpha, row by row. */
  read(bounds: Bounds): Int32Array;
  /** Replaces part of the picture with pixels laid out as `read` gives them. */
  write(bounds: Bounds, pixels: Int32Array): void;
  /** Frees what garbage collection would not. */
  dispose?(): void;
}
