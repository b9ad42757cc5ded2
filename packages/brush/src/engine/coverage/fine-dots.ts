// The pencils and spray of p5.brush 1.x. A heavier stroke has more dots, spread wider, and never
// larger ones. A dot smaller than a pixel is faint in proportion.
import { FULL_TURN } from "../geometry/numbers";
import type { StrokeMark } from "../marks/types";
import { chance, hash, normal, swing } from "./chance";
import { paintDots } from "./dots";
import type { Mask, View } from "./mask";
import { LIGHTEST_PRESSURE, reachOf, spacingOf } from "./reach";
import { STEP_SIZE, walk } from "./walk";

/** Up to this radius in pixels, a dot is shared among the four pixels around it. */
const SHARED_RADIUS = 0.7;
/** A canvas draws a tiny circle a little smaller than it is asked to, and 1.x has that tone. */
const DOT_SHARE = 0.945;
const single = new Float64Array(4);

function addIfOnMask(mask: Mask, x: number, y: number, amount: number): void {
  if (x >= 0 && y >= 0 && x < mask.width && y < mask.height) mask.add(x, y, Math.min(1, amount));
}

function paintDot(mask: Mask, x: number, y: number, radius: number, opacity: number): void {
  if (radius > SHARED_RADIUS) {
    // `paintDots` takes a tenth of a pixel off each radius.
    single[0] = x;
    single[1] = y;
    single[2] = radius + 0.1;
    single[3] = opacity;
    return paintDots(mask, single, single.length);
  }
  const ink = Math.PI * radius * radius * opacity;
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  // A small dot crosses into the next pixel only when it lies near the border.
  const steepness = 0.5 / Math.min(0.5, radius);
  const right = Math.min(1, Math.max(0, 0.5 + (x - left - 1) * steepness));
  const below = Math.min(1, Math.max(0, 0.5 + (y - top - 1) * steepness));
  addIfOnMask(mask, left, top, ink * (1 - right) * (1 - below));
  addIfOnMask(mask, left + 1, top, ink * right * (1 - below));
  addIfOnMask(mask, left, top + 1, ink * (1 - right) * below);
  addIfOnMask(mask, left + 1, top + 1, ink * right * below);
}

/** Paints a pencil or spray stroke of the 1.x dialect. */
export function paintFineDots(mark: StrokeMark, mask: Mask, view: View): void {
  const { brush, seed } = mark;
  const { grain, sharpness } = brush;
  const size = mark.scale * view.density;
  const radius = (DOT_SHARE * brush.weight * size) / 2;
  const scatter = brush.scatter * mark.weight * size;
  const opacity = Math.min(1, brush.opacity / 255);

  const pencil = (x: number, y: number, pressure: number, bits: number): void => {
    if (chance(bits, 0) * grain * pressure < 0.4) return;
    const fuzz = (1.1 * normal(bits)) / Math.max(pressure, LIGHTEST_PRESSURE);
    const spread = scatter * (sharpness + (1 - sharpness) * fuzz);
    const dotRadius = radius * pressure * (1 + 0.15 * swing(bits, 3));
    // Dots stray further up and down than sideways, whatever the heading.
    paintDot(
      mask,
      x + 0.7 * spread * swing(bits, 1),
      y + spread * swing(bits, 2),
      dotRadius,
      opacity,
    );
  };
  const spray = (x: number, y: number, pressure: number, bits: number): void => {
    const spread = scatter * (pressure + normal(bits) / 3);
    const dotRadius = radius * (1 + 0.1 * swing(bits, -1));
    for (let left = Math.ceil(grain / Math.max(pressure, LIGHTEST_PRESSURE / 2)); left--;) {
      const angle = FULL_TURN * chance(bits, 2 * left);
      const distance = spread * Math.sqrt(chance(bits, 2 * left + 1));
      paintDot(
        mask,
        x + distance * Math.cos(angle),
        y + distance * Math.sin(angle),
        dotRadius,
        opacity,
      );
    }
  };

  const paintStep = brush.type === "spray" ? spray : pencil;
  const reach = (reachOf(mark).distance + 1) * view.density + 2;
  walk(mark, mask, view, spacingOf(mark), reach, (steps, end) => {
    for (let index = 0; index < end; index += STEP_SIZE) {
      const pressure = steps[index + 4];
      if (pressure > 0)
        paintStep(steps[index], steps[index + 1], pressure, hash(seed, steps[index + 5]));
    }
  });
}
