// Paint waits so that it can be mixed in one go. To keep call order, it has to land before
// anything else draws on the canvas or reads it. Watching the context catches all of p5's ways
// to do either, as well as a sketch's own use of `drawingContext`.
import { Patches, type GlContext } from "@p5-atelier/core";
import type { Context2D } from "./scratch-canvas";

const CANVAS_METHODS = "toBlob toDataURL convertToBlob transferToImageBitmap";
const METHODS_2D =
  "fill stroke fillRect strokeRect clearRect fillText strokeText drawImage createPattern " +
  "getImageData putImageData reset";
const METHODS_WEBGL =
  "clear drawArrays drawElements drawArraysInstanced drawElementsInstanced drawRangeElements " +
  "readPixels bindFramebuffer blitFramebuffer copyTexImage2D copyTexSubImage2D texImage2D " +
  "texSubImage2D stencilFunc stencilOp";

/** Calls back before other code uses some objects, until it is disposed of. */
export class Watcher {
  private readonly patches: Patches = new Patches();

  constructor(private readonly notify: () => void) {}

  /** Watches everything that draws on a context's canvas, reads it or resizes it. */
  context(context: Context2D | GlContext): void {
    this.methods(context.canvas, CANVAS_METHODS);
    for (const side of ["width", "height"]) this.property(context.canvas, side, "set");
    if (!("getImageData" in context)) return this.methods(context, METHODS_WEBGL);

    this.methods(context, METHODS_2D);
    // Paint must land under the clipping path it was made under. Other restores change nothing.
    const clipped: boolean[] = [];
    this.methods(context, "save", () => clipped.push(false));
    this.methods(context, "restore", () => (clipped.pop() ?? true) && this.notify());
    this.methods(context, "clip", () => {
      this.notify();
      if (clipped.length > 0) clipped[clipped.length - 1] = true;
    });
  }

  /** Watches a property being read, or being set. Does nothing if there is no such property. */
  property(owner: object, name: string, access: "get" | "set"): void {
    const listener = access === "get" ? { beforeGet: this.notify } : { beforeSet: this.notify };
    if (name in owner) this.patches.watch(owner, name, listener);
  }

  dispose(): void {
    this.patches.dispose();
  }

  private methods(owner: object, names: string, before: () => unknown = this.notify): void {
    for (const name of names.split(" ")) this.patches.before(owner, name, before);
  }
}
