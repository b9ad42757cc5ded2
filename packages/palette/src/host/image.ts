import { withoutChecks } from "@p5-atelier/core";
import type { ImageInput, Pixels } from "../types";
import type { HostImage, HostSketch } from "./types";

/** A p5.Image of `pixels`. Made from a dense canvas, it has that density, and so the same size. */
export function makeImage(sketch: HostSketch, pixels: Pixels, source: ImageInput): HostImage {
  return withoutChecks(sketch, () => {
    const image = sketch.createImage(pixels.width, pixels.height);
    image.loadPixels();
    image.pixels.set(pixels.data);
    image.updatePixels();
    const density =
      "pixelDensity" in source ? pixels.width / (source as unknown as Pixels).width : 1;
    if (density === 1) return image;
    // Before p5 1.9, an image has no density.
    if (image.pixelDensity) image.pixelDensity(density);
    else image.resize(pixels.width / density, pixels.height / density);
    return image;
  });
}
