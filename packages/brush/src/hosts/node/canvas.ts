import { warnOfUnknownOptions } from "@p5-atelier/core";
import { DEFAULT_STYLE } from "../../api/style";
import { PLAIN_MEDIUM } from "../../engine/coverage/medium";
import { IDENTITY } from "../../engine/geometry/affine";
import { encodeBand, join, PngWriter } from "../../engine/png/png";
import { readCanvasSize, useSheet } from "../standalone/canvas";
import { enterStandalone } from "../standalone/host";
import { Easel } from "../../engine/surface/easel";
import { packPixel, PixelSurface } from "../../engine/surface/pixels";
import { nodeHost } from "./host";

/** A canvas in memory. */
export interface Picture {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Red, green, blue and alpha bytes, row by row, with all waiting paint on them. */
  readonly pixels: Uint8ClampedArray;
  /** The bytes of a PNG file. */
  toPNG(): Uint8Array;
}

/**
 * Starts a transparent picture, with the origin in its middle. The style, transform, paper and
 * fields start afresh, so that each picture of an edition depends on its seeds alone. Brushes,
 * added fields and the angle mode are kept.
 */
export function createCanvas(
  width: number,
  height: number,
  options: { pixelDensity?: number } = {},
): Picture {
  warnOfUnknownOptions("brush.createCanvas", options, { pixelDensity: true });
  const { pixelDensity: density = 1 } = options;
  const size = readCanvasSize(width, height, density);
  const surface = new PixelSurface(...size);
  const easel = new Easel(surface);
  const host = enterStandalone(nodeHost);
  useSheet({
    density,
    size: () => size,
    easel: () => easel,
    clear: (color) => surface.pixels.fill(packPixel(color)),
  });

  const { state } = host;
  host.transform = IDENTITY;
  state.style = DEFAULT_STYLE;
  state.fields.clear();
  // Recordings of the last picture would otherwise be kept for the whole edition.
  state.listeners.clear();
  state.medium = PLAIN_MEDIUM;

  return {
    width: surface.width,
    height: surface.height,
    get pixels() {
      easel.flush();
      return surface.bytes;
    },
    toPNG() {
      easel.flush();
      const hasAlpha = surface.pixels.some((pixel) => pixel >>> 24 < 255);
      const writer = new PngWriter();
      const start = writer.start(surface.width, surface.height, hasAlpha, 96 * density);
      return join([
        start,
        writer.add(encodeBand(surface.pixels, surface.width, hasAlpha)),
        writer.end(),
      ]);
    },
  };
}
