// Where the water went and where it left its pigment, worked out on a coarse grid. The effects are
// those that Curtis et al. list in "Computer-Generated Watercolor" (1997): edge darkening,
// backruns, flow and granulation. Here they are drawn from noise rather than simulated.
import { clamp, lerp, smoothstep } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import type { FillMark } from "../marks/types";
import { bedFor, CELL_SIZE, type Bed, type Puddle } from "./bed";
import { chance, swing } from "./chance";
import { dryStain } from "./stain";
import { sample, sharedTextures } from "./textures";

/** Dries the part of a fill that lies in `window`, if any, and `apron` units of paper around it. */
export function dryPuddle(mark: FillMark, window: Bounds, apron: number = 0): Puddle | undefined {
  const bed = bedFor(mark, window, apron);
  return (
    bed && (mark.dialect === 1 ? dryStain(mark, bed, window) : dryWash(mark, bed, window, apron))
  );
}

function dryWash(mark: FillMark, bed: Bed, window: Bounds, apron: number): Puddle {
  const { seed, texture, border, rim: outline = 0 } = mark;
  const { grid, cells, rimWidth, roughness, distances, size, bleed, spill, edgeScale } = bed;
  const { centreX, centreY, cos, sin, shiftU, shiftV } = bed.noise;
  const { headingX, headingY, halfRun } = bed.run;
  const { pitch } = grid;
  const { clouds, billows } = sharedTextures();
  const front = 0.1 + 0.35 * swing(seed, 3);
  const frontWidth = lerp(0.25, 0.7, chance(seed, 4)) + 0.3 * texture;
  const tide = 0.3 * swing(seed, 7);
  const bloomLevel = lerp(1.5, 0.7, Math.sqrt(texture)) + 0.3 * swing(seed, 5);
  const load = 0.61 * mark.color[3] ** 1.25 * (1 + 0.08 * swing(seed, 6));
  // Even a thin wash leaves a line where its edge dried.
  const outlineLoad = 0.55 * outline * mark.color[3] ** 0.6;
  // A small puddle dries before much of its pigment has moved.
  const lifting = Math.min(0.92, texture ** 1.6 * clamp(size / 130, 0.5, 1.4));

  for (let row = 0, index = 0; row < grid.rows; row++) {
    const y = grid.top + (row + 0.5) * pitch - centreY;
    const isShown =
      Math.abs(clamp(y + centreY, window.top, window.bottom) - y - centreY) < 2 * pitch;
    for (let column = 0; column < grid.columns; column++, index++) {
      const distance = distances[index];
      const cell = index * CELL_SIZE;
      cells[cell] = distance;
      if (!isShown || distance < -spill - 2 * pitch) continue;
      const x = grid.left + (column + 0.5) * pitch - centreX;
      const u = shiftU + x * cos + y * sin;
      const v = shiftV - x * sin + y * cos;
      // From −1 where the brush came down to 1 where the wash ran out.
      const flow = (x * headingX + y * headingY) / halfRun;
      const water = sample(clouds, 0.55 * u, 0.55 * v);

      // The edge creeps out in lobes, furthest where there was most water.
      const lobes = sample(billows, edgeScale * u + 50, edgeScale * v);
      const flood = smoothstep(0.5, 2.2, water - 0.4 * flow);
      const creep = bleed * (0.09 + 0.045 * lobes + flood * (0.26 + 0.04 * lobes));
      const depth = distance + Math.sign(mark.bleed) * clamp(creep, 0, 0.55 * bleed);
      // Elsewhere the paper was damp, and the edge is lost.
      const damp = mark.scatter ? (1 - outline) * smoothstep(0.2, 1.6, 0.5 * flow - water) : 0;
      const softness = 0.3 * bleed * damp * damp;
      cells[cell] = depth;
      cells[cell + 1] = softness;
      if (depth < -apron - softness - 4 * roughness - 2 * pitch) continue;

      const blotches = sample(clouds, 2.1 * v + 90, 2.1 * u);
      const frill = sample(billows, 1.7 * u, 1.7 * v + 70);
      const run = flow - front + 0.16 * water;
      // The wash thins gradually, and in one step where a second brushful stopped.
      const thinning = lerp(
        smoothstep(-frontWidth, frontWidth, run + 0.06 * blotches),
        smoothstep(-0.04, 0.04, run - tide - 0.035 * frill),
        0.2,
      );
      let pigment = lerp(1, 0.45, thinning) - 0.1 * clamp(flow, -1, 1);
      pigment *= 1 + (0.03 + 0.17 * Math.sqrt(texture) * (0.5 + texture)) * blotches;

      // A backrun: water pushes pigment out of a patch and strands it along a frilled line.
      const bloom = sample(clouds, 0.4 * v + 31, 0.4 * u + 170) + 0.1 * frill - bloomLevel;
      const pushed =
        bloom > 0
          ? lerp(0.45, -0.5, smoothstep(0, 0.3, bloom))
          : 0.45 * smoothstep(-0.06, 0, bloom);
      pigment *= 1 + pushed * Math.min(1, 0.15 + 1.3 * texture);

      // A drying puddle draws pigment from its middle to its edge.
      const inland = smoothstep(0, 0.28 * size, depth);
      pigment *= 1 - lifting * clamp(0.35 + 0.4 * inland + 0.25 * thinning - 0.12 * blotches, 0, 1);
      pigment *= 1 + 0.25 * border * (0.5 - smoothstep(0, 8 * rimWidth, depth));
      const rim =
        (0.25 + 0.8 * border) * (1 - 0.8 * damp) * (0.75 - 0.2 * thinning + 0.13 * blotches);
      cells[cell + 2] = load * Math.max(0.04, pigment);
      cells[cell + 3] =
        load * Math.max(0, rim) * (1 - 0.5 * lifting) + outlineLoad * (0.9 + 0.12 * blotches);
    }
  }
  return bed;
}
