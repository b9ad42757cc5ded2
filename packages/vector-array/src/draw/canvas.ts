// Draws batches on a 2D canvas: through a layer where that gives the same picture sooner, and
// otherwise with the canvas's own calls.
import { cssToRgba, paintsOf, rendererKindOf, rendererOf, type Affine } from "@p5-atelier/core";
import type { Batch } from "./batch";
import { boxOf, drawAsLayer, type Pen } from "./layer";
import type { Outline, Sprite } from "./shapes";

type Context = CanvasRenderingContext2D;

/** Blend modes under which marks can be gathered first: BLEND, ADD and `erase`. */
const GATHERED = ["source-over", "lighter", "destination-out"];
/** One of the canvas's calls costs about as much as this many pixels of a layer. */
const PIXELS_PER_CALL = 300;
/** The canvas does well enough with wider marks than this, in pixels. */
const WIDEST_MARK = 32;
/** A larger layer, as on a poster, would take too much memory. */
const MOST_PIXELS = 17_000_000;

const contextOf = (target: object): Context => rendererOf(target)!.drawingContext as Context;

function penOf(target: object, context: Context): Pen | undefined {
  const { strokeStyle, shadowBlur, shadowOffsetX, shadowOffsetY, filter = "none" } = context;
  const isPlain =
    rendererKindOf(target) === "P2D" &&
    GATHERED.includes(context.globalCompositeOperation) &&
    !(shadowBlur || shadowOffsetX || shadowOffsetY) &&
    filter === "none";
  const color = isPlain && typeof strokeStyle === "string" && cssToRgba(strokeStyle);
  if (!color) return undefined;
  const { a, b, c, d, e, f } = context.getTransform();
  const scale = Math.hypot(a, b);
  const distortion = Math.abs(Math.hypot(c, d) - scale) + Math.abs(a * c + b * d) / scale;
  if (!(distortion < scale / 100)) return undefined;
  const transform: Affine = [a, b, c, d, e, f];
  return { transform, scale, weight: context.lineWidth, color };
}

/** Returns false if the batch is better left to the canvas. */
function drawThroughLayer(target: object, batch: Batch): boolean {
  const context = contextOf(target);
  const pen = penOf(target, context);
  if (!pen) return false;
  const weight = batch.sizes?.reduce((most, size) => (size > most ? size : most), 0) ?? pen.weight;
  const widest = weight * pen.scale;
  if (widest > WIDEST_MARK) return false;
  const box = boxOf(batch, pen, widest, context.canvas);
  if (box.width <= 0 || box.height <= 0) return true;
  const pixels = box.width * box.height;
  if (pixels > MOST_PIXELS || batch.count < pixels / PIXELS_PER_CALL) return false;
  return drawAsLayer(context, batch, pen, box);
}

/** Calls `draw` for each mark that has a size, with its own colour set if it has one. */
function forEachMark(
  context: Context,
  { count, colors, sizes }: Batch,
  style: "fillStyle" | "strokeStyle",
  draw: (index: number) => void,
): void {
  const current = context[style];
  const usualOpacity = (typeof current === "string" ? cssToRgba(current)?.[3] : 1) ?? 1;
  for (let index = 0; index < count; index++) {
    if (sizes && !(sizes[index] > 0)) continue;
    if (colors) {
      const [red, green, blue, alpha] = colors.values.subarray(
        index * colors.size,
        (index + 1) * colors.size,
      );
      context[style] =
        `rgba(${red},${green},${blue},${alpha === undefined ? usualOpacity : alpha / 255})`;
    }
    draw(index);
  }
}

/** `drawPoints` on a 2D canvas. */
export function drawCanvasPoints(target: object, batch: Batch): void {
  if (drawThroughLayer(target, batch)) return;
  const context = contextOf(target);
  const { values, stride } = batch.positions;
  const weight = context.lineWidth;
  context.save();
  context.fillStyle = context.strokeStyle;
  forEachMark(context, batch, "fillStyle", (index) => {
    const radius = (batch.sizes?.[index] ?? weight) / 2;
    context.beginPath();
    context.arc(values[index * stride], values[index * stride + 1], radius, 0, 2 * Math.PI);
    context.fill();
  });
  context.restore();
}

/** `drawLines` on a 2D canvas. */
export function drawCanvasLines(target: object, batch: Batch): void {
  const context = contextOf(target);
  const isPlain = context.lineCap === "round" && !context.getLineDash?.().length;
  if (isPlain && drawThroughLayer(target, batch)) return;
  context.save();
  forEachMark(context, batch, "strokeStyle", (index) => {
    if (batch.sizes) context.lineWidth = batch.sizes[index];
    context.beginPath();
    for (const { values, stride, offset } of [batch.positions, batch.others!]) {
      context.lineTo(values[offset + index * stride], values[offset + index * stride + 1]);
    }
    context.stroke();
  });
  context.restore();
}

/** `drawInstances` on a 2D canvas. */
export function drawCanvasInstances(target: object, shape: Outline | Sprite, batch: Batch): void {
  const context = contextOf(target);
  const { hasFill, hasStroke } = paintsOf(target);
  const { positions, others: directions, sizes } = batch;
  context.save();
  forEachMark(context, batch, "fillStyle", (index) => {
    const x = positions.values[index * positions.stride];
    const y = positions.values[index * positions.stride + 1];
    const alongX = directions?.values[index * directions.stride] ?? 1;
    const alongY = directions?.values[index * directions.stride + 1] ?? 0;
    const length = Math.sqrt(alongX * alongX + alongY * alongY);
    const size = sizes?.[index] ?? 1;
    const cosine = length > 0 ? (size * alongX) / length : size;
    const sine = length > 0 ? (size * alongY) / length : 0;
    // A canvas would pass over the transform, and draw at the origin.
    if (!Number.isFinite(x + y + cosine + sine)) return;
    if (shape.kind === "sprite") {
      const { picture, width, height } = shape;
      context.save();
      context.transform(cosine, sine, -sine, cosine, x, y);
      context.drawImage(picture, -width / 2, -height / 2, width, height);
      return context.restore();
    }
    context.beginPath();
    for (const [across, down] of shape.corners) {
      context.lineTo(x + cosine * across - sine * down, y + sine * across + cosine * down);
    }
    context.closePath();
    if (hasFill) context.fill();
    if (hasStroke) context.stroke();
  });
  context.restore();
}
