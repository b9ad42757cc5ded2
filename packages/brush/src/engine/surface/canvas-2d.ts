import { fail } from "@p5-atelier/core";
import type { Bounds } from "../geometry/bounds";
import { applyGlazes } from "../pigment/apply";
import type { GlazeStack } from "../pigment/glazes";
import { createScratchContext, type Context2D } from "./scratch-canvas";
import type { Surface } from "./surface";

/** A 2D canvas. Each flush reads the dirty rectangle once, mixes it, and draws it back. */
export class Canvas2DSurface implements Surface {
  private scratch?: Context2D;

  constructor(private readonly context: Context2D) {}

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
      return new Int32Array(
        this.context.getImageData(left, top, right - left, bottom - top).data.buffer,
      );
    } catch (error) {
      const problem = "cannot read the canvas to mix paint into it";
      return fail("brush", `${problem}. Does it hold an image from another site?`, error);
    }
  }

  // putImageData would ignore the clipping path, so the pixels go through a second canvas.
  write({ left, top, right, bottom }: Bounds, pixels: Int32Array): void {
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
    context.globalCompositeOperation = "copy";
    context.shadowColor = "transparent";
    if (context.filter) context.filter = "none";
    context.drawImage(this.scratch.canvas, 0, 0, width, height, left, top, width, height);
    context.restore();
  }
}
