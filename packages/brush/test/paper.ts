// The standalone API on bare pixels, with the origin at the top-left corner.
import * as brush from "../src/standalone";
import { useSheet } from "../src/hosts/standalone/canvas";
import { enterStandalone, StandaloneHost } from "../src/hosts/standalone/host";
import { plainColor } from "../src/api/plain-color";
import { Easel } from "../src/engine/surface/easel";
import { PixelSurface } from "../src/engine/surface/pixels";

export { brush };

export function newPaper({ width = 200, height = width, density = 1, ground = 0xffffffff } = {}) {
  const surface = new PixelSurface(width * density, height * density);
  const easel = new Easel(surface);
  surface.pixels.fill(ground);
  const host = enterStandalone(new StandaloneHost({ color: plainColor }));
  useSheet({
    density,
    size: () => [surface.width, surface.height],
    easel: () => easel,
    clear() {},
  });
  host.transform = [1, 0, 0, 1, -width / 2, -height / 2];
  const marks = [];
  host.state.listeners.add((painted) => marks.push(...painted));
  brush.angleMode(brush.DEGREES);
  brush.seed(1);
  brush.noiseSeed(1);

  const bytes = () => (host.flush(), surface.bytes);
  const at = (x, y) => [
    ...bytes()
      .subarray(4 * (y * surface.width + x))
      .subarray(0, 4),
  ];
  /** Mean darkness in a rectangle of pixels, from 0 (white) to 1 (black). */
  const tone = (left = 0, top = 0, right = surface.width, bottom = surface.height) => {
    const all = bytes();
    let sum = 0;
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const index = 4 * (y * surface.width + x);
        sum += 765 - all[index] - all[index + 1] - all[index + 2];
      }
    }
    return sum / 765 / ((right - left) * (bottom - top));
  };
  /** The box around every pixel that has changed. */
  const extent = () => {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    host.flush();
    surface.pixels.forEach((pixel, index) => {
      if (pixel === (ground | 0)) return;
      const [x, y] = [index % surface.width, Math.floor(index / surface.width)];
      box.splice(
        0,
        4,
        Math.min(box[0], x),
        Math.min(box[1], y),
        Math.max(box[2], x + 1),
        Math.max(box[3], y + 1),
      );
    });
    return box;
  };
  const copy = () => Buffer.from(bytes());
  return { marks, at, tone, extent, copy };
}

/** A stroke's first and last points. */
export function endsOf({ path }) {
  return [path[0], path[1], path.at(-3), path.at(-2)];
}

/** The largest difference between two lists of numbers. */
export function gapBetween(first, second) {
  if (first.length !== second.length) return Infinity;
  return first.reduce((most, value, index) => Math.max(most, Math.abs(value - second[index])), 0);
}
