// What p5 does to a 2D canvas without going through the usual calls of its context.
import type { Patches } from "../patches";
import { fieldsOf } from "./private-fields";

/**
 * Call this before `filter`. p5 2 filters a 2D canvas on another, which has one pixel to the unit
 * at every density, and so blurs it. This gives that one as many pixels as the first.
 */
export function sharpenFilters(target: object): void {
  const renderer = fieldsOf(target)._renderer;
  const { canvas, gl } = renderer?.filterRenderer ?? {};
  if (!renderer || !canvas || !gl) return;
  const { width, height } = renderer.canvas;
  if (canvas.width === width && canvas.height === height) return;
  Object.assign(canvas, { width, height });
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
}

/** p5 1 draws text in a loaded font as outlines. `wrapper` gets each such line, and must call `draw`. */
export function wrapOutlinedText(
  target: object,
  patches: Patches,
  wrapper: (line: string, draw: () => void) => void,
): void {
  const renderer = fieldsOf(target)._renderer;
  if (!renderer?._isOpenType) return;
  patches.intercept(renderer, "_renderText", (original) => (...args) => {
    if (!renderer._isOpenType!()) return original(...args);
    wrapper(String(args[1]), () => original(...args));
    return args[0];
  });
}
