import type { Rgba } from "@p5-atelier/core";
import type { Bounds } from "../geometry/bounds";
import { applyGlazes } from "../pigment/apply";
import { packInk, type GlazeStack } from "../pigment/glazes";
import type { Surface } from "./surface";

/** Bare pixels with straight alpha, for Node and workers. It starts transparent. */
export class PixelSurface implements Surface {
  readonly pixels: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Int32Array(width * height);
  }

  /** The same memory as red, green, blue and alpha bytes. */
  get bytes(): Uint8ClampedArray {
    return new Uint8ClampedArray(this.pixels.buffer);
  }

  apply(stack: GlazeStack): void {
    applyGlazes(stack, {
      pixels: this.pixels,
      origin: 0,
      stride: this.width,
      premultiplied: false,
    });
  }

  read({ left, top, right, bottom }: Bounds): Int32Array {
    const copy = new Int32Array((right - left) * (bottom - top));
    for (let row = top; row < bottom; row++) {
      const start = row * this.width;
      copy.set(this.pixels.subarray(start + left, start + right), (row - top) * (right - left));
    }
    return copy;
  }

  write({ left, top, right, bottom }: Bounds, pixels: Int32Array): void {
    for (let row = top; row < bottom; row++) {
      const start = (row - top) * (right - left);
      this.pixels.set(pixels.subarray(start, start + right - left), row * this.width + left);
    }
  }
}

/** A colour as a packed pixel with straight alpha. */
export function packPixel(color: Rgba): number {
  return color[3] === 0 ? 0 : packInk(color) | ((255 * color[3] + 0.5) << 24);
}
