// A fill of the 1.x dialect: an even body with a cloudy edge, and pale veils around it. Its outline
// has already swollen. Where p5.brush stacks two dozen polygons, this works out their sum.
import { ease, limit, linear, nudge, plus, ramp, restOf, scale } from "./arithmetic";
import { flowAt, noiseAt, noiseU, noiseV, offsetsOf, PITCH, waterAt } from "./bed";
import {
  add,
  both,
  choose,
  divide,
  isAny,
  isLess,
  LANES,
  loadFloats,
  multiply,
  splat,
  storeFloats,
  type Floats,
} from "./lanes";
import { BILLOWS, CLOUDS } from "./layout";
import { readDouble, type Int } from "./memory";

/** The share of the pigment in each of the two veils. */
const VEIL: number = 0.11;

/** Eases from 0 to 1 as the depths pass from −`blur` to `blur`. */
function soften(depths: Floats, blur: Floats): Floats {
  return ease(linear(0.5, 0.5, divide(depths, blur)));
}

/** Like `dryWashRow`. */
export function dryStainRow(
  cells: Int,
  length: Int,
  distances: Int,
  columns: Int,
  y: number,
  nearest: number,
  size: number,
  bleed: number,
  edgeScale: number,
  reach: number,
  looseness: number,
  tide: number,
  terrace: number,
  texture: number,
  border: number,
  load: number,
): void {
  const pitch = readDouble(PITCH);
  const none = splat(0);
  for (let column = 0; column < columns; column += LANES) {
    const cell = cells + 4 * column;
    const distance = loadFloats(distances + 4 * column);
    const isNear = isLess(splat(nearest), distance);
    if (!isAny(isNear)) continue;
    const x = offsetsOf(column);
    const u = noiseU(x, y);
    const v = noiseV(x, y);
    const flow = flowAt(x, y);
    const water = nudge(waterAt(u, v), 0.5, flow);
    const lobes = noiseAt(BILLOWS, 1.4 * edgeScale, u, v, 50, 0);

    const outer = scale(limit(nudge(linear(0.55, 0.3, water), 0.16, lobes), 0.1, 1.2), reach);
    const depth = add(distance, outer);
    storeFloats(cell, choose(isNear, depth, distance));
    storeFloats(cell + length, choose(isNear, scale(outer, 0.5 * looseness), none));
    const shows = both(isNear, isLess(splat(-2 * pitch), add(depth, outer)));
    if (!isAny(shows)) continue;

    const blur = linear(pitch / 2, bleed * looseness, linear(0.05, 0.35, ramp(-0.8, 1.2, water)));
    const inside = nudge(distance, 0.035 * bleed, lobes);
    const body = bleed > 0 ? soften(inside, blur) : splat(1);
    const inner = bleed > 0 ? soften(nudge(inside, 0.5, outer), blur) : splat(1);
    let pigment = nudge(linear(VEIL, VEIL, inner), 1 - 2 * VEIL, body);

    // Some layers stop short of one side, and leave it paler in steps.
    const blotches = noiseAt(CLOUDS, 2.6, v, u, 90, 0);
    const run = nudge(plus(flow, -tide), -0.045, lobes);
    const aslant = nudge(plus(run, -0.2), 0.12, water);
    const firstStep = linear(1, -0.17, ramp(-terrace, terrace, run));
    pigment = multiply(pigment, nudge(firstStep, -0.14, ramp(-terrace, terrace, aslant)));
    const thinning = linear(1, -0.11, limit(flow, -1, 1));
    pigment = multiply(pigment, nudge(thinning, 0.02 + 0.09 * texture, blotches));
    const edge = multiply(body, restOf(1, ramp(0, 0.05 * size, inside)));
    pigment = multiply(pigment, linear(1, 0.12 * border, edge));
    storeFloats(cell + 2 * length, choose(shows, scale(pigment, load), none));
  }
}
