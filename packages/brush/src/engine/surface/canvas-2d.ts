import { fail } from "@p5-atelier/core";
import type { Bounds } from "../geometry/bounds";
import { applyGlazes } from "../pigment/apply";
import type { GlazeStack } from "../pigment/glazes";
import { createScratchContext, type Context2D } from "./scratch-canvas";
import type { Surface } from "./surface";

const OPAQUE = 0xff000000;

interface Settings {
  colorSpace?: string;
  colorType?: string;
}

/** A 2D canvas. Each flush reads the dirty rectangle once, mixes it, and draws it back. */
export class Canvas2DSurface implements Surface {
  private scratch?: Context2D;
  /** Whether the canvas holds colours that sRGB bytes, which the brush works in, cannot. */
  private readonly isWide: boolean;

  constructor(private readonly context: Context2D) {
    const { colorSpace = "srgb", colorType = "unorm8" }: Settings =
      (context as Partial<CanvasRenderingContext2D>).getContextAttributes?.() ?? {};
    // An offscreen context may not say, but its pixels do.
    const pixelSpace = context.createImageData(1, 1).colorSpace ?? colorSpace;
    this.isWide = pixelSpace !== "srgb" || colorType !== "unorm8";
  }

  get width(): number {
    return this.context.canvas.width;
  }

  get height(): number {
    return this.context.canvas.height;
  }

  apply(stack: GlazeStack): void {
    const bounds = stack.bounds();
    const pixels = this.read(bounds);
    const stride = bounds.right - bounds.left;
    const origin = -bounds.top * stride - bounds.left;
    applyGlazes(stack, { pixels, origin, stride, premultiplied: false });
    this.write(bounds, pixels);
  }

  read({ left, top, right, bottom }: Bounds): Int32Array {
    try {
      const settings = { colorSpace: "srgb" } as const;
      const { data } = this.context.getImageData(left, top, right - left, bottom - top, settings);
      return new Int32Array(data.buffer);
    } catch (error) {
      const problem = "cannot read the canvas to mix paint into it";
      return fail("brush", `${problem}. Does it hold an image from another site?`, error);
    }
  }

  write(bounds: Bounds, pixels: Int32Array): void {
    if (!this.isWide) return this.draw(bounds, pixels, "copy");
    // Writing back what was read would dull it, so only the pixels that differ are replaced.
    const before = this.read(bounds);
    const changed = before.map((pixel, index) => (pixel === pixels[index] ? 0 : OPAQUE));
    this.draw(bounds, changed, "destination-out");
    this.draw(
      bounds,
      changed.map((mask, index) => mask && pixels[index]),
      "lighter",
    );
  }

  // putImageData would ignore the clipping path, so the pixels go through a second canvas.
  private draw(
    { left, top, right, bottom }: Bounds,
    pixels: Int32Array,
    operation: GlobalCompositeOperation,
  ): void {
    const { context } = this;
    const width = right - left;
    const height = bottom - top;
    const held = this.scratch?.canvas ?? { width: 0, height: 0 };
    if (!this.scratch || held.width < width || held.height < height) {
      this.scratch = createScratchContext(
        Math.max(width, held.width),
        Math.max(height, held.height),
      );
    }
    const bytes = new Uint8ClampedArray(pixels.buffer as ArrayBuffer, 0, 4 * width * height);
    this.scratch.putImageData(new ImageData(bytes, width), 0, 0);

    // A Path2D leaves alone the path that the sketch may be about to fill.
    const area = new Path2D();
    area.rect(left, top, width, height);
    context.save();
    context.resetTransform();
    context.clip(area);
    context.globalAlpha = 1;
    context.globalCompositeOperation = operation;
    context.shadowColor = "transparent";
    if (context.filter) context.filter = "none";
    context.drawImage(this.scratch.canvas, 0, 0, width, height, left, top, width, height);
    context.restore();
  }
}
