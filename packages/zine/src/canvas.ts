import type { Size } from "./geometry";

/** iOS draws nothing on a canvas with more pixels than this. */
const MOST_CANVAS_PIXELS = 16_777_216;
const LONGEST_CANVAS_SIDE = 16_384;

/** The largest factor by which `size` can be scaled and still fit on a canvas in every browser. */
export function largestScale({ width, height }: Size): number {
  return Math.min(
    Math.sqrt(MOST_CANVAS_PIXELS / (width * height)),
    LONGEST_CANVAS_SIDE / Math.max(width, height),
  );
}

/** Gives a canvas a size in whole pixels, and clears it and its state. */
export function resetCanvas(canvas: HTMLCanvasElement, { width, height }: Size): void {
  // Otherwise the new width with the old height could be over the limit for a moment.
  canvas.height = 0;
  canvas.width = Math.max(1, Math.round(width));
  canvas.height = Math.max(1, Math.round(height));
}

/** Frees a canvas's pixels now, which Safari otherwise puts off until it has run out. */
export function releaseCanvas(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

/** The 2D context of a canvas. One that `isForReading` stays in main memory. */
export function contextOf(
  canvas: HTMLCanvasElement,
  isForReading = false,
): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", { willReadFrequently: isForReading });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  return context;
}
