// Keeps a recording of the sketch's canvas, with the brush's recorder, which also holds p5's drawing.
import type * as Brush from "@p5-atelier/brush/full";
import {
  Patches,
  rendererKindOf,
  rendererOf,
  sketchOf,
  type Addon,
  type Sketch,
} from "@p5-atelier/core";
import { RECORDER_GLOBAL } from "./protocol";

type Recorder = Pick<typeof Brush, "record" | "streamPNG" | "toPNG" | "toSVG">;
type Library = Partial<Recorder> & { instance(sketch: Sketch): Recorder };

/** What an opaque background covers need not be kept. It is let go once there is this much. */
const MANY_STEPS = 5000;

export interface Take {
  readonly brush: Recorder;
  readonly drawing: Brush.Drawing;
  /** Whether a p5.Graphics was drawn on the canvas. The drawing has only its pixels. */
  hasLayers: boolean;
  readonly patches: Patches;
}

function isOneColor(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const pixels = new Int32Array(data.buffer);
  return pixels.every((pixel) => pixel === pixels[0]);
}

export class Recording {
  private readonly takes: WeakMap<object, Take> = new WeakMap();

  readonly observers: Addon["observers"] = {
    createCanvas: (target) => this.restart(target),
    resizeCanvas: (target) => this.restart(target),
    background: (target) => {
      const take = this.takes.get(target);
      if (!take) return;
      const context = rendererOf(target)!.drawingContext;
      // WEBGL's background is kept only as the colour that a recording starts with.
      if (!("getImageData" in context) || (take.drawing.length > MANY_STEPS && isOneColor(context)))
        this.restart(target);
    },
  };

  takeOf(sketch: Sketch | undefined): Take | undefined {
    return sketch && this.takes.get(sketch);
  }

  /** The recorder takes none of the sketch's random numbers, so a print has the screen's picture. */
  private restart(target: object): void {
    const patches = new Patches();
    patches.wrap(Math, "random", () => () => 0.5);
    try {
      this.replaceTake(target);
    } finally {
      patches.dispose();
    }
  }

  private replaceTake(target: object): void {
    const sketch = sketchOf(target);
    if (sketch !== target) return;
    const [kind, before] = [rendererKindOf(sketch), this.takes.get(sketch)];
    // Marks can be recorded only by the brush that makes them.
    const own = Reflect.get(window, "brush") as unknown as Library | undefined;
    const library = own?.record ? own : (Reflect.get(window, RECORDER_GLOBAL) as Library);
    this.takes.delete(sketch);
    if (kind === "P2D" || (kind?.startsWith("WEBGL") && library === own)) {
      const brush = before?.brush ?? library.instance(sketch);
      const take = {
        brush,
        drawing: brush.record({ native: true }),
        hasLayers: false,
        patches: new Patches(),
      };
      take.patches.hear(rendererOf(sketch)!.drawingContext, "drawImage", (source: unknown) => {
        // p5 puts the canvas of a layer on the page, and not that of an image.
        take.hasLayers ||= source instanceof HTMLCanvasElement && source.isConnected;
      });
      this.takes.set(sketch, take);
    }
    // Only now, so that paths go on being followed.
    before?.drawing.stop();
    before?.patches.dispose();
  }
}
