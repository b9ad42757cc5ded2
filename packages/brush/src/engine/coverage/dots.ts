// Pencils, charcoal and spray: clouds of small round dots.
import { FULL_TURN } from "../geometry/numbers";
import type { StrokeMark } from "../marks/types";
import { chance, hash, normal } from "./chance";
import { pixelAt, type Mask, type View } from "./mask";
import { LIGHTEST_PRESSURE, reachOf } from "./reach";
import { STEP_SIZE, strokeOpacity, walk } from "./walk";

/** Numbers per dot: x, y, radius and opacity. */
export const DOT_SIZE = 4;
const batch = new Float64Array(1024 * DOT_SIZE);

/** A dot with a radius under this many pixels inks one pixel, which keeps the grain crisp. */
const SPECK_RADIUS = 0.6;
/** The width of a larger dot's soft edge, in pixels. */
const EDGE = 0.7;

/** The ink in a dot, in pixels. Even the smallest leaves some, as graphite catches on paper. */
export function inkOf(radius: number): number {
  const core = Math.max(radius, 0.5) - 0.1;
  return Math.PI * (core * core + 0.025);
}

/** Paints the first `end` numbers of a batch of dots. */
export function paintDots(mask: Mask, dots: Float64Array, end: number): void {
  const { width, height } = mask;
  for (let index = 0; index < end; index += DOT_SIZE) {
    const x = dots[index];
    const y = dots[index + 1];
    const radius = dots[index + 2];
    const opacity = dots[index + 3];
    if (radius < SPECK_RADIUS) {
      if (!(x >= 0 && y >= 0 && x < width && y < height)) continue;
      // A speck near the middle of its pixel leaves more than one near a corner.
      const offsetX = x - (x | 0) - 0.5;
      const offsetY = y - (y | 0) - 0.5;
      const centring = 1.3 - 1.8 * (offsetX * offsetX + offsetY * offsetY);
      mask.add(x | 0, y | 0, Math.min(1, inkOf(radius) * centring) * opacity);
      continue;
    }
    // Coverage falls linearly with the squared distance, which needs no square root per pixel.
    const outerSquared = inkOf(radius) / Math.PI + radius * EDGE;
    const outer = Math.sqrt(outerSquared);
    const falloff = opacity / (2 * radius * EDGE);
    const left = pixelAt(x - outer, width);
    const right = pixelAt(x + outer, width);
    const bottom = pixelAt(y + outer, height);
    for (let row = pixelAt(y - outer, height); row < bottom; row++) {
      const room = outerSquared - (row + 0.5 - y) * (row + 0.5 - y);
      for (let column = left; column < right; column++) {
        const amount = (room - (column + 0.5 - x) * (column + 0.5 - x)) * falloff;
        if (amount > 0) mask.add(column, row, amount < opacity ? amount : opacity);
      }
    }
  }
}

/** Paints a stroke of a "default" brush: at most one dot a step, scattered across the line. */
export function paintPencil(
  mark: StrokeMark,
  mask: Mask,
  view: View,
  paint: typeof paintDots = paintDots,
): void {
  const { brush, seed } = mark;
  const { grain, sharpness } = brush;
  const size = mark.weight * mark.scale * view.density;
  const radius = (brush.weight * size) / 2;
  const scatter = brush.scatter * size;
  const opacity = strokeOpacity(mark);
  const reach = (reachOf(mark).distance + 1) * view.density + 2;

  walk(mark, mask, view, brush.spacing * mark.scale, reach, (steps, end) => {
    let count = 0;
    for (let index = 0; index < end; index += STEP_SIZE) {
      const pressure = steps[index + 4];
      const bits = hash(seed, steps[index + 5]);
      const shape = hash(bits, 1);
      const fuzz = normal(hash(bits, 2)) / Math.max(pressure, LIGHTEST_PRESSURE);
      const spread = scatter * (sharpness + (1 - sharpness) * fuzz);
      const across = (spread * (bits >> 16)) / 32768;
      const along = (0.3 * spread * (shape >> 16)) / 32768;
      const strength = Math.max(0.9, pressure) * (0.75 + (0.35 / 255) * (shape & 255));
      batch[count] = steps[index] + along * steps[index + 2] - across * steps[index + 3];
      batch[count + 1] = steps[index + 1] + along * steps[index + 3] + across * steps[index + 2];
      batch[count + 2] = radius * pressure * pressure * (0.85 + (0.3 / 255) * ((shape >> 8) & 255));
      batch[count + 3] = Math.min(1, opacity * strength);
      // Working out every dot and keeping some is faster than a branch that cannot be predicted.
      count += DOT_SIZE * Number((bits & 65535) < grain * pressure * 65536);
    }
    paint(mask, batch, count);
  });
}

/** Paints a stroke of a "spray" brush: a puff of fine dots at every step. */
export function paintSpray(
  mark: StrokeMark,
  mask: Mask,
  view: View,
  paint: typeof paintDots = paintDots,
): void {
  const { brush, seed } = mark;
  const size = mark.scale * view.density;
  const scatter = brush.scatter * mark.weight * size;
  const opacity = Math.min(1, strokeOpacity(mark));
  const reach = (reachOf(mark).distance + 1) * view.density + 2;

  walk(mark, mask, view, brush.spacing * mark.scale, reach, (steps, end) => {
    let count = 0;
    for (let index = 0; index < end; index += STEP_SIZE) {
      const pressure = steps[index + 4];
      const puff = hash(seed, steps[index + 5]);
      const spread = scatter * (pressure + normal(puff) / 3);
      for (let left = Math.ceil(brush.grain / Math.max(pressure, LIGHTEST_PRESSURE)); left--;) {
        const angle = FULL_TURN * chance(puff, 2 * left);
        const distance = spread * Math.sqrt(chance(puff, 2 * left + 1));
        batch[count] = steps[index] + distance * Math.cos(angle);
        batch[count + 1] = steps[index + 1] + distance * Math.sin(angle);
        batch[count + 2] = (brush.weight * size) / 2;
        batch[count + 3] = opacity;
        count += DOT_SIZE;
        if (count === batch.length) {
          paint(mask, batch, count);
          count = 0;
        }
      }
    }
    paint(mask, batch, count);
  });
}
