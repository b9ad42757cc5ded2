// Paint waits so that it can be mixed in one go. To keep call order, it has to land before
// anything else draws on the canvas or reads it. Watching the context catches all of p5's ways
// to do either, as well as a sketch's own use of `drawingContext`. It also shows when what the
// brush knows of the pixels is out of date.
import { Patches } from "@p5-atelier/core";
import type { KnownGround } from "./ground";

type Canvas = HTMLCanvasElement | OffscreenCanvas;

let isPainting = false;

/** Runs the brush's own calls on a context, so that a recording can tell them from other people's. */
export function paintAsBrush(work: () => void): void {
  const before = isPainting;
  isPainting = true;
  try {
    work();
  } finally {
    isPainting = before;
  }
}

export function isBrushPainting(): boolean {
  return isPainting;
}

/** Calls back before other code uses some objects, until it is disposed of. */
export class Watcher {
  readonly patches: Patches = new Patches();
  private readonly listeners: (() => void)[] = [];

  constructor(readonly flush: () => void) {}

  /** Watches methods, given with spaces between, that must find all paint in place. */
  readers(owner: object, names: string): void {
    for (const name of names.split(" ")) this.patches.before(owner, name, this.flush);
  }

  /** Watches methods that also change the pixels. */
  writers(owner: object, names: string, ground: KnownGround): void {
    for (const name of names.split(" ")) {
      this.patches.before(owner, name, () => {
        this.flush();
        ground.forget();
      });
    }
  }

  /** Watches what reads a canvas element or wipes it. `onResize` hears after its size is set. */
  canvas(canvas: Canvas, ground: KnownGround, onResize: () => void): void {
    this.readers(canvas, "toBlob toDataURL convertToBlob");
    this.writers(canvas, "transferToImageBitmap", ground);
    for (const side of ["width", "height"]) {
      if (side in canvas)
        this.patches.watch(canvas, side, { beforeSet: this.flush, afterSet: onResize });
    }
    for (const method of ["setAttribute", "removeAttribute"]) {
      this.patches.intercept(canvas, method, (original) => (...args) => {
        const [name] = args;
        const resizes =
          /^(width|height)$/i.test(String(name)) &&
          (method === "setAttribute" || (canvas as HTMLCanvasElement).hasAttribute(String(name)));
        if (resizes) this.flush();
        const result = original(...args);
        if (resizes) onResize();
        return result;
      });
    }
  }

  /** Watches a property being read. Does nothing if there is no such property. */
  property(owner: object, name: string): void {
    if (name in owner) this.patches.watch(owner, name, { beforeGet: this.flush });
  }

  /** Hears of an event on a canvas, until this is disposed of. */
  listen(canvas: Canvas, type: string, listener: () => void): void {
    canvas.addEventListener?.(type, listener);
    this.listeners.push(() => canvas.removeEventListener?.(type, listener));
  }

  dispose(): void {
    this.patches.dispose();
    for (const remove of this.listeners.splice(0)) remove();
  }
}
