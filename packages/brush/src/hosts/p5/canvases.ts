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
}

/** The canvases that one sketch has painted on. */
export class Canvases {
  /** By context, since `createCanvas` and `setAttributes` replace a sketch's. */
  private readonly canvases: WeakMap<Context, CanvasEasels> = new WeakMap();
  /** Weak, because sketches that make a p5.Graphics in every frame rely on it being collected. */
  private readonly all: Set<WeakRef<CanvasEasels>> = new Set();

  constructor(private readonly flush: () => void) {}

  /** The easel of a sketch or p5.Graphics, or of one of its framebuffers. */
  easelFor(owner: object, framebuffer?: Framebuffer): Easel {
    const renderer = rendererOf(owner)!;
    const context = renderer.drawingContext;
    const easels = this.canvases.get(context) ?? this.open(owner, renderer);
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
  }

  private open(owner: object, renderer: Renderer): CanvasEasels {
    const context = renderer.drawingContext;
    const is2D = "getImageData" in context;
    const easel = new Easel(is2D ? new Canvas2DSurface(context) : new WebGLSurface(context));
    const watcher = new Watcher(this.flush);
    watcher.context(context);
    // `get`, `image` and their kin hand the element to some other context.
    for (const holder of [renderer, owner]) {
      for (const name of ["canvas", "elt"]) watcher.property(holder, name, "get");
    }
    const easels = { easel, framebuffers: new WeakMap(), watcher };
    this.canvases.set(context, easels);
    for (const reference of this.all) if (!reference.deref()) this.all.delete(reference);
    this.all.add(new WeakRef(easels));
    return easels;
  }
}
