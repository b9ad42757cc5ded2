import { Patches } from "@p5-atelier/core";
import type { Stop } from "../clock/repeat";
import { isGl, type Gl } from "./context";

const SIGNS_OF_USE = ["clear", "useProgram", "viewport", "drawArrays", "drawElements"];

/**
 * Reports the page's WebGL contexts, repeatedly: new ones when they are made and old ones when
 * they are used. Asking a canvas for its context would create one where there was none.
 */
export function discoverContexts(found: (gl: Gl) => void): Stop {
  const patches = new Patches();
  for (const canvas of [globalThis.HTMLCanvasElement, globalThis.OffscreenCanvas]) {
    patches.after(canvas?.prototype, "getContext", (_args, context) => {
      if (isGl(context)) found(context);
    });
  }
  for (const context of [globalThis.WebGLRenderingContext, globalThis.WebGL2RenderingContext]) {
    for (const name of SIGNS_OF_USE) {
      patches.hear(context?.prototype, name, function (this: Gl) {
        found(this);
      });
    }
  }
  return () => patches.dispose();
}
