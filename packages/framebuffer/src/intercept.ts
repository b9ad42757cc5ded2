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
 * called. p5 has no hook between choosing a shader and drawing with it. Undo in reverse order.
 */
export function intercept(gl: WebGL2RenderingContext, interceptor: Interceptor): () => void {
  const methods = gl as unknown as Record<string, (...args: number[]) => void>;
  const undos = CALLS.map((name) => {
    const original = methods[name];
    const wasOwn = Object.hasOwn(gl, name);
    methods[name] = (...args) =>
      interceptor(() => original.apply(gl, args), name === "clear" ? args[0] : undefined);
    return () => (wasOwn ? (methods[name] = original) : delete methods[name]);
  });
  return () => undos.forEach((undo) => undo());
}
