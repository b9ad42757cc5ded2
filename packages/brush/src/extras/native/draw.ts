// Draws captured calls again, on a scratch canvas that stands for part of a surface.
import { fail, type Affine } from "@p5-atelier/core";
import type { View } from "../../engine/coverage/mask";
import { multiply } from "../../engine/geometry/affine";
import { createScratchContext, type Context2D } from "../../engine/surface/scratch-canvas";
import { RAMP_METHODS } from "./inks";
import { forEachVerb } from "./outline";
import type { Bitmap, Clip, Ink, Native, Outline } from "./types";

const IN_PIXELS = ["shadowBlur", "shadowOffsetX", "shadowOffsetY"];

const canvases = /* @__PURE__ */ new WeakMap<Bitmap, CanvasImageSource>();

/** Whether there is a 2D canvas to draw with. Node has none. */
export function canDrawNatively(): boolean {
  return typeof Path2D !== "undefined";
}

export function requireCanvas(where: string): void {
  if (canDrawNatively()) return;
  const problem = "this drawing holds p5's own shapes or text, which only a browser can paint.";
  fail(where, `${problem} To print from a terminal, use p5-atelier render.`);
}

function contextOf({ width, height, pixels }: Bitmap): Context2D {
  const context = createScratchContext(width, height);
  const bytes = new Uint8ClampedArray(
    pixels.buffer as ArrayBuffer,
    pixels.byteOffset,
    4 * pixels.length,
  );
  context.putImageData(new ImageData(bytes, width), 0, 0);
  return context;
}

function canvasOf(bitmap: Bitmap): CanvasImageSource {
  if (!canvases.has(bitmap)) canvases.set(bitmap, contextOf(bitmap).canvas);
  return canvases.get(bitmap)!;
}

function styleOf(context: Context2D, ink: Ink): string | CanvasGradient | CanvasPattern {
  if (typeof ink === "string") return ink;
  if (ink.type === "pattern") {
    const pattern = context.createPattern(canvasOf(ink.image), ink.repetition)!;
    pattern.setTransform(new DOMMatrix([...ink.transform]));
    return pattern;
  }
  const gradient = Reflect.apply(
    Reflect.get(context, RAMP_METHODS[ink.type][0]),
    context,
    ink.numbers,
  ) as CanvasGradient;
  for (const [offset, color] of ink.stops) gradient.addColorStop(offset, color);
  return gradient;
}

/** A rectangle of pixels that calls are drawn over. */
export class NativeSheet {
  private readonly context: Context2D;
  private readonly fromSheet: Affine;

  constructor(
    ground: Bitmap,
    private readonly view: View,
  ) {
    this.context = contextOf(ground);
    this.fromSheet = [view.density, 0, 0, view.density, -view.left, -view.top];
  }

  get pixels(): Int32Array {
    const { width, height } = this.context.canvas;
    return new Int32Array(this.context.getImageData(0, 0, width, height).data.buffer);
  }

  draw({ figure, ink, settings, dash, transform }: Native, clips: readonly Clip[] = []): void {
    const { context } = this;
    const { enlargement = 1 } = this.view;
    context.save();
    this.clip(clips);
    if ("outline" in figure) this.trace(figure.outline);
    context.setTransform(...multiply(this.fromSheet, transform));
    Object.assign(context, settings);
    // Shadows and filters ignore the transform, so they would shrink beside an enlarged picture.
    for (const name of IN_PIXELS)
      if (name in settings) Reflect.set(context, name, enlargement * Number(settings[name]));
    if (settings.filter) {
      context.filter = String(settings.filter).replace(/[\d.]+(?=px)/g, (length) =>
        String(enlargement * Number(length)),
      );
    }
    if (dash) context.setLineDash(dash);
    context.fillStyle = context.strokeStyle = styleOf(context, ink);
    if ("outline" in figure) {
      if (figure.kind === "fill") context.fill(figure.rule);
      else context.stroke();
    } else if (figure.kind === "image") {
      const [left, top, width, height, x, y, across, down] = figure.place;
      context.drawImage(canvasOf(figure.image), left, top, width, height, x, y, across, down);
    } else {
      context[figure.kind](figure.text, ...(figure.place as [number, number]));
    }
    context.restore();
  }

  /** Puts other pixels in the place of these, but only inside some clipping paths. */
  replace(bitmap: Bitmap, clips: readonly Clip[]): void {
    const { context } = this;
    context.save();
    this.clip(clips);
    context.resetTransform();
    context.globalCompositeOperation = "copy";
    context.drawImage(canvasOf(bitmap), 0, 0);
    context.restore();
  }

  private clip(clips: readonly Clip[]): void {
    for (const { outline, rule } of clips) {
      this.trace(outline);
      this.context.clip(rule);
    }
  }

  private trace(outline: Outline): void {
    const { context } = this;
    context.setTransform(...this.fromSheet);
    context.beginPath();
    forEachVerb(outline, (verb, [x, y, x2, y2, x3, y3]) => {
      if (verb === "M") context.moveTo(x, y);
      else if (verb === "L") context.lineTo(x, y);
      else if (verb === "C") context.bezierCurveTo(x, y, x2, y2, x3, y3);
      else context.closePath();
    });
  }
}
