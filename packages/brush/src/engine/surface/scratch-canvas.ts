/** Either kind of 2D context. */
export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A context on a canvas of its own, kept in main memory. Works in workers too. */
export function createScratchContext(width: number, height: number): Context2D {
  const canvas =
    typeof document === "undefined"
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true }) as Context2D;
}
