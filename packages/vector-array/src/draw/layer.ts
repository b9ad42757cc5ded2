// Paints many small marks on a layer, and lays that on the canvas at once. A canvas takes
// microseconds for each call, far longer than a small mark's few pixels take in assembly/raster/.
import { createWasmLoader, type Affine, type Rgba } from "@p5-atelier/core";
import { instantiate, type Arena } from "../bulk/arena";
import { bulkBounds } from "../bulk/operations";
import { viewAs } from "../vector-size";
import type { Batch, Column } from "./batch";
import { KERNELS_BASE64 } from "./compiled-kernels";

/** How a batch meets the canvas. */
export interface Pen {
  /** From the sketch's units to the canvas's pixels. It stretches equally in all directions. */
  transform: Affine;
  scale: number;
  weight: number;
  color: Rgba;
}

/** A rectangle of pixels. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

type RasterKernels = Record<
  "paintPoints" | "paintLines" | "resolveOneColor" | "resolveColors",
  (...args: number[]) => void
>;

/** Marks copied in at a time, and the room for each of their four columns. */
const MARKS_AT_ONCE = 4096;
const COLUMN_BYTES = 131_072;
const FIRST_COLUMN = 128;
const LAYER = 655_360;
const SPARE_PIXELS = 4;
/** A pixel has up to four 16-bit levels in the layer, and four bytes in the image that follows. */
const LAYER_BYTES = 8;
const IMAGE_BYTES = 4;

const rasterModule = /* @__PURE__ */ createWasmLoader(KERNELS_BASE64);
let workspace: { arena: Arena<RasterKernels>; pixels: number } | undefined;
let sheet: CanvasRenderingContext2D | undefined;

function boundsOf({ values, size }: Column): number[][] {
  const corners = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  const vectors = viewAs(values as Float32Array<ArrayBuffer>, size as 2 | 3, values.length / size);
  bulkBounds(corners[0], corners[1], vectors);
  return corners;
}

/** The part of the canvas that a batch can touch, if its marks are up to `widest` pixels wide. */
export function boxOf(
  { positions, others }: Batch,
  pen: Pen,
  widest: number,
  canvas: HTMLCanvasElement,
): Box {
  const extremes = [positions, others].flatMap((column) => (column ? boundsOf(column) : []));
  const [a, b, c, d, e, f] = pen.transform;
  const span = (byX: number, byY: number, shift: number, most: number): number[] => {
    const places = extremes.flatMap(([x]) => extremes.map(([, y]) => byX * x + byY * y + shift));
    // An infinite coordinate gives NaN here, and then the whole canvas is taken.
    const first = Math.max(0, Math.floor(Math.min(...places) - widest / 2 - 1) || 0);
    const last = Math.ceil(Math.max(...places) + widest / 2 + 1);
    return [first, (last < most ? last : most) - first];
  };
  const [[left, width], [top, height]] = [
    span(a, c, e, canvas.width),
    span(b, d, f, canvas.height),
  ];
  return { left, top, width, height };
}

function workspaceFor(pixels: number): typeof workspace {
  if (workspace && workspace.pixels >= pixels) return workspace;
  // With room to grow, since a cloud that spreads needs a little more in each frame.
  const room = 4 * Math.ceil(pixels / 2);
  const arena = instantiate<RasterKernels>(
    rasterModule(),
    LAYER + room * (LAYER_BYTES + IMAGE_BYTES),
  );
  return arena && (workspace = { arena, pixels: room });
}

function paintMarks(
  { floats, kernels }: Arena<RasterKernels>,
  { count, positions, others, sizes, colors }: Batch,
): void {
  const { paintLines, paintPoints } = kernels;
  const columns = [positions, others, sizes && { values: sizes, stride: 1, offset: 0 }, colors];
  for (let first = 0; first < count; first += MARKS_AT_ONCE) {
    const marks = Math.min(MARKS_AT_ONCE, count - first);
    const addresses = columns.map((column, index) => {
      if (!column) return 0;
      const address = FIRST_COLUMN + index * COLUMN_BYTES;
      floats.set(
        column.values.subarray(first * column.stride, (first + marks) * column.stride),
        address / 4,
      );
      return address + 4 * column.offset;
    });
    const strides = [positions.stride, others?.stride ?? 0, colors?.size ?? 0];
    (others ? paintLines : paintPoints)(LAYER, ...addresses, marks, ...strides);
  }
}

function layDown(
  context: CanvasRenderingContext2D,
  image: ImageData,
  { left, top, width, height }: Box,
): void {
  sheet ??= document.createElement("canvas").getContext("2d")!;
  if (sheet.canvas.width < width) sheet.canvas.width = width;
  if (sheet.canvas.height < height) sheet.canvas.height = height;
  sheet.putImageData(image, 0, 0);
  context.save();
  context.resetTransform();
  // It has been applied to each mark.
  context.globalAlpha = 1;
  context.drawImage(sheet.canvas, 0, 0, width, height, left, top, width, height);
  context.restore();
}

/**
 * Draws points, or lines if the batch has ends, through the canvas's clip and blend mode. Returns
 * false where WebAssembly cannot be had.
 */
export function drawAsLayer(
  context: CanvasRenderingContext2D,
  batch: Batch,
  pen: Pen,
  box: Box,
): boolean {
  const rowLength = box.width + SPARE_PIXELS;
  const pixels = rowLength * box.height;
  const space = workspaceFor(pixels);
  if (!space) return false;
  const { arena } = space;
  const [a, b, c, d, e, f] = pen.transform;
  // Added light fills each channel at its own pace, so even one ink needs all four.
  const adds = context.globalCompositeOperation === "lighter";
  const channels = batch.colors || adds ? 4 : 1;
  arena.args.set([
    ...[a, b, c, d, e - box.left, f - box.top, pen.weight, pen.scale],
    ...pen.color.map((channel) => 255 * channel),
    ...[context.globalAlpha, Number(adds), box.width, box.height, channels],
  ]);
  paintMarks(arena, batch);
  const { resolveColors, resolveOneColor } = arena.kernels;
  const address = LAYER + space.pixels * LAYER_BYTES;
  (channels === 4 ? resolveColors : resolveOneColor)(address, LAYER, pixels);
  const bytes = new Uint8ClampedArray(arena.floats.buffer, address, pixels * IMAGE_BYTES);
  layDown(context, new ImageData(bytes, rowLength), box);
  return true;
}
