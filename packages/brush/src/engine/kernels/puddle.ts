// Where the water went and where it left its pigment, worked out on a coarse grid. The effects are
// those that Curtis et al. list in "Computer-Generated Watercolor" (1997): edge darkening,
// backruns, flow and granulation. Here they are drawn from noise rather than simulated.
import { between, limit, linear, nudge, plus, ramp, scale, square } from "./arithmetic";
import { flowAt, noiseAt, noiseU, noiseV, offsetsOf, waterAt } from "./bed";
import {
  add,
  both,
  choose,
  isAny,
  isLess,
  LANES,
  loadFloats,
  max,
  multiply,
  splat,
  storeFloats,
} from "./lanes";
import { BILLOWS, CLOUDS } from "./layout";
import type { Int } from "./memory";

/**
 * Dries the row that is `y` below the shape's centre. Its `cells` are four lists of `length` bytes,
 * as coverage/bed.ts describes. Nothing shows at distances below `nearest`, or depths below
 * `shallowest`. coverage/puddle.ts works out the other figures.
 */
export function dryWashRow(
  cells: Int,
  length: Int,
  distances: Int,
  columns: Int,
  y: number,
  nearest: number,
  shallowest: number,
  size: number,
  bleed: number,
  edgeScale: number,
  rimWidth: number,
  dampness: number,
  front: number,
  frontWidth: number,
  tide: number,
  texture: number,
  bloomLevel: number,
  lifting: number,
  border: number,
  load: number,
  outlineLoad: number,
): void {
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
    const water = waterAt(u, v);

    // The edge creeps out in lobes, furthest where there was most water.
    const lobes = noiseAt(BILLOWS, edgeScale, u, v, 50, 0);
    const flood = ramp(0.5, 2.2, nudge(water, -0.4, flow));
    const creep = add(linear(0.09, 0.045, lobes), multiply(flood, linear(0.26, 0.04, lobes)));
    const depth = nudge(distance, bleed, limit(creep, 0, 0.55));
    // Elsewhere the paper was damp, and the edge is lost.
    const damp = scale(ramp(0.2, 1.6, nudge(scale(flow, 0.5), -1, water)), dampness);
    const softness = scale(square(damp), 0.3 * Math.abs(bleed));
    storeFloats(cell, choose(isNear, depth, distance));
    storeFloats(cell + length, choose(isNear, softness, none));
    const shows = both(isNear, isLess(splat(shallowest), add(depth, softness)));
    if (!isAny(shows)) continue;

    const blotches = noiseAt(CLOUDS, 2.1, v, u, 90, 0);
    const frill = noiseAt(BILLOWS, 1.7, u, v, 0, 70);
    const run = nudge(plus(flow, -front), 0.16, water);
    // The wash thins gradually, and in one step where a second brushful stopped.
    const thinning = between(
      ramp(-frontWidth, frontWidth, nudge(run, 0.06, blotches)),
      ramp(tide - 0.04, tide + 0.04, nudge(run, -0.035, frill)),
      splat(0.2),
    );
    let pigment = nudge(linear(1, -0.55, thinning), -0.1, limit(flow, -1, 1));
    const mottling = 0.03 + 0.17 * Math.sqrt(texture) * (0.5 + texture);
    pigment = multiply(pigment, linear(1, mottling, blotches));

    // A backrun: water pushes pigment out of a patch and strands it along a frilled line.
    const bloom = plus(nudge(noiseAt(CLOUDS, 0.4, v, u, 31, 170), 0.1, frill), -bloomLevel);
    const pushed = nudge(scale(ramp(-0.06, 0, bloom), 0.45), -0.95, ramp(0, 0.3, bloom));
    pigment = multiply(pigment, linear(1, Math.min(1, 0.15 + 1.3 * texture), pushed));

    // A drying puddle draws pigment from its middle to its edge.
    const inland = linear(0.35, 0.4, ramp(0, 0.28 * size, depth));
    const lifted = limit(nudge(nudge(inland, 0.25, thinning), -0.12, blotches), 0, 1);
    pigment = multiply(pigment, linear(1, -lifting, lifted));
    pigment = multiply(
      pigment,
      linear(1 + 0.125 * border, -0.25 * border, ramp(0, 8 * rimWidth, depth)),
    );
    const rim = multiply(
      linear(1, -0.8, damp),
      nudge(linear(0.75, -0.2, thinning), 0.13, blotches),
    );
    const rimLoad = load * (0.25 + 0.8 * border) * (1 - 0.5 * lifting);
    const rims = nudge(scale(max(rim, none), rimLoad), outlineLoad, linear(0.9, 0.12, blotches));
    storeFloats(cell + 2 * length, choose(shows, scale(max(pigment, splat(0.04)), load), none));
    storeFloats(cell + 3 * length, choose(shows, rims, none));
  }
}
