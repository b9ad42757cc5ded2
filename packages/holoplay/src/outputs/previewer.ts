import { rendererOf } from "@p5-atelier/core";
import { planPreview, type PreviewMode } from "../optics/previews";
import type { Host } from "../host";
import type { Scene } from "../scene";

const WIGGLE_PERIOD_MS = 1600;
/** How far the wiggle swings from the middle, as a share of all views. */
const WIGGLE_SWING = 1 / 6;
const QUILT_PREVIEW_WIDTH = 1120;

/** The view to show, given the time and the pointer's place across the canvas, from 0 to 1. */
export function previewView(
  mode: PreviewMode,
  views: number,
  timeMs: number,
  pointer: number,
): number {
  let view = Math.floor(views / 2);
  if (mode === "parallax") view = Math.floor(pointer * views);
  if (mode === "wiggle") {
    const swing = Math.max(1, views * WIGGLE_SWING);
    view += Math.round(swing * Math.sin((2 * Math.PI * timeMs) / WIGGLE_PERIOD_MS));
  }
  return Math.min(views - 1, Math.max(0, view));
}

/** Keeps a preview on the page, repainting it only when it would change. */
export class Previewer {
  private painted = "";
  private quiltCanvas?: HTMLCanvasElement;

  constructor(
    private readonly sketch: Host,
    public mode: PreviewMode,
    private readonly replacesCanvas: boolean,
  ) {}

  update(scene: Scene): void {
    const { sketch, mode } = this;
    const { quilt, scale } = scene;
    const pointer = sketch.mouseX / sketch.width || 0;
    const view = previewView(mode, quilt.tiles.length, performance.now(), pointer);
    const { width, height } = sketch;
    const state = String([quilt.version, this.replacesCanvas || [mode, view, width, height]]);
    if (state === this.painted && !scene.isCanvasSpoiled) return;
    this.painted = state;
    scene.isCanvasSpoiled = false;
    if (this.replacesCanvas) this.showQuilt(scene);
    else scene.show(planPreview(quilt.layout, mode, view, width / height, scale));
  }

  dispose(): void {
    if (!this.quiltCanvas) return;
    this.quiltCanvas.remove();
    rendererOf(this.sketch)?.canvas.style.removeProperty("display");
  }

  private showQuilt({ quilt, scale }: Scene): void {
    const canvas = (this.quiltCanvas ??= document.createElement("canvas"));
    const own = rendererOf(this.sketch)?.canvas;
    if (own && own.style.display !== "none") {
      own.style.display = "none";
      own.after(canvas);
    }
    const { columns, rows, aspect } = quilt.layout;
    const shape = (columns * aspect) / rows;
    canvas.width = Math.min(QUILT_PREVIEW_WIDTH, quilt.layout.width);
    canvas.height = Math.round(canvas.width / shape);
    canvas.style.cssText = "max-width:100%;max-height:100vh";
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    quilt.drawPreview(context, planPreview(quilt.layout, "quilt", 0, shape, scale));
  }
}
