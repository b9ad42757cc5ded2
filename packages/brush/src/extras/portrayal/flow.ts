// Which way the forms of a picture run, from its smoothed structure tensor.
import type { Noise2D } from "@p5-atelier/core";
import { lengthOf } from "../../engine/geometry/numbers";
import { blurred, createPlane, type Plane } from "./picture";

/** Edges that are fainter than this, per brush width, give way to the hand's own slant. */
const FAINT = 0.018;

/** Gives a unit direction along the forms at a pixel. Its sign means nothing. */
export type Flow = (column: number, row: number) => [x: number, y: number];

/** `size` is the brush's width in the picture's pixels. */
export function flowOf({ width, height, values }: Plane, size: number, noise: Noise2D): Flow {
  // Doubling each gradient's angle lets opposite ones add up.
  const doubled = createPlane(width, height, 2);
  for (let row = 1; row < height - 1; row++) {
    for (let pixel = row * width + 1; pixel < (row + 1) * width - 1; pixel++) {
      for (let index = 4 * pixel; index < 4 * pixel + 4; index++) {
        const x = (size * (values[index + 4] - values[index - 4])) / 2;
        const y = (size * (values[index + 4 * width] - values[index - 4 * width])) / 2;
        doubled.values[2 * pixel] += x * x - y * y;
        doubled.values[2 * pixel + 1] += 2 * x * y;
      }
    }
  }
  const smooth = blurred(doubled, Math.max(2, 0.8 * size)).values;
  const side = Math.max(width, height);
  return (column, row) => {
    const slant = 0.6 + 1.6 * noise((4 * column) / side, (4 * row) / side);
    const x = smooth[2 * (row * width + column)] - FAINT * FAINT * 3;
    const y = smooth[2 * (row * width + column) + 1] + FAINT * FAINT * 3 * slant;
    // Halving the angle of the opposite vector gives the direction at right angles to the gradient.
    const length = lengthOf(x, y);
    const [alongX, alongY] = x > 0 ? [-y, length + x] : [length - x, -y];
    const along = lengthOf(alongX, alongY);
    return along > 0 ? [alongX / along, alongY / along] : [1, 0];
  };
}
