// A pencil's tone depends on the pixels it was drawn on, since no dot is smaller than one. At
// another scale, each dot keeps the ink that it had there, and is crumbled if there is room.
import { clamp } from "../geometry/numbers";
import { between, limit, plus, scale } from "./arithmetic";
import { GOLDEN, hash } from "./chance";
import { inkOf, paintDots } from "./dots";
import { divide, LANES, loadFloats, max, min, multiply, root, splat, storeFloats } from "./lanes";
import {
  BATCH,
  DOT_COLUMN,
  DOT_OPACITY,
  DOT_RADIUS,
  DOT_ROW,
  DOT_SEEDS,
  DOT_X,
  DOT_Y,
  DOTS,
  GRAINS,
} from "./layout";
import { readFloat, readInt, times, toInt, wrapToInt, writeFloat, type Int } from "./memory";

/** A grain narrower than about two pixels would only blur. */
const SMALLEST_GRAIN: number = 3;

/** Unlike its place in the mask, a dot's size and opacity are the same in every band. */
export function grainSeed(radius: number, opacity: number): Int {
  return hash(wrapToInt(radius * 65536 + times(toInt(opacity * 0x1000000), GOLDEN)), 0);
}

/** Gives each dot the opacity that it has when enlarged, and its area in place of its radius. */
function enlarge(count: Int, enlargement: number): void {
  const leastInk = inkOf(splat(0));
  for (let dot = DOTS; dot < DOTS + 4 * count; dot += 4 * LANES) {
    const ink = inkOf(scale(loadFloats(dot + DOT_RADIUS), 1 / enlargement));
    // A speck was spread thinly over its pixel, and mixing is not linear in coverage.
    const thinning = between(
      splat(1),
      limit(scale(ink, 1.25), 0, 1),
      splat(clamp(enlargement - 1, 0, 1)),
    );
    const area = divide(scale(ink, enlargement * enlargement), thinning);
    const share = multiply(thinning, min(divide(area, leastInk), splat(1)));
    storeFloats(dot + DOT_RADIUS, area);
    storeFloats(dot + DOT_OPACITY, multiply(loadFloats(dot + DOT_OPACITY), share));
  }
}

/** Paints grains that have their area in place of their radius. */
function paintByArea(count: Int): void {
  for (let grain = GRAINS; grain < GRAINS + 4 * count; grain += 4 * LANES) {
    // The inverse of `inkOf`.
    const core = plus(scale(loadFloats(grain + DOT_RADIUS), 1 / Math.PI), -0.025);
    storeFloats(grain + DOT_RADIUS, plus(root(max(core, splat(0))), 0.1));
  }
  paintDots(GRAINS, count);
}

/** Paints `count` dots on pixels that are `enlargement` times finer than the original's. */
export function paintGrains(count: Int, enlargement: number, mostGrains: Int): void {
  enlarge(count, enlargement);
  let grains = 0;
  for (let offset = 0; offset < 4 * count; offset += 4) {
    const dot = DOTS + offset;
    const opacity = readFloat(dot + DOT_OPACITY);
    if (opacity === 0) continue;
    const area = readFloat(dot + DOT_RADIUS);
    const pieces = toInt(clamp(area / SMALLEST_GRAIN, 1, mostGrains));
    const spread: number = pieces > 1 ? Math.sqrt(area / Math.PI) / 128 : 0;
    for (let piece = 0; piece < pieces; piece++) {
      const bits = hash(readInt(DOT_SEEDS + offset), piece);
      // A little over an equal share, because grains overlap.
      const share: number = pieces > 1 ? 0.5 + (1.2 * (bits & 255)) / 255 : 1;
      const grain = GRAINS + 4 * grains++;
      writeFloat(grain + DOT_COLUMN, readFloat(dot + DOT_COLUMN));
      writeFloat(grain + DOT_ROW, readFloat(dot + DOT_ROW));
      writeFloat(grain + DOT_X, readFloat(dot + DOT_X) + spread * (bits >> 24));
      writeFloat(grain + DOT_Y, readFloat(dot + DOT_Y) + spread * ((bits << 8) >> 24));
      writeFloat(grain + DOT_RADIUS, (area * share) / pieces);
      writeFloat(grain + DOT_OPACITY, opacity);
    }
    if (grains < BATCH) continue;
    paintByArea(grains);
    grains = 0;
  }
  paintByArea(grains);
}
