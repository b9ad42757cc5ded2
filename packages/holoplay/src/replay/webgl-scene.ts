// While this scene lives, p5 draws into the quilt believing it to be the canvas. p5 builds and
// uploads each shape once, and its draw call is repeated for every tile with that view's matrices.
import {
  Patches,
  rendererOf,
  requireSupport,
  type Method,
  type Sketch,
  type Support,
} from "@p5-atelier/core";
import { PixelQuilt } from "../engines/cpu/pixel-quilt";
import type { Calibration } from "../optics/calibration";
import { usesProcessor } from "../engines/choice";
import { Gpu } from "../engines/gpu/gpu";
import { paintPreview } from "../engines/gpu/previews";
import { QuiltBuffer } from "../engines/gpu/quilt-buffer";
import type { Preview } from "../optics/previews";
import { depthSlope, fitScale, viewSlope } from "../optics/projection";
import type { QuiltLayout } from "../optics/quilt";
import type { Settings } from "../options";
import type { Scene, Target } from "../scene";
import { antialiases } from "./antialiasing";
import { CameraUniforms } from "./camera-uniforms";
import { CanvasCopier } from "./canvas-copier";
import { LeanPrograms } from "./lean-programs";
import { Stillness } from "./stillness";
import { Tape } from "./tape";

/** Views are made by changing the view matrix, which older versions do not keep apart. */
const SUPPORT: Support = {
  renderers: ["WEBGL 2"],
  since: "1.10",
  q5: false,
  advice: "Call createCanvas(width, height, WEBGL) first.",
};

const DRAW_CALLS = [
  "drawArrays",
  "drawElements",
  "drawArraysInstanced",
  "drawElementsInstanced",
  "drawRangeElements",
];
const UNSCALED = [1, 1];

/** A WEBGL sketch's drawing, as a quilt. */
export class WebglScene implements Scene {
  readonly quilt: QuiltBuffer;
  readonly mapsOnProcessor: boolean;
  isCanvasSpoiled = true;
  /** Whether a frame was passed over as still and then turned out not to be. */
  isBehind = false;
  /** The view that is being drawn, if `draw` is running once for each. */
  private view?: number;
  private replays: boolean;
  private isSkipping = false;
  private isOnQuilt = false;
  private tape?: Tape;
  /** A copy of the quilt, for the processor to map. */
  private mirror?: PixelQuilt;
  private readonly gpu: Gpu;
  private readonly slopes: number[];
  private readonly uniforms: CameraUniforms;
  private readonly copier: CanvasCopier;
  private readonly leanPrograms: LeanPrograms;
  private readonly stillness = new Stillness();
  private readonly patches = new Patches();

  constructor(
    private readonly sketch: Sketch,
    layout: QuiltLayout,
    deviceCone: number,
    private readonly settings: Settings,
  ) {
    requireSupport("holoplay", sketch, SUPPORT);
    const context = rendererOf(sketch)?.drawingContext as WebGL2RenderingContext;
    this.mapsOnProcessor = usesProcessor(settings.engine, context);
    const antialias = antialiases(context, layout, settings);
    this.gpu = new Gpu(context, true);
    try {
      this.quilt = new QuiltBuffer(this.gpu, layout, { depth: true, antialias });
    } catch (error) {
      this.gpu.dispose();
      throw error;
    }
    const { cone, depth, replay } = settings;
    this.slopes = this.quilt.tiles.map((_, view, { length }) =>
      cone === undefined && depth !== undefined
        ? depthSlope(view, length, depth)
        : viewSlope(view, length, cone ?? deviceCone),
    );
    this.replays = replay !== false;
    this.uniforms = new CameraUniforms(this.gpu.gl, sketch);
    this.copier = new CanvasCopier(this.quilt);
    this.leanPrograms = new LeanPrograms(this.gpu.gl);
  }

  get scale(): number[] {
    const { width, height } = this.sketch;
    return fitScale(width / height, this.quilt.layout.aspect, this.settings.fit);
  }

  get isOutdated(): boolean {
    return rendererOf(this.sketch)?.drawingContext !== this.gpu.context;
  }

  start(): void {
    this.intercept(this.gpu.context);
    this.stillness.watch(this.gpu.context, this.patches);
    this.leanPrograms.watch(this.gpu.context, this.patches);
    this.copier.copyTo(this.quilt.tiles.keys(), this.scale);
    this.route();
  }

  /** The view that is being drawn. A sketch that asks must be drawn once for each. */
  askForView(): { index: number; slope: number } {
    if (this.tape) this.distrustReplay();
    const { view, slopes } = this;
    return { index: view ?? slopes.length >> 1, slope: view === undefined ? 0 : slopes[view] };
  }

  /** Call before the sketch draws. With `mayWait`, a still scene is only watched for changes. */
  beginFrame(mayWait: boolean): void {
    this.tape?.dispose();
    if (this.settings.replay !== true) this.tape = new Tape(this.sketch);
    this.isSkipping = mayWait && this.replays && this.stillness.isStill;
    if (!this.replays) this.view = 0;
  }

  /** Call after it has drawn. `drawAgain` must draw the same frame, for any views still missing. */
  endFrame(drawAgain: () => void): void {
    const wasSkipped = this.isSkipping;
    this.isSkipping = false;
    try {
      if (!this.replays) this.drawEachView(drawAgain);
    } finally {
      this.abandonFrame();
    }
    this.isBehind = !this.stillness.endFrame() && wasSkipped && this.replays;
  }

