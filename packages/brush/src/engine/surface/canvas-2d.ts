import { fail } from "@p5-atelier/core";
import { areaOf, boundsOfAll, type Bounds } from "../geometry/bounds";
import type { GlazeStack } from "../pigment/glazes";
import { patchOf, type Patch } from "../pigment/patch";
import { KnownGround } from "./ground";
import { createScratchContext, type Context2D } from "./scratch-canvas";
import type { Surface } from "./surface";
import { paintAsBrush, type Watcher } from "./watch";
import { watch2D } from "./watch-2d";

const OPAQUE = 0xff000000;
/** Each read costs about as much again as this many pixels, and more on a graphics card. */
const PIXELS_PER_READ = 4096;

interface Settings {
  colorSpace?: string;
  colorType?: string;
}

function imageOf(pixels: Int32Array, bounds: Bounds): ImageData {
  const bytes = new Uint8ClampedArray(
    pixels.buffer as ArrayBuffer,
    pixels.byteOffset,
    4 * areaOf(bounds),
  );
  return new ImageData(bytes, bounds.right - bounds.left);
}

/** A 2D canvas. */
export class Canvas2DSurface implements Surface {
  private scratch?: Context2D;
  private readonly ground: KnownGround = new KnownGround();
  private mayClip: () => boolean = () => true;
  /** Whether the canvas holds colours that sRGB bytes, which the brush works in, cannot. */
  private readonly isWide: boolean;

  constructor(readonly context: Context2D) {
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

  watch(watcher: Watcher, isNew: boolean): void {
    this.mayClip = watch2D(this.context, watcher, this.ground, isNew);
  }

  apply(stack: GlazeStack): void {
    paintAsBrush(() => this.mix(stack));
  }

  write(bounds: Bounds, pixels: Int32Array): void {
    paintAsBrush(() => this.replace(bounds, pixels));
  }

  private mix(stack: GlazeStack): void {
    if (!this.isWide && !this.mayClip()) {
      return this.ground.mix(stack, {
        isPremultiplied: false,
        read: (runs) => this.readRuns(runs),
        write: (run, pixels) => this.put(run, pixels),
      });
    }
    const bounds = boundsOfAll(stack.runs());
    const pixels = this.read(bounds);
    stack.mixInto(patchOf(pixels, bounds));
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

  private replace(bounds: Bounds, pixels: Int32Array): void {
    if (!this.isWide) {
      return this.mayClip() ? this.draw(bounds, pixels, "copy") : this.put(bounds, pixels);
    }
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

  private readRuns(runs: readonly Bounds[]): Patch[] {
    const readPatch = (bounds: Bounds): Patch => patchOf(this.read(bounds), bounds);
    const whole = boundsOfAll(runs);
    const apart = runs.reduce((sum, run) => sum + areaOf(run) + PIXELS_PER_READ, 0);
    return apart < areaOf(whole)
      ? runs.map(readPatch)
      : Array<Patch>(runs.length).fill(readPatch(whole));
  }

  private put(bounds: Bounds, pixels: Int32Array): void {
    this.context.putImageData(imageOf(pixels, bounds), bounds.left, bounds.top);
  }

  // putImageData would ignore the clipping path, so the pixels go through a second canvas.
  private draw(bounds: Bounds, pixels: Int32Array, operation: GlobalCompositeOperation): void {
    const { context } = this;
    const { left, top, right, bottom } = bounds;
    const width = right - left;
    const height = bottom - top;
    const held = this.scratch?.canvas ?? { width: 0, height: 0 };
    if (!this.scratch || held.width < width || held.height < height) {
      this.scratch = createScratchContext(
        Math.max(width, held.width),
        Math.max(height, held.height),
      );
    }
    this.scratch.putImageData(imageOf(pixels, bounds), 0, 0);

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
