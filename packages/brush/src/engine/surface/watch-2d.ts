import type { KnownGround } from "./ground";
import { createScratchContext, type Context2D } from "./scratch-canvas";
import type { Watcher } from "./watch";

export const WRITERS =
  "fill stroke fillRect strokeRect clearRect fillText strokeText drawImage putImageData reset " +
  "drawFocusIfNeeded drawElementImage";

let swatch: { context: Context2D; style?: string; pixel?: number } | undefined;

/** The pixel that a fill style leaves, if it is opaque. Only the browser knows how it rounds. */
function opaquePixelOf(style: string): number | undefined {
  swatch ??= { context: createScratchContext(1, 1) };
  if (swatch.style === style) return swatch.pixel;
  const { context } = swatch;
  context.globalCompositeOperation = "copy";
  context.fillStyle = swatch.style = style;
  context.fillRect(0, 0, 1, 1);
  const [pixel] = new Int32Array(context.getImageData(0, 0, 1, 1).data.buffer);
  // An alpha of 0.999 reads as opaque, so the text must have none.
  return (swatch.pixel = pixel >>> 24 === 255 && !/rgba|\//.test(style) ? pixel : undefined);
}

function coversCanvas(
  context: Context2D,
  x: number,
  y: number,
  width: number,
  height: number,
): boolean {
  const { a, b, c, d, e, f } = context.getTransform();
  const spans = (start: number, length: number, size: number): boolean =>
    Math.min(start, start + length) <= 0 &&
    Math.max(start, start + length) >= size &&
    Math.abs(length) < 1e7;
  const { canvas } = context;
  return (
    b === 0 &&
    c === 0 &&
    spans(a * x + e, a * width, canvas.width) &&
    spans(d * y + f, d * height, canvas.height)
  );
}

function fillsPlainly({ globalAlpha, globalCompositeOperation, filter }: Context2D): boolean {
  const replaces =
    globalCompositeOperation === "source-over" || globalCompositeOperation === "copy";
  return replaces && globalAlpha === 1 && (filter ?? "none") === "none";
}

/**
 * Watches a 2D context. Returns a function that says whether it may have a clipping path, which
 * cannot be asked of the context itself. That is so from the start, unless `isNew`.
 */
export function watch2D(
  context: Context2D,
  watcher: Watcher,
  ground: KnownGround,
  isNew: boolean,
): () => boolean {
  const { patches, flush } = watcher;
  const hasAlpha = (context as Partial<CanvasRenderingContext2D>).getContextAttributes?.().alpha;
  const blank = hasAlpha ? (): number => 0 : undefined;
  /** For the context's first state and each that was saved since: whether it added a path. */
  let clips = [!isNew];
  const mayClip = (): boolean => clips.includes(true);
  const reset = (): void => {
    clips = [false];
    ground.forget(blank);
  };

  watcher.canvas(context.canvas, ground, reset);
  watcher.readers(context, "createPattern getImageData");
  watcher.writers(context, WRITERS, ground);
  watcher.listen(context.canvas, "contextrestored", reset);
  patches.hear(context, "reset", reset);

  patches.before(context, "save", () => clips.push(false));
  // Paint must land under the clipping path it was made under. Other restores change nothing.
  patches.before(context, "restore", () => {
    if (clips[clips.length - 1]) flush();
    if (clips.length > 1) clips.pop();
  });
  patches.before(context, "clip", () => {
    flush();
    clips[clips.length - 1] = true;
  });

  const isWhole = (x: number, y: number, width: number, height: number): boolean =>
    // Small rectangles are too many to ask for the transform of each.
    Math.abs(width * height) > 1024 && !mayClip() && coversCanvas(context, +x, +y, +width, +height);
  patches.hear(context, "clearRect", (x: number, y: number, width: number, height: number) => {
    if (isWhole(x, y, width, height)) ground.forget(blank);
  });
  patches.hear(context, "fillRect", (x: number, y: number, width: number, height: number) => {
    if (!isWhole(x, y, width, height) || !fillsPlainly(context)) return;
    const style = context.fillStyle;
    if (typeof style === "string") ground.forget(() => opaquePixelOf(style));
  });
  return mayClip;
}