  /** Leaves the frame as it is, and gives chance and the clock back. */
  abandonFrame(): void {
    this.tape?.dispose();
    [this.tape, this.view, this.isSkipping] = [undefined, undefined, false];
  }

  flush(): void {
    // Every draw call has reached the quilt already.
  }

  show(preview: Preview): void {
    this.gpu.paintCanvas(() => paintPreview(this.quilt, preview));
  }

  display(target: Target, calibration: Calibration): void {
    const { quilt } = this;
    if (this.mapsOnProcessor) {
      this.mirror ??= new PixelQuilt(quilt.layout, quilt.limit);
      quilt.copyInto(this.mirror.bytes);
    } else {
      this.isCanvasSpoiled = true;
    }
    (this.mirror ?? quilt).drawMapping(target, calibration, this.settings.blendViews);
  }

  dispose(): void {
    const { gl } = this.gpu;
    this.abandonFrame();
    this.patches.dispose();
    if (this.isOnQuilt) gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.copier.dispose();
    this.leanPrograms.dispose();
    this.quilt.dispose();
    this.gpu.dispose();
  }

  /** Binds what stands for the canvas. */
  private route(): void {
    const { gl } = this.gpu;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.replays ? this.quilt.framebuffer : null);
    this.isOnQuilt = this.replays;
    if (this.isOnQuilt) gl.clear(gl.DEPTH_BUFFER_BIT);
  }

  /** The sketch has done something whose result depends on the view. */
  private distrustReplay(): void {
    this.stillness.disturb();
    if (this.settings.replay === "auto" && this.tape) this.replays = false;
  }

  private intercept(context: WebGL2RenderingContext): void {
    const { gl, canvas } = this.gpu;
    const { patches, quilt } = this;
    patches.intercept(context, "bindFramebuffer", (bind) => (target, framebuffer) => {
      const isCanvas = !framebuffer || framebuffer === quilt.framebuffer;
      const standIn = this.replays ? quilt.framebuffer : null;
      if (target !== gl.READ_FRAMEBUFFER) this.isOnQuilt = isCanvas && this.replays;
      bind(target, isCanvas ? standIn : framebuffer);
    });
    patches.intercept(context, "clear", (clear) => (mask) => {
      if (!this.isOnQuilt) return clear(mask);
      if (this.isSkipping) return undefined;
      if (Number(mask) & gl.COLOR_BUFFER_BIT) quilt.version++;
      return clear(mask);
    });
    for (const name of DRAW_CALLS) {
      patches.intercept(
        context,
        name,
        (draw) =>
          (...args) =>
            this.draw(draw, args),
      );
    }
    // `get`, `loadPixels` and `filter` read the canvas, and find the middle view there.
    patches.intercept(context, "readPixels", (read) => (...args) => {
      if (!this.isOnQuilt) return read(...args);
      this.revealMiddleView();
      return this.gpu.paintCanvas(() => read(...args));
    });
    for (const name of ["texImage2D", "texSubImage2D"]) {
      patches.intercept(context, name, (upload) => (...args) => {
        if (this.replays && args.includes(canvas)) this.revealMiddleView();
        return upload(...args);
      });
    }
  }

  private revealMiddleView(): void {
    this.distrustReplay();
    const middle = this.slopes.length >> 1;
    this.show({ mode: "still", eyes: [middle, middle], scale: this.scale });
    this.isCanvasSpoiled = true;
  }

  private draw(draw: Method, args: unknown[]): void {
    const { leanPrograms, view } = this;
    const repeat = (): unknown => draw(...args);
    if (view !== undefined) {
      leanPrograms.use(() => this.drawInView(view, repeat));
    } else if (!this.isOnQuilt) {
      this.distrustReplay();
      repeat();
    } else if (!this.isSkipping) {
      leanPrograms.use(() => this.drawInEveryTile(repeat));
    }
  }

  private drawInView(view: number, draw: () => void): void {
    const { uniforms } = this;
    uniforms.prepare(this.settings.focus);
    uniforms.aim(this.slopes[view], UNSCALED);
    draw();
    uniforms.restore();
  }

  private drawInEveryTile(draw: () => void): void {
    const { gl } = this.gpu;
    const { uniforms, quilt, scale } = this;
    uniforms.prepare(this.settings.focus);
    if (uniforms.readsPixelPosition) this.distrustReplay();
    const [left, bottom, across, up] = gl.getParameter(gl.VIEWPORT) as Int32Array;
    quilt.tiles.forEach(({ x, y, width, height }, view) => {
      gl.viewport(x, y, width, height);
      uniforms.aim(this.slopes[view], scale);
      draw();
    });
    uniforms.restore();
    gl.viewport(left, bottom, across, up);
    quilt.version++;
  }

  /** The slow, sure way: each view is drawn on the real canvas, and copied. */
  private drawEachView(drawAgain: () => void): void {
    const hasFirstView = this.view === 0;
    this.route();
    // The canvas smooths each view now.
    this.quilt.stopAntialiasing();
    for (let view = 0; view < this.slopes.length; view++) {
      this.view = view;
      this.tape?.rewind();
      if (view > 0 || !hasFirstView) drawAgain();
      this.copier.copyTo([view], this.scale);
    }
    this.isCanvasSpoiled = true;
  }
}
