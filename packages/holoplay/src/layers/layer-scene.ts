import { densityOf, fail, rendererOf, withoutChecks } from "@p5-atelier/core";
import { PixelQuilt } from "../engines/cpu/pixel-quilt";
import type { Calibration } from "../optics/calibration";
import { placeLayer, type LayerOptics } from "../optics/layers";
import type { Preview } from "../optics/previews";
import type { QuiltLayout } from "../optics/quilt";
import type { Settings } from "../options";
import type { Host } from "../host";
import type { Quilt, Scene, Target } from "../scene";
import { createCompositor, type Coat, type Compositor } from "./compositor";
import { Easel } from "./easel";
import { isSameSheet, surveySheet, type Sheet } from "./sheet";

/** Some drawing, and how far behind the glass it lies. */
export interface Layer {
  draw: () => void;
  depth: number;
}

/** A 2D sketch's layers, each drawn once and then laid on every view of a quilt. */
export class LayerScene implements Scene {
  readonly quilt: Quilt;
  readonly scale = [1, 1];
  isCanvasSpoiled = true;
  private readonly optics: LayerOptics;
  private readonly compositor: Compositor;
  private readonly easel: Easel;
  /** The last frame, if it hid everything before it. */
  private shown?: Sheet[];

  constructor(
    private readonly sketch: Host,
    layout: QuiltLayout,
    deviceCone: number,
    private readonly settings: Settings,
  ) {
    const { adaptSize, perspective, cone = deviceCone, engine } = settings;
    const context = rendererOf(sketch)?.drawingContext;
    if (!(context instanceof CanvasRenderingContext2D)) {
      fail("holoplay.sketchP2d", "the canvas must stay 2D. For WEBGL, use sketchWebgl.");
    }
    this.compositor = createCompositor(
      layout,
      [context.canvas.width, context.canvas.height],
      engine,
    );
    this.quilt = this.compositor.quilt;
    this.optics = {
      adaptSize,
      ...(perspective && { perspective: { height: sketch.height, cone } }),
    };
    this.easel = new Easel(context);
  }

  get mapsOnProcessor(): boolean {
    return this.quilt instanceof PixelQuilt;
  }

  get isOutdated(): boolean {
    const { context, width, height } = this.easel;
    const isResized = context.canvas.width !== width || context.canvas.height !== height;
    const isReplaced = rendererOf(this.sketch)?.drawingContext !== context;
    return isResized || isReplaced || this.compositor.isLost;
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
    const { shown } = this;
    const { sheets, wasCleared } = this.easel.take();
    if (sheets.length === 0 && !wasCleared) return;
    const isSame = (sheet: Sheet, index: number): boolean => isSameSheet(sheet, sheets[index]);
    // The easel is about to reuse the pixels of the older sheets.
    this.shown = sheets;
    if (shown?.length === sheets.length && shown.every(isSame)) return;
    const coats = [...(wasCleared ? [0] : []), ...sheets.map((sheet) => this.coatOf(sheet))];
    const hidesPast = coats.map((coat) => typeof coat === "number" || coat.isOpaque);
    if (!hidesPast.includes(true)) this.shown = undefined;
    this.compositor.paint(coats.slice(Math.max(0, hidesPast.lastIndexOf(true))));
  }

  show(preview: Preview): void {
    this.easel.bypass(() => this.quilt.drawPreview(this.easel.context, preview));
  }

  display(target: Target, calibration: Calibration): void {
    this.quilt.drawMapping(target, calibration, this.settings.blendViews);
  }

  dispose(): void {
    this.easel.dispose();
    this.compositor.dispose();
  }

  private coatOf(sheet: Sheet): Coat {
    const survey = this.spansViews(sheet) ? surveySheet(sheet) : undefined;
    if (survey?.isOpaque && survey.isPlain) return sheet.pixels[0];
    return { sheet, shifts: this.shiftsAt(sheet.depth), isOpaque: survey?.isOpaque ?? false };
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
