// A fill of the 1.x dialect: an even body with a cloudy edge, and pale veils around it. Its outline
// has already swollen. Where p5.brush stacks two dozen polygons, this works out their sum.
import type { Bounds } from "../geometry/bounds";
import { clamp, lerp, smoothstep } from "../geometry/numbers";
import type { FillMark } from "../marks/types";
import { CELL_SIZE, type Bed, type Puddle } from "./bed";
import { swing } from "./chance";
import { sample, sharedTextures } from "./textures";

/** The share of the pigment in each of the two veils. */
const VEIL = 0.11;

/** Fills the cells of a bed that lie in `window`. */
export function dryStain(mark: FillMark, bed: Bed, window: Bounds): Puddle {
  const { seed, texture, border } = mark;
  const { grid, cells, distances, size, bleed, spill, edgeScale } = bed;
  const { centreX, centreY, cos, sin, shiftU, shiftV } = bed.noise;
  const { headingX, headingY, halfRun } = bed.run;
  const { pitch } = grid;
  const { clouds, billows } = sharedTextures();
  const load = mark.color[3] * (1 + 0.04 * swing(seed, 6));
  const tide = 0.4 + 0.3 * swing(seed, 7);
  // Up to a bleed of about 0.1 the edge is crisp. Above it, more and more of it is lost.
  const looseness = smoothstep(0.05, 0.35, Math.abs(mark.bleed));
  // What has drawn back from its outline leaves a haze there.
  const reach = bleed * (mark.bleed < 0 ? 0.6 : lerp(0.3, 0.45, looseness));
  const terrace = Math.max(0.03, pitch / halfRun);

  for (let row = 0, index = 0; row < grid.rows; row++) {
    const top = grid.top + (row + 0.5) * pitch;
    const isShown = Math.abs(clamp(top, window.top, window.bottom) - top) < 2 * pitch;
    const y = top - centreY;
    for (let column = 0; column < grid.columns; column++, index++) {
      const distance = distances[index];
      const cell = index * CELL_SIZE;
      cells[cell] = distance;
      if (!isShown || distance < -spill - 2 * pitch) continue;
      const x = grid.left + (column + 0.5) * pitch - centreX;
      const u = shiftU + x * cos + y * sin;
      const v = shiftV - x * sin + y * cos;
      const flow = (x * headingX + y * headingY) / halfRun;
      const water = sample(clouds, 0.55 * u, 0.55 * v) + 0.5 * flow;
      const lobes = sample(billows, 1.4 * edgeScale * u + 50, 1.4 * edgeScale * v);

      const outer = reach * clamp(0.55 + 0.3 * water + 0.16 * lobes, 0.1, 1.2);
      const depth = distance + outer;
      cells[cell] = depth;
      cells[cell + 1] = 0.5 * outer * looseness;
      if (depth < -outer - 2 * pitch) continue;

      const blur = pitch / 2 + bleed * looseness * (0.05 + 0.35 * smoothstep(-0.8, 1.2, water));
      const inside = distance + 0.035 * bleed * lobes;
      const body = bleed > 0 ? smoothstep(-blur, blur, inside) : 1;
      const inner = bleed > 0 ? smoothstep(-blur, blur, inside + 0.5 * outer) : 1;
      let pigment = VEIL + VEIL * inner + (1 - 2 * VEIL) * body;

      // Some layers stop short of one side, and leave it paler in steps.
      const blotches = sample(clouds, 2.6 * v + 90, 2.6 * u);
      const run = flow - tide - 0.045 * lobes;
      const aslant = run - 0.2 + 0.12 * water;
      pigment *=
        1 -
        0.17 * smoothstep(-terrace, terrace, run) -
        0.14 * smoothstep(-terrace, terrace, aslant);
      pigment *= 1 - 0.11 * clamp(flow, -1, 1) + (0.02 + 0.09 * texture) * blotches;
      pigment *= 1 + 0.12 * border * body * (1 - smoothstep(0, 0.05 * size, inside));
      cells[cell + 2] = load * pigment;
    }
  }
  return bed;
}
