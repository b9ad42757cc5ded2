import { rendererOf, type DrawingTarget, type GlContext, type Renderer } from "@p5-atelier/core";
import { Canvas2DSurface } from "../../engine/surface/canvas-2d";
import { Easel } from "../../engine/surface/easel";
import { Watcher } from "../../engine/surface/watch";
import { WebGLSurface } from "../../engine/surface/webgl";

/** The public parts of a p5.Framebuffer. */
export interface Framebuffer extends DrawingTarget {
  readonly density: number;
  begin(): void;
  end(): void;
}

type Context = Renderer["drawingContext"];

/** The easels of one canvas: its own, and those of its framebuffers. */
interface CanvasEasels {
  readonly easel: Easel;
  readonly framebuffers: WeakMap<Framebuffer, Easel>;
  readonly watcher: Watcher;
  /** Whether the brush has come to paint on it. Until then, calls on it prompt no flush. */
  isUsed: boolean;
}

/** The canvases that one sketch has painted on, or may yet. */
export class Canvases {
  /** By context, since `createCanvas` and `setAttributes` replace a sketch's. */
  private canvases: WeakMap<Context, CanvasEasels> = new WeakMap();
  /** Weak, because sketches that make a p5.Graphics in every frame rely on it being collected. */
  private readonly all: Set<WeakRef<CanvasEasels>> = new Set();

  constructor(private readonly flush: () => void) {}

  /** Follows a canvas from the moment that it is made, so that its ground can be known. */
  follow(owner: object): void {
    const { drawingContext } = rendererOf(owner)!;
    if (!this.canvases.has(drawingContext)) this.open(drawingContext, true);
  }

  /** Gets ready to paint on a canvas that is being followed. */
  warmUp(owner: object): void {
    const context = rendererOf(owner)?.drawingContext;
    if (context) this.canvases.get(context)?.easel.surface.warmUp?.();
  }

  /** Hears that a canvas, or one of its framebuffers, has been painted out. */
  noteWipe(owner: object, framebuffer?: object): void {
    const context = rendererOf(owner)?.drawingContext;
    const easels = context && this.canvases.get(context);
    const easel = framebuffer
      ? easels?.framebuffers.get(framebuffer as Framebuffer)
      : easels?.easel;
    if (easel) easel.wipes++;
  }

  /** The easel of a sketch or p5.Graphics, or of one of its framebuffers. */
  easelFor(owner: object, framebuffer?: Framebuffer): Easel {
    const renderer = rendererOf(owner)!;
    const context = renderer.drawingContext;
    const easels = this.canvases.get(context) ?? this.open(context, false);
    if (!easels.isUsed) {
      easels.isUsed = true;
      // `get`, `image` and their kin hand the element to some other context.
      for (const holder of [renderer, owner]) {
        for (const name of ["canvas", "elt"]) easels.watcher.property(holder, name);
      }
    }
    if (!framebuffer) return easels.easel;
    let easel = easels.framebuffers.get(framebuffer);
    if (!easel) {
      const size = (): [number, number] => [
        Math.floor(framebuffer.width * framebuffer.density),
        Math.floor(framebuffer.height * framebuffer.density),
      ];
      easel = new Easel(new WebGLSurface(context as GlContext, size));
      easels.framebuffers.set(framebuffer, easel);
    }
    return easel;
  }

  dispose(): void {
    for (const reference of this.all) {
      reference.deref()?.watcher.dispose();
      reference.deref()?.easel.surface.dispose?.();
    }
    this.all.clear();
    this.canvases = new WeakMap();
  }

  private open(context: Context, isNew: boolean): CanvasEasels {
    const is2D = "getImageData" in context;
    const surface = is2D ? new Canvas2DSurface(context) : new WebGLSurface(context);
    const watcher = new Watcher(() => easels.isUsed && this.flush());
    const easels: CanvasEasels = {
      easel: new Easel(surface),
      framebuffers: new WeakMap(),
      watcher,
      isUsed: false,
    };
    surface.watch(watcher, isNew);
    this.canvases.set(context, easels);
    for (const reference of this.all) if (!reference.deref()) this.all.delete(reference);
    this.all.add(new WeakRef(easels));
    return easels;
  }
}
