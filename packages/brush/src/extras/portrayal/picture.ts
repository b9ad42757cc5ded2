// A picture as the painter sees it: small, and blurred to the size of the brush.
import { describeValue, fail } from "@p5-atelier/core";
import { createScratchContext } from "../../engine/surface/scratch-canvas";

/** A p5.Image or p5.Graphics, anything that a canvas can draw, or red, green, blue and alpha bytes. */
export type PictureSource =
  | { readonly width: number; readonly height: number }
  | { readonly elt: unknown }
  | CanvasImageSource;

/** Some floats for each pixel, row by row. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly values: Float32Array;
}

interface Bytes {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** All that may be found on a source. */
interface Loose extends Partial<Bytes> {
  readonly canvas?: CanvasImageSource;
  readonly elt?: CanvasImageSource;
  readonly pixels?: ArrayLike<number>;
  readonly videoWidth?: number;
  readonly videoHeight?: number;
  get?(): unknown;
}

export function createPlane(width: number, height: number, channels: number): Plane {
  return { width, height, channels, values: new Float32Array(width * height * channels) };
}

function bytesOf(where: string, source: Loose, side: number): Bytes {
  const drawable = source.canvas ?? source.elt;
  const data = source.data ?? source.pixels;
  if (!drawable && typeof source.get === "function")
    return bytesOf(where, source.get() as Loose, side);
  const sized = (drawable ?? source) as Loose;
  const [width, height] = [
    sized.videoWidth ?? sized.width ?? 0,
    sized.videoHeight ?? sized.height ?? 0,
  ];
  if (!(width >= 1 && height >= 1)) fail(where, "this picture is empty. Has it finished loading?");
  if (!drawable && data) {
    if (data.length === 4 * width * height) return { width, height, data };
    fail(
      where,
      `${width} × ${height} pixels need ${4 * width * height} bytes; got ${data.length}.`,
    );
  }
  try {
    const zoom = Math.min(1, (3 * side) / Math.max(width, height));
    const [across, down] = [Math.ceil(width * zoom), Math.ceil(height * zoom)];
    const context = createScratchContext(across, down);
    context.imageSmoothingQuality = "high";
    context.drawImage(sized as CanvasImageSource, 0, 0, across, down);
    return context.getImageData(0, 0, across, down);
  } catch (error) {
    return fail(where, "cannot read this picture. Is it from another site, without CORS?", error);
  }
}

/** Red, green and blue from 0 to 1, times alpha, and then alpha. The longer side is `side`. */
export function readPicture(where: string, source: PictureSource, side: number): Plane {
  if (source instanceof Promise)
    fail(where, "this picture is still loading. Put await before loadImage.");
  if (typeof source !== "object" || source === null || !("width" in source || "elt" in source)) {
    fail(
      where,
      `expected a p5.Image, a p5.Graphics, a canvas or ImageData; got ${describeValue(source)}.`,
    );
  }
  const { width, height, data } = bytesOf(where, source as Loose, side);
  const zoom = side / Math.max(width, height);
  const plane = createPlane(
    Math.max(1, Math.round(width * zoom)),
    Math.max(1, Math.round(height * zoom)),
    4,
  );
  const { values } = plane;
  const range = (index: number, from: number, to: number): [number, number] => {
    const first = Math.floor((index * from) / to);
    return [first, Math.max(first + 1, Math.floor(((index + 1) * from) / to))];
  };
  const columns = Array.from({ length: plane.width }, (_, column) =>
    range(column, width, plane.width),
  );
  for (let row = 0, target = 0; row < plane.height; row++) {
    const [top, bottom] = range(row, height, plane.height);
    for (const [left, right] of columns) {
      const weight = 1 / (255 * (right - left) * (bottom - top));
      for (let y = top; y < bottom; y++) {
        for (let byte = 4 * (y * width + left); byte < 4 * (y * width + right); byte += 4) {
          const alpha = weight * data[byte + 3];
          for (let channel = 0; channel < 3; channel++)
            values[target + channel] += (alpha * data[byte + channel]) / 255;
          values[target + 3] += alpha;
        }
      }
      target += 4;
    }
  }
  return plane;
}

/** Averages along each row, and turns the plane on its side. */
function blurAndTurn({ width, height, channels, values }: Plane, radius: number): Plane {
  const turned = createPlane(height, width, channels);
  for (let line = 0; line < height * channels; line++) {
    const [row, channel] = [Math.floor(line / channels), line % channels];
    const first = row * width * channels + channel;
    let sum = 0;
    for (let column = -radius; column < width; column++) {
      if (column + radius < width) sum += values[first + (column + radius) * channels];
      if (column > radius) sum -= values[first + (column - radius - 1) * channels];
      if (column < 0) continue;
      const count = Math.min(width - 1, column + radius) - Math.max(0, column - radius) + 1;
      turned.values[(column * height + row) * channels + channel] = sum / count;
    }
  }
  return turned;
}

/** Two box blurs, which are near enough to a bell. */
export function blurred(plane: Plane, radius: number): Plane {
  const whole = Math.round(radius);
  return whole < 1 ? plane : [0, 1, 2, 3].reduce((last) => blurAndTurn(last, whole), plane);
}
