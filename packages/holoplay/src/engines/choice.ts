import { fail } from "@p5-atelier/core";
import { loadKernels } from "./cpu/workspace";

/** What may map subpixels and lay 2D layers. */
export const ENGINES = ["auto", "gpu", "cpu"] as const;

/** What maps subpixels and lays 2D layers. `"auto"` takes the graphics card, if there is one. */
export type Engine = (typeof ENGINES)[number];

const SOFTWARE_RENDERERS = /SwiftShader|llvmpipe|softpipe|Basic Render|Software/i;

/** Whether the browser imitates a graphics card on the processor. */
export function isSoftware(gl: WebGL2RenderingContext): boolean {
  let name = String(gl.getParameter(gl.RENDERER));
  // Only Chromium and Safari hide the name, and Firefox warns against the extension.
  if (name === "WebKit WebGL") {
    const info = gl.getExtension("WEBGL_debug_renderer_info");
    if (info) name = String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
  }
  return SOFTWARE_RENDERERS.test(name);
}

/** Our own kernels are several times faster than shaders on an imitated graphics card. */
export function usesProcessor(engine: Engine, gl: WebGL2RenderingContext | null): boolean {
  if (engine === "gpu" || (engine === "auto" && gl && !isSoftware(gl))) return false;
  if (loadKernels()) return true;
  if (engine === "cpu") fail("holoplay", 'engine "cpu" needs WebAssembly with SIMD. Use "auto".');
  return false;
}
