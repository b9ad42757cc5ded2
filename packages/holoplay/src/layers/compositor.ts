import { fail } from "@p5-atelier/core";
import { LARGEST_CANVAS_SIDE, PixelQuilt } from "../engines/cpu/pixel-quilt";
import { usesProcessor, type Engine } from "../engines/choice";
import { Gpu } from "../engines/gpu/gpu";
import { QuiltBuffer } from "../engines/gpu/quilt-buffer";
import { requireSidesWithin, type QuiltLayout } from "../optics/quilt";
import type { Quilt } from "../scene";
import { CpuCompositor } from "./cpu-compositor";
import { GpuCompositor } from "./gpu-compositor";
import type { Sheet } from "./sheet";

/** A sheet, moved in each view by its entry in `shifts`. */
export interface SheetCoat {
  sheet: Sheet;
  shifts: number[];
  /** Whether it hides everything under it, in every view. */
  isOpaque: boolean;
}

/** One pass over the quilt: a sheet, or a pixel of one that replaces everything. */
export type Coat = SheetCoat | number;

/** Lays sheets on every view of a quilt. */
export interface Compositor {
  readonly quilt: Quilt;
  /** Whether the browser has taken its context away. */
  readonly isLost: boolean;
  /** Applies the coats in order. */
  paint(coats: Coat[]): void;
  dispose(): void;
}

/** The compositor that suits this computer, for sheets from a canvas of that size. */
export function createCompositor(
  layout: QuiltLayout,
  canvasSize: readonly number[],
  engine: Engine,
): Compositor {
  const attributes: WebGLContextAttributes = { alpha: false, antialias: false, depth: false };
  const canvas = document.createElement("canvas");
  const gl = engine === "cpu" ? null : canvas.getContext("webgl2", attributes);
  const gpu = gl && new Gpu(gl, false);
  try {
    if (!usesProcessor(engine, gl)) {
      if (!gpu) fail("holoplay.sketchP2d", "WebGL 2 is missing.");
      return new GpuCompositor(new QuiltBuffer(gpu, layout), canvasSize);
    }
    const limit = gpu?.limit ?? LARGEST_CANVAS_SIDE;
    requireSidesWithin(layout, limit, gpu ? "this GPU's" : "the");
    const compositor = new CpuCompositor(new PixelQuilt(layout, limit), canvasSize);
    gpu?.dispose();
    return compositor;
  } catch (error) {
    gpu?.dispose();
    throw error;
  }
}
