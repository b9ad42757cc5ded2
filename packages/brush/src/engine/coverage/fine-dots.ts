// The pencils and spray of p5.brush 1.x. A heavier stroke has more dots, spread wider, and never
// larger ones. A dot smaller than a pixel is faint in proportion.
import { FULL_TURN } from "../geometry/numbers";
import type { StrokeMark } from "../marks/types";
import { chance, hash, normal, swing } from "../kernels/chance";
import { LIGHTEST_PRESSURE } from "../kernels/pencil";
import { DotBatch } from "./dot-batch";
import { dotReach } from "./dots";
import type { Mask, View } from "./mask";
import { spacingOf } from "./reach";
import { walk } from "./walk";

/** A canvas draws a tiny circle a little smaller than it is asked to, and 1.x has that tone. */
const DOT_SHARE = 0.945;

/** Paints a pencil or spray stroke of the 1.x dialect. */
export function paintFineDots(mark: StrokeMark, mask: Mask, view: View): void {
  const { brush, seed } = mark;
  const { grain, sharpness } = brush;
  const size = mark.scale * view.density;
  const radius = (DOT_SHARE * brush.weight * size) / 2;
  const scatter = brush.scatter * mark.weight * size;
  const opacity = Math.min(1, brush.opacity / 255);
  const dots = new DotBatch(mask, mask.kernels.paintFineDots);

  const pencil = (x: number, y: number, pressure: number, bits: number): void => {
    if (chance(bits, 0) * grain * pressure < 0.4) return;
    const fuzz = (1.1 * normal(bits)) / Math.max(pressure, LIGHTEST_PRESSURE);
    const spread = scatter * (sharpness + (1 - sharpness) * fuzz);
    const dotRadius = radius * pressure * (1 + 0.15 * swing(bits, 3));
    // Dots stray further up and down than sideways, whatever the heading.
    dots.add(x + 0.7 * spread * swing(bits, 1), y + spread * swing(bits, 2), dotRadius, opacity);
  };
  const spray = (x: number, y: number, pressure: number, bits: number): void => {
    const spread = scatter * (pressure + normal(bits) / 3);
    const dotRadius = radius * (1 + 0.1 * swing(bits, -1));
    for (let left = Math.ceil(grain / Math.max(pressure, LIGHTEST_PRESSURE / 2)); left--;) {
      const angle = FULL_TURN * chance(bits, 2 * left);
      const distance = spread * Math.sqrt(chance(bits, 2 * left + 1));
      dots.add(x + distance * Math.cos(angle), y + distance * Math.sin(angle), dotRadius, opacity);
    }
  };

  const paintStep = brush.type === "spray" ? spray : pencil;
  walk(mark, mask, view, spacingOf(mark), dotReach(mark, view), ({ x, y, pressure, count }) => {
    if (pressure > 0) paintStep(x, y, pressure, hash(seed, count));
  });
  dots.paint();
}
