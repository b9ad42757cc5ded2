import { fail, rendererOf, type DrawingTarget, type Renderer } from "@p5-atelier/core";
import { Canvas2DSurface } from "../surface/canvas-2d";
import { Easel } from "../surface/easel";
import { Watcher } from "../surface/watch";
import { WebGLSurface } from "../surface/webgl";

/** The public parts of a p5.Framebuffer. */
export interface Framebuffer extends DrawingTarget {
  readonly density: number;
  begin(): void;
  end(): void;
}

type Context = Renderer["drawingContext"];

/** The easels of one canvas: its own, and those of its framebuffers. */
interface Board {
  readonly easel: Easel;
  readonly framebuffers: WeakMap<Framebuffer, Easel>;
  readonly watcher: Watcher;
}

/** The canvases that one sketch has painted on. */
export class Boards {
  /** By context, since `createCanvas` and `setAttributes` replace a sketch's. */
  private readonly boards: WeakMap<Context, Board> = new WeakMap();
  /** Weak, because sketches that make a p5.Graphics in every frame rely on it being collected. */
  private readonly all: Set<WeakRef<Board>> = new Set();

  constructor(private readonly flush: () => void) {}

  /** The easel of a sketch or p5.Graphics, or of one of its framebuffers. */
  easelFor(where: string, owner: object, framebuffer?: Framebuffer): Easel {
    const renderer = rendererOf(owner)!;
    const context = renderer.drawingContext;
    const board = this.boards.get(context) ?? this.open(where, owner, renderer);
    if (!framebuffer) return board.easel;
    let easel = board.framebuffers.get(framebuffer);
    if (!easel) {
      const size = (): [number, number] => [
        Math.floor(framebuffer.width * framebuffer.density),
        Math.floor(framebuffer.height * framebuffer.density),
      ];
      easel = new Easel(new WebGLSurface(context as WebGL2RenderingContext, size));
      board.framebuffers.set(framebuffer, easel);
    }
    return easel;
  }

  dispose(): void {
    for (const reference of this.all) {
      reference.deref()?.watcher.stop();
      reference.deref()?.easel.surface.dispose?.();
    }
    this.all.clear();
  }

  private open(where: string, owner: object, renderer: Renderer): Board {
    const context = renderer.drawingContext;
    const is2D = "getImageData" in context;
    if (!is2D && !("blitFramebuffer" in context)) {
      fail(where, "needs a 2D or WebGL 2 canvas. Remove setAttributes({ version: 1 }).");
    }
    const easel = new Easel(is2D ? new Canvas2DSurface(context) : new WebGLSurface(context));
    const watcher = new Watcher(this.flush);
    watcher.context(context);
    // `get`, `image` and their kin hand the element to some other context.
    for (const holder of [renderer, owner]) {
      for (const name of ["canvas", "elt"]) watcher.property(holder, name, "get");
    }
    const board = { easel, framebuffers: new WeakMap(), watcher };
    this.boards.set(context, board);
    for (const reference of this.all) if (!reference.deref()) this.all.delete(reference);
    this.all.add(new WeakRef(board));
    return board;
  }
}
