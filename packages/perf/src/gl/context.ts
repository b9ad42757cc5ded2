import { describeValue, fail } from "@p5-atelier/core";

/** A WebGL context of either version. */
export type Gl = WebGLRenderingContext | WebGL2RenderingContext;

/** Tells by shape, so that contexts of other frames and of headless libraries pass. */
export function isGl(value: unknown): value is Gl {
  return typeof (value as Gl | undefined)?.drawArrays === "function";
}

export function isGl2(gl: Gl): gl is WebGL2RenderingContext {
  return "texStorage2D" in gl;
}

/** The context itself, or that of a p5 sketch, graphics or renderer, or of a three.js renderer. */
export function requireGl(where: string, source: unknown): Gl {
  const holder = source as { drawingContext?: unknown; gl?: unknown; getContext?(): unknown };
  const isRenderer = typeof holder?.getContext === "function" && holder.getContext.length === 0;
  const gl = holder?.drawingContext ?? holder?.gl ?? (isRenderer ? holder.getContext?.() : source);
  if (isGl(gl)) return gl;
  fail(where, `needs a WebGL context or a WEBGL p5 canvas; got ${describeValue(source)}.`);
}

/** Calls back when a context is lost or restored. Returns a function that stops it. */
export function onContext(gl: Gl, event: "lost" | "restored", listener: () => void): () => void {
  const canvas = gl.canvas as Partial<EventTarget> | undefined;
  canvas?.addEventListener?.(`webglcontext${event}`, listener);
  return () => canvas?.removeEventListener?.(`webglcontext${event}`, listener);
}

/** One user's hold on something that all users of a context share. */
export interface Lease<Shared> {
  readonly shared: Shared;
  release(): void;
}

/**
 * Makes one `Shared` per context, and disposes of it when its last user leaves. It is kept on the
 * context under a registered symbol, so that separate script bundles find the same one.
 */
export function lease<Shared extends { dispose(): void }>(
  gl: Gl,
  name: string,
  create: () => Shared,
): Lease<Shared> {
  const key = Symbol.for(`@p5-atelier/perf/${name}/1`);
  const holder = gl as unknown as Record<symbol, { shared: Shared; users: number } | undefined>;
  const entry = (holder[key] ??= { shared: create(), users: 0 });
  entry.users++;
  let released = false;
  return {
    shared: entry.shared,
    release() {
      if (released) return;
      released = true;
      if (--entry.users > 0) return;
      delete holder[key];
      entry.shared.dispose();
    },
  };
}
