import {
  activeFramebufferOf,
  angleModeOf,
  colorToRgba,
  densityOf,
  framebufferOwner,
  planeTransformOf,
  removeGraphics,
  rendererKindOf,
  rendererOf,
  requireSupport,
  withoutChecks,
  type AngleMode,
  type DrawingTarget,
  type Patches,
  type Rgba,
  type Sketch,
  type Support,
} from "@p5-atelier/core";
import { loadTip, TIP_SIZE, TIP_UNITS, tipFromPixels } from "../../api/brushes/tip";
import { plainColor } from "../../api/plain-color";
import type { Host, Target } from "../../api/host";
import type { Tip } from "../../engine/marks/types";
import { PaintQueue } from "../../engine/surface/queue";
import { Canvases, type Framebuffer } from "./canvases";
import { warnOfSvgExport, watchPlotSvg } from "./svg-exports";

/** The parts of p5's public API that are used here. */
interface P5 extends Sketch {
  color(...values: (number | string)[]): unknown;
  noise(x: number, y: number): number;
  createGraphics(width: number, height: number): TipGraphics;
}

interface TipGraphics {
  remove(): void;
  drawingContext: CanvasRenderingContext2D;
  pixelDensity(density: number): void;
  translate(x: number, y: number): void;
  scale(factor: number): void;
  fill(grey: number): void;
  noStroke(): void;
}

const SUPPORT = {
  renderers: ["P2D", "WEBGL 1", "WEBGL 2"],
  advice:
    "Paint on a layer, with brush.load(createGraphics(width, height, P2D)), and show that with " +
    "image(). For lines in an SVG file, see brush.saveSVG in brush-full.min.js.",
} satisfies Support;

/** Draws into one p5 sketch. */
export class P5Host implements Host {
  /** What `load` chose: a p5.Graphics or p5.Framebuffer. */
  loaded?: DrawingTarget;
  /** Whether the sketch has made any call to the brush. */
  private isUsed: boolean = false;
  /** The context that was last found fit to paint on. */
  private supported?: object;
  private plotSvgPatches?: Patches;
  /** Whether p5 was asked for an SVG before the brush was first used. */
  private exportsSvg: boolean = false;
  private readonly queue: PaintQueue = new PaintQueue();
  private readonly canvases: Canvases = new Canvases(this.queue.flush);
  readonly flush: () => void = this.queue.flush;
  readonly loadTip: Host["loadTip"] = loadTip;

  constructor(
    readonly sketch: Sketch,
    private readonly warnIfUncertain: () => void,
  ) {}

  onUnboundCall(): void {
    this.noteUse();
    this.warnIfUncertain();
  }

  /** Hears that the sketch means to use the brush. */
  noteUse(): void {
    if (this.isUsed) return;
    this.isUsed = true;
    this.canvases.warmUp(this.sketch);
    this.plotSvgPatches = watchPlotSvg();
  }

  /** Hears of p5's own SVG export, which may be of a frame that is yet to come. */
  noteSvgExport(): void {
    if (this.isUsed) warnOfSvgExport("saveSVG");
    else this.exportsSvg = true;
  }

  /**
   * Hears of a new canvas or p5.Graphics. A background usually comes before the first call to the
   * brush, so during its first frame any sketch is followed.
   */
  noteCanvas(owner: object): void {
    const kind = rendererKindOf(owner);
    const isSupported = SUPPORT.renderers.some((supported) => supported === kind);
    if (isSupported && (this.isUsed || this.sketch.frameCount <= 1)) {
      this.canvases.follow(owner);
      if (this.isUsed && owner === this.sketch) this.canvases.warmUp(owner);
    }
  }

  /** Hears of `background` or `clear` on the sketch or a p5.Graphics. */
  noteWipe(owner: object): void {
    if (this.isUsed) this.canvases.noteWipe(owner, activeFramebufferOf(owner));
  }

  /** A sketch that has done without the brush so far is left as it would be without it. */
  endFrame(): void {
    this.flush();
    if (!this.isUsed) this.canvases.dispose();
    else if (this.exportsSvg) warnOfSvgExport("saveSVG");
  }

  target(where: string): Target | undefined {
    const { loaded, sketch } = this;
    const framebufferParent = loaded && framebufferOwner(loaded);
    const owner = (framebufferParent ?? loaded ?? sketch) as DrawingTarget;
    const renderer = rendererOf(owner);
    if (!renderer || renderer.drawingContext !== this.supported) {
      if (!rendererKindOf(owner)) return undefined;
      requireSupport(where, owner, SUPPORT);
      this.supported = renderer?.drawingContext;
    }
    // As with p5's own drawing, marks go to the active framebuffer unless another is named.
    const active = activeFramebufferOf(owner);
    const framebuffer = (framebufferParent ? loaded : active) as Framebuffer | undefined;
    const { width, height } = framebuffer ?? owner;
    const density = framebuffer?.density ?? densityOf(owner);
    return {
      ...{ width, height, density },
      centred: renderer?.isP3D === true,
      transform: planeTransformOf(owner),
      use: (where, work) => {
        const easel = this.canvases.easelFor(owner, framebuffer);
        const idle = framebuffer === active ? undefined : framebuffer;
        idle?.begin();
        try {
          this.queue.use(where, easel, density, work);
        } finally {
          idle?.end();
        }
      },
    };
  }

  angleMode(): AngleMode {
    return angleModeOf(this.sketch);
  }

  frame(): number {
    return this.sketch.frameCount;
  }

  noise(x: number, y: number): number {
    const sketch = this.sketch as P5;
    return withoutChecks(sketch, () => sketch.noise(x, y));
  }

  color(value: string | readonly number[]): Rgba | undefined {
    // Numbers follow `colorMode`, and only p5 knows HSB.
    const isP5Form = typeof value !== "string" || /^hsba?\(/i.test(value);
    if (!isP5Form || !rendererOf(this.sketch)) return plainColor(value);
    const sketch = this.sketch as P5;
    return colorToRgba(withoutChecks(sketch, () => sketch.color(...[value].flat())));
  }

  drawTip(draw: (surface: never) => void): Tip | undefined {
    const sketch = this.sketch as P5;
    if (!rendererOf(sketch)) return undefined;
    const graphics = withoutChecks(sketch, () => {
      const blank = sketch.createGraphics(TIP_SIZE, TIP_SIZE);
      blank.pixelDensity(1);
      blank.translate(TIP_SIZE / 2, TIP_SIZE / 2);
      blank.scale(TIP_SIZE / TIP_UNITS);
      blank.fill(0);
      blank.noStroke();
      return blank;
    });
    try {
      draw(graphics as never);
      return tipFromPixels(graphics.drawingContext.getImageData(0, 0, TIP_SIZE, TIP_SIZE).data);
    } finally {
      removeGraphics(graphics);
    }
  }

  dispose(): void {
    this.queue.discard();
    this.plotSvgPatches?.dispose();
    this.canvases.dispose();
  }
}
