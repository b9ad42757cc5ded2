import type { Rgba } from "@p5-atelier/core";
import { areaOf, type Bounds } from "../geometry/bounds";
import { packInk, type GlazeStack } from "../pigment/glazes";
import { copyPixels, patchOf, type Patch } from "../pigment/patch";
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

  private get whole(): Patch {
    return { pixels: this.pixels, origin: 0, stride: this.width };
  }

  apply(stack: GlazeStack): void {
    stack.mixInto(this.whole);
  }

  read(bounds: Bounds): Int32Array {
    const copy = new Int32Array(areaOf(bounds));
    copyPixels(this.whole, patchOf(copy, bounds), bounds);
    return copy;
  }

  write(bounds: Bounds, pixels: Int32Array): void {
    copyPixels(patchOf(pixels, bounds), this.whole, bounds);
  }
}

/** A colour as a packed pixel with straight alpha. */
export function packPixel(color: Rgba): number {
  return color[3] === 0 ? 0 : packInk(color) | ((255 * color[3] + 0.5) << 24);
}
