// Pencils, charcoal and spray: clouds of small round dots.
import { FULL_TURN } from "../geometry/numbers";
import { chance, hash, normal } from "../kernels/chance";
import { DOTS } from "../kernels/layout";
import { LIGHTEST_PRESSURE } from "../kernels/pencil";
import type { StrokeMark } from "../marks/types";
import { DotBatch } from "./dot-batch";
import type { Mask, View } from "./mask";
import { reachOf } from "./reach";
import { strokeOpacity, walk, walkInBatches } from "./walk";

/** How dots are carried over to pixels that are finer or coarser than they were drawn on. */
export interface Regraining {
  readonly enlargement: number;
  /** The most that one dot crumbles into. */
  readonly mostGrains: number;
}

function paintDots({ kernels }: Mask, count: number, regraining?: Regraining): void {
  if (regraining) kernels.paintGrains(count, regraining.enlargement, regraining.mostGrains);
  else kernels.paintDots(DOTS, count);
}

/** How many pixels from its centre line a dotted stroke's ink can land. */
export function dotReach(mark: StrokeMark, view: View): number {
  return (reachOf(mark).distance + 1) * view.density + 2;
}

/** Paints a stroke of a "default" brush. */
export function paintPencil(
  mark: StrokeMark,
  mask: Mask,
  view: View,
  regraining?: Regraining,
): void {
  const { brush, seed } = mark;
  const { grain, sharpness } = brush;
  const size = mark.weight * mark.scale * view.density;
  const radius = (brush.weight * size) / 2;
  const scatter = brush.scatter * size;
  const opacity = strokeOpacity(mark);
  walkInBatches(mark, mask, view, brush.spacing * mark.scale, dotReach(mark, view), (count) => {
    mask.kernels.scatterPencil(count, seed, grain, sharpness, scatter, radius, opacity);
    if (regraining) mask.kernels.seedPencil(count, seed, radius, opacity);
    paintDots(mask, count, regraining);
  });
}

/** Paints a stroke of a "spray" brush: a puff of fine dots at every step. */
export function paintSpray(
  mark: StrokeMark,
  mask: Mask,
  view: View,
  regraining?: Regraining,
): void {
  const { brush, seed } = mark;
  const size = mark.scale * view.density;
  const scatter = brush.scatter * mark.weight * size;
  const radius = (brush.weight * size) / 2;
  const opacity = Math.min(1, strokeOpacity(mark));
  const dots = new DotBatch(mask, (count) => paintDots(mask, count, regraining));
  if (regraining) dots.seedAll(radius, opacity);

  walk(
    mark,
    mask,
    view,
    brush.spacing * mark.scale,
    dotReach(mark, view),
    ({ x, y, pressure, count }) => {
      const puff = hash(seed, count);
      const spread = scatter * (pressure + normal(puff) / 3);
      for (let left = Math.ceil(brush.grain / Math.max(pressure, LIGHTEST_PRESSURE)); left--;) {
        const angle = FULL_TURN * chance(puff, 2 * left);
        const distance = spread * Math.sqrt(chance(puff, 2 * left + 1));
        dots.add(x + distance * Math.cos(angle), y + distance * Math.sin(angle), radius, opacity);
      }
    },
  );
  dots.paint();
}
