// Markers and tips: one wet dab at every step.
import { FULL_TURN } from "../geometry/numbers";
import type { StrokeMark } from "../marks/types";
import { chance, hash, swing } from "../kernels/chance";
import { FULL } from "../kernels/cells";
import type { Mask, View } from "./mask";
import { reachOf } from "./reach";
import { tipStamper } from "./tips";
import { endSteps, strokeOpacity, walk, type Step } from "./walk";

/** One touch of a marker or tip, in pixels. */
export interface Dab {
  x: number;
  y: number;
  diameter: number;
  /** Radians, clockwise. */
  angle: number;
  opacity: number;
  /** The width of a round dab's soft edge. */
  softness: number;
  /** The most coverage that dabs of this strength build up to, from 0 to `FULL`. */
  ceiling: number;
}

function stampDisc(mask: Mask, dab: Dab): void {
  const { x, y, softness, ceiling } = dab;
  const radius = Math.max(0.5, dab.diameter / 2);
  const outer = radius + softness / 2;
  const innerSquared = Math.max(0, radius - softness / 2) ** 2;
  const falloff = dab.opacity / (outer * outer - innerSquared);
  mask.kernels.paintDisc(x, y, outer, falloff, dab.opacity, ceiling);
}

/** Pale ink soaks the paper long before it covers it, so going over a stroke adds little. */
function ceilingFor(opacity: number): number {
  return (FULL * Math.max(0.2, 1 - 0.44 / (255 * opacity))) | 0;
}

/** Paints a stroke of a "marker", "custom" or "image" brush. */
export function paintDabs(mark: StrokeMark, mask: Mask, view: View): void {
  const { brush, seed } = mark;
  const { tip } = brush;
  const size = mark.weight * mark.scale * view.density;
  const jitter = brush.scatter * size;
  // In 1.x a heavy stroke is as much paler as it is wider, and pressure changes only its width.
  const isFirstDialect = brush.dialect === 1;
  const opacity = strokeOpacity(mark) / Math.min(mark.weight, isFirstDialect ? Infinity : 1.3);

  // Dabs much closer than their size sweep out a smooth band. Fewer, stronger dabs give the same
  // band, with the jitter averaged into a soft edge.
  const stride = brush.spacing * mark.scale * view.density;
  const tipShare = isFirstDialect ? 1 / 24 : 0;
  const coarsest = Math.max(0.5, brush.weight * size * (tip ? tipShare : 1 / 16));
  const isDense = coarsest > 3 * stride && !(tip && brush.rotate === "random");
  const merged = isDense ? Math.floor(coarsest / stride) : 1;
  const blurs = isDense && !tip;
  const softness = blurs ? Math.max(1, coarsest, 2 * jitter) : 1;
  const dab: Dab = { x: 0, y: 0, diameter: 0, angle: 0, opacity: 0, softness, ceiling: 0 };
  const stampTip = tip && tipStamper(mask, tip);

  /** Stamps what `count` dabs at a step would leave, at a share of the size. */
  const stamp = (step: Readonly<Step>, count: number, share: number): void => {
    const { pressure } = step;
    const bits = hash(seed, step.count);
    const single = Math.min(1, opacity * (isFirstDialect ? 1 : Math.max(0.8, pressure)));
    dab.x = step.x + (blurs ? 0 : jitter * swing(bits, 0));
    dab.y = step.y + (blurs ? 0 : jitter * swing(bits, 1));
    dab.diameter = brush.weight * size * pressure * share;
    dab.opacity = 1 - (1 - single) ** count;
    dab.ceiling = ceilingFor(share < 1 ? dab.opacity : single);
    if (!(dab.diameter > 0)) return;
    if (!stampTip) return stampDisc(mask, dab);
    if (brush.rotate === "natural") dab.angle = Math.atan2(step.headingY, step.headingX);
    if (brush.rotate === "random") dab.angle = FULL_TURN * chance(bits, share * 10 + 2);
    stampTip(dab);
  };

  const reach = reachOf(mark).distance * view.density + softness + 2;
  walk(mark, mask, view, brush.spacing * mark.scale * merged, reach, (step) =>
    stamp(step, merged, 1),
  );

  if (!brush.markerTip) return;
  // Ink pools where the tip rests, most of all under its middle.
  const [rings, strength, parts] = isFirstDialect ? [4, 1.34, 5] : tip ? [4, 2, 10] : [9, 8, 10];
  for (const end of endSteps(mark, mask, view)) {
    const { x, y } = end;
    if (x < -reach || y < -reach || x > mask.width + reach || y > mask.height + reach) continue;
    for (let ring = 1; ring <= rings; ring++) stamp(end, strength, ring / parts);
  }
}
