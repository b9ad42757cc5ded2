import { Patches } from "@p5-atelier/core";

const CALLS = [
  "clear",
  "drawArrays",
  "drawElements",
  "drawArraysInstanced",
  "drawElementsInstanced",
  "drawRangeElements",
] as const;

/** Stands in for a GL call, which `proceed` makes. `clearMask` is given only for `clear`. */
export type Interceptor = (proceed: () => void, clearMask?: number) => void;

/**
 * Routes one context's draws and clears through `interceptor`, until the returned function is
 * called. p5 has no hook between choosing a shader and drawing with it.
 */
export function intercept(gl: WebGL2RenderingContext, interceptor: Interceptor): () => void {
  const patches = new Patches();
  for (const name of CALLS) {
    patches.intercept(gl, name, (original) => (...args) => {
      interceptor(() => original(...args), name === "clear" ? (args[0] as number) : undefined);
    });
  }
  return () => patches.dispose();
}
