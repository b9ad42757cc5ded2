// Paint waits so that it can be mixed in one go. To keep call order, it has to land before
// anything else draws on the canvas or reads it. Watching the context catches all of p5's ways
// to do either, as well as a sketch's own use of `drawingContext`.
import type { Context2D } from "./scratch-canvas";

type Method = (...args: unknown[]) => unknown;

const CANVAS_METHODS = "toBlob toDataURL convertToBlob transferToImageBitmap";
const METHODS_2D =
  "fill stroke fillRect strokeRect clearRect fillText strokeText drawImage createPattern " +
  "getImageData putImageData reset";
const METHODS_WEBGL =
  "clear drawArrays drawElements drawArraysInstanced drawElementsInstanced drawRangeElements " +
  "readPixels bindFramebuffer blitFramebuffer copyTexImage2D copyTexSubImage2D texImage2D " +
  "texSubImage2D stencilFunc stencilOp";

/** Calls back before other code uses some objects, until it is stopped. */
export class Watcher {
  private readonly undo: (() => void)[] = [];

  constructor(private readonly notify: () => void) {}

  /** Watches everything that draws on a context's canvas, reads it or resizes it. */
  context(context: Context2D | WebGL2RenderingContext): void {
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
    let found: PropertyDescriptor | undefined;
    for (
      let holder: object | null = owner;
      holder && !found;
      holder = Reflect.getPrototypeOf(holder)
    ) {
      found = Object.getOwnPropertyDescriptor(holder, name);
    }
    if (!found) return;
    const original = found;
    const get = (): unknown => {
      if (access === "get") this.notify();
      return original.get ? original.get.call(owner) : original.value;
    };
    const set = (value: unknown): void => {
      if (access === "set") this.notify();
      if (original.get) original.set?.call(owner, value);
      else original.value = value;
    };
    this.replace(owner, name, { get, set, enumerable: original.enumerable }, original);
  }

  stop(): void {
    for (const undo of this.undo.splice(0)) undo();
  }

  private methods(owner: object, names: string, before: () => unknown = this.notify): void {
    for (const name of names.split(" ")) {
      const original = Object.getOwnPropertyDescriptor(owner, name);
      const method = Reflect.get(owner, name) as Method | undefined;
      if (!method) continue;
      const value: Method = (...args) => {
        before();
        return method.apply(owner, args);
      };
      this.replace(owner, name, { value, writable: true }, original);
    }
  }

  private replace(
    owner: object,
    name: string,
    replacement: PropertyDescriptor,
    original?: PropertyDescriptor,
  ): void {
    const wasOwn = Object.hasOwn(owner, name);
    if (!Reflect.defineProperty(owner, name, { ...replacement, configurable: true })) return;
    this.undo.push(() => {
      const current = Object.getOwnPropertyDescriptor(owner, name);
      // Another library may have wrapped ours since, and then ours has to stay.
      if (current?.value !== replacement.value || current?.get !== replacement.get) return;
      if (wasOwn) Reflect.defineProperty(owner, name, original!);
      else Reflect.deleteProperty(owner, name);
    });
  }
}
