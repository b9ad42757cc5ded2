// A pencil's tone depends on the pixels it was drawn on, since no dot is smaller than one. At
// another scale, each dot keeps the ink that it had there, and is crumbled if there is room.
import { hash } from "../../engine/coverage/chance";
import { DOT_SIZE, inkOf, paintDots } from "../../engine/coverage/dots";
import type { Mask } from "../../engine/coverage/mask";
import { clamp, lerp } from "../../engine/geometry/numbers";

const MOST_GRAINS = 6;
/** A grain narrower than about two pixels would only blur. */
const SMALLEST_GRAIN = 3;
const grains = new Float64Array(1024 * DOT_SIZE);

/** The radius whose dot holds this much ink: the inverse of `inkOf`. */
function radiusFor(ink: number): number {
  return Math.sqrt(Math.max(0, ink / Math.PI - 0.025)) + 0.1;
}

/** A dot painter for pixels that are `enlargement` times finer than the original's. */
export function grainPainter(enlargement: number, crumbles: boolean): typeof paintDots {
  const leastInk = inkOf(0);
  return (mask: Mask, dots: Float64Array, end: number): void => {
    let count = 0;
    for (let index = 0; index < end; index += DOT_SIZE) {
      const originalInk = inkOf(dots[index + 2] / enlargement);
      // A speck was spread thinly over its pixel, and mixing is not linear in coverage.
      const thinning = lerp(1, Math.min(1, originalInk / 0.8), clamp(enlargement - 1, 0, 1));
      const area = (originalInk * enlargement * enlargement) / thinning;
      const opacity = dots[index + 3] * thinning * Math.min(1, area / leastInk);
      const pieces = crumbles ? clamp(Math.floor(area / SMALLEST_GRAIN), 1, MOST_GRAINS) : 1;
      const spread = pieces > 1 ? Math.sqrt(area / Math.PI) / 128 : 0;
      // Unlike its place in the mask, a dot's size and opacity are the same in every band.
      const seed = hash(dots[index + 2] * 65536, dots[index + 3] * 0x1000000);
      for (let piece = 0; piece < pieces; piece++) {
        const bits = hash(seed, piece);
        // A little over an equal share, because grains overlap.
        const share = pieces > 1 ? 0.5 + (1.2 * (bits & 255)) / 255 : 1;
        grains[count] = dots[index] + spread * (bits >> 24);
        grains[count + 1] = dots[index + 1] + spread * ((bits << 8) >> 24);
        grains[count + 2] = radiusFor((area * share) / pieces);
        grains[count + 3] = opacity;
        count += DOT_SIZE;
      }
      if (count + MOST_GRAINS * DOT_SIZE > grains.length) {
        paintDots(mask, grains, count);
        count = 0;
      }
    }
    paintDots(mask, grains, count);
  };
}
