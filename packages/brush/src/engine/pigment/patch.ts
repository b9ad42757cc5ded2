import type { Bounds } from "../geometry/bounds";

/** Packed pixels of part of a surface. Pixel x, y is at `origin + y × stride + x`. */
export interface Patch {
  readonly pixels: Int32Array;
  readonly origin: number;
  /** Negative where the rows run upwards, as in WebGL. */
  readonly stride: number;
}

/** A patch whose pixels are those of `bounds`, row by row. */
export function patchOf(pixels: Int32Array, { left, top, right }: Bounds): Patch {
  const stride = right - left;
  return { pixels, origin: -top * stride - left, stride };
}

/** Both patches must hold all of `bounds`. */
export function copyPixels(from: Patch, to: Patch, { left, top, right, bottom }: Bounds): void {
  for (let y = top; y < bottom; y++) {
    const start = from.origin + y * from.stride;
    to.pixels.set(
      from.pixels.subarray(start + left, start + right),
      to.origin + y * to.stride + left,
    );
  }
}

/** Scales a pixel's colour channels, to convert to or from premultiplied alpha. */
export function scaleColor(pixel: number, factor: number): number {
  return (
    (pixel & 0xff000000) |
    Math.min(255, (pixel & 255) * factor + 0.5) |
    (Math.min(255, ((pixel >> 8) & 255) * factor + 0.5) << 8) |
    (Math.min(255, ((pixel >> 16) & 255) * factor + 0.5) << 16)
  );
}
