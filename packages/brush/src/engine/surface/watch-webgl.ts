import { isWebGl2, type GlContext } from "@p5-atelier/core";
import type { KnownGround } from "./ground";
import type { Watcher } from "./watch";

const READERS =
  "readPixels bindFramebuffer copyTexImage2D copyTexSubImage2D texImage2D texSubImage2D " +
  "stencilFunc stencilOp";
const WRITERS =
  "clear drawArrays drawElements drawArraysInstanced drawElementsInstanced drawRangeElements " +
  "blitFramebuffer clearBufferfv invalidateFramebuffer invalidateSubFramebuffer " +
  "drawingBufferStorage";

/** The pixel that a clear colour leaves, unless cards could round it either way. */
function pixelOf(color: readonly number[], hasAlpha: boolean): number | undefined {
  let pixel = 0;
  for (let channel = 0; channel < 4; channel++) {
    const level = channel === 3 && !hasAlpha ? 255 : 255 * Math.min(1, Math.max(0, color[channel]));
    if (!(Math.abs(level - Math.round(level)) < 0.4)) return undefined;
    pixel |= Math.round(level) << (8 * channel);
  }
  return pixel;
}

/**
 * Watches a WebGL context. Returns a function that says whether a draw now would replace the
 * canvas's pixels whole and for good, which the brush needs in order to know them.
 */
export function watchWebGl(
  gl: GlContext,
  watcher: Watcher,
  ground: KnownGround,
  isNew: boolean,
): () => boolean {
  const { patches } = watcher;
  const forget = (): void => ground.forget();
  watcher.canvas(gl.canvas, ground, forget);
  watcher.readers(gl, READERS);
  watcher.writers(gl, WRITERS, ground);
  const { preserveDrawingBuffer, alpha = true } = gl.getContextAttributes() ?? {};
  // WebGL 1 also draws through extensions, which are not watched.
  if (!isWebGl2(gl) || !preserveDrawingBuffer) return () => false;

  // Asking for these would wait for the GPU.
  let clearColor: number[] | undefined;
  let isMasked =
    !isNew && (gl.getParameter(gl.COLOR_WRITEMASK) as boolean[] | null)?.includes(false);
  let isDiverted = false;
  patches.hear(gl, "clearColor", (...color: number[]) => (clearColor = color));
  patches.hear(gl, "colorMask", (red: boolean, green: boolean, blue: boolean, opacity: boolean) => {
    isMasked = !(red && green && blue && opacity);
  });
  patches.hear(gl, "drawBuffers", ([first]: GLenum[]) => {
    if (!gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING)) isDiverted = first !== gl.BACK;
  });
  patches.hear(gl, "getExtension", (name: string) => {
    isDiverted ||= /draw_instanced|multi_draw|draw_buffers_indexed/i.test(name);
  });
  watcher.listen(gl.canvas, "webglcontextlost", () => {
    clearColor = undefined;
    forget();
  });

  const writesAll = (): boolean =>
    !isMasked &&
    !isDiverted &&
    !gl.isEnabled(gl.RASTERIZER_DISCARD) &&
    !gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  patches.hear(gl, "clear", (buffers: number) => {
    const color = clearColor;
    if (color && buffers & gl.COLOR_BUFFER_BIT && writesAll() && !gl.isEnabled(gl.SCISSOR_TEST)) {
      ground.forget(() => pixelOf(color, alpha));
    }
  });
  return () => writesAll() && !gl.isEnabled(gl.STENCIL_TEST);
}
