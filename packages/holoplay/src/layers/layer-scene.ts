import { densityOf, fail, rendererOf, withoutChecks } from "@p5-atelier/core";
import { Gpu } from "../gpu/gpu";
import { QuiltBuffer } from "../gpu/quilt-buffer";
import { placeLayer, type LayerOptics } from "../optics/layers";
import type { QuiltLayout } from "../optics/quilt";
import type { Settings } from "../options";
import type { Host } from "../p5/host";
import type { Scene } from "../scene";
import { Compositor } from "./compositor";
import { Easel } from "./easel";
import { isSameSheet, surveySheet, type Sheet } from "./sheet";

/** Some drawing, and how far behind the glass it lies. */
export interface Layer {
  draw: () => void;
  depth: number;
}

/** A 2D sketch's layers, each drawn once and then laid on every view of a quilt. */
export class LayerScene implements Scene {
  readonly quilt: QuiltBuffer;
  readonly scale = [1, 1];
  isCanvasSpoiled = true;
  private readonly gpu: Gpu;
  private readonly optics: LayerOptics;
  private readonly compositor: Compositor;
  private readonly easel: Easel;
  /** The last frame, if it hid everything before it. */
  private shown?: Sheet[];

  constructor(
    private readonly sketch: Host,
    layout: QuiltLayout,
    deviceCone: number,
    { adaptSize, perspective, cone = deviceCone }: Settings,
  ) {
    const context = rendererOf(sketch)?.drawingContext;
    if (!(context instanceof CanvasRenderingContext2D)) {
      fail("holoplay.sketchP2d", "the canvas must stay 2D. For WEBGL, use sketchWebgl.");
    }
    const attributes = { alpha: false, antialias: false, depth: false };
    const gl = document.createElement("canvas").getContext("webgl2", attributes);
    if (!(gl instanceof WebGL2RenderingContext)) fail("holoplay.sketchP2d", "WebGL 2 is missing.");
    this.gpu = new Gpu(gl, false);
    try {
      this.quilt = new QuiltBuffer(this.gpu, layout, false);
    } catch (error) {
      this.gpu.remove();
      throw error;
    }
    this.optics = {
      adaptSize,
      ...(perspective && { perspective: { height: sketch.height, cone } }),
    };
    this.compositor = new Compositor(this.quilt, [context.canvas.width, context.canvas.height]);
    this.easel = new Easel(context);
  }

  get isOutdated(): boolean {
    const { context, width, height } = this.easel;
    const isResized = context.canvas.width !== width || context.canvas.height !== height;
    const isReplaced = rendererOf(this.sketch)?.drawingContext !== context;
    return isResized || isReplaced || this.gpu.gl.isContextLost();
  }

  start(): void {
    this.easel.start();
  }

  /** Draws layers from far to near. Those of one depth keep their order. */
  drawLayers(layers: Layer[]): void {
    const { sketch, easel } = this;
    const [x, y] = [sketch.width / 2, sketch.height / 2];
    // Infinity minus Infinity is NaN.
    for (const { draw, depth } of layers.sort((far, near) => near.depth - far.depth || 0)) {
      const { scale } = placeLayer(depth, 0, 1, this.optics);
      if (scale === 0 || scale === Infinity) continue;
      easel.beginLayer(depth, Math.max(...this.shiftsAt(depth).map(Math.abs)));
      withoutChecks(sketch, () => {
        sketch.push();
        sketch.translate(x - x * scale, y - y * scale);
        sketch.scale(scale);
      });
      try {
        draw();
      } finally {
        sketch.pop();
      }
    }
    easel.beginLayer(Infinity, 0);
  }

  flush(): void {
    const { compositor, shown } = this;
    const { sheets, wasCleared } = this.easel.take();
    if (sheets.length === 0 && !wasCleared) return;
    const isSame = (sheet: Sheet, index: number): boolean => isSameSheet(sheet, sheets[index]);
    if (shown?.length === sheets.length && shown.every(isSame)) return;
    let hidesPast = wasCleared;
    if (wasCleared) compositor.fill(0);
    for (const sheet of sheets) {
      const survey = this.spansViews(sheet) ? surveySheet(sheet) : undefined;
      const isOpaque = survey?.isOpaque ?? false;
      if (isOpaque && survey?.isPlain) compositor.fill(sheet.pixels[0]);
      else compositor.lay(sheet, this.shiftsAt(sheet.depth), isOpaque);
      hidesPast ||= isOpaque;
    }
    this.shown = hidesPast ? sheets : undefined;
  }

  show(paint: () => void): void {
    const { context } = this.easel;
    this.easel.bypass(() => this.gpu.paintOnto(context, paint));
  }

  remove(): void {
    this.easel.remove();
    this.gpu.remove();
  }

  /** In the canvas's own pixels. */
  private shiftsAt(depth: number): number[] {
    const density = densityOf(this.sketch);
    return this.quilt.tiles.map(
      (_, view, { length }) => density * placeLayer(depth, view, length, this.optics).shift,
    );
  }

  /** Whether a sheet is plain paint that reaches every edge of every view. */
  private spansViews({ left, width, height, blend, depth }: Sheet): boolean {
    const covers = (shift: number): boolean =>
      left + shift <= 0 && left + shift + width >= this.easel.width;
    const isNormal = blend === "source-over" || blend === "copy";
    return isNormal && height === this.easel.height && this.shiftsAt(depth).every(covers);
  }
}
