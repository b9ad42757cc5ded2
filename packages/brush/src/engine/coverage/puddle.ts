// Where the water went and where it left its pigment, worked out on a coarse grid. The effects are
// those that Curtis et al. list in "Computer-Generated Watercolor" (1997): edge darkening,
// backruns, flow and granulation. Here they are drawn from noise rather than simulated.
import { clamp, FULL_TURN, lerp, smoothstep } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import { boundsOf, estimateArea, perimeterOf } from "../geometry/rings";
import type { FillMark } from "../marks/types";
import { chance, swing } from "./chance";
import { signedDistances, type Grid } from "./distance";
import { sample, sharedTextures } from "./textures";

/** Numbers per cell: depth inside the wet edge, the edge's softness, pigment, and rim pigment. */
export const CELL_SIZE = 4;

/** A dried puddle. Lengths are in sheet units. */
export interface Puddle {
  readonly grid: Grid;
  readonly cells: Float32Array;
  /** How quickly the dark rim fades inwards. */
  readonly rimWidth: number;
  /** How far paper fibres push the edge about. */
  readonly roughness: number;
}

/** How far bleeding can move an edge, in shape sizes per unit of bleed. */
export const FURTHEST_BLEED = 0.75;

/** The width of a shape as water feels it: a long thin one is small. */
export function sizeOf({ rings, rule }: FillMark): number {
  const area = estimateArea(rings, rule);
  return Math.min(Math.sqrt(area), (6 * area) / perimeterOf(rings));
}

/** Cells for what can show in `window`, on a lattice that is the same for every window. */
function gridFor(shape: Bounds, spill: number, window: Bounds, pitch: number, sight: number): Grid {
  const left = Math.floor(Math.max(shape.left - spill, window.left - sight) / pitch) - 2;
  const top = Math.floor(Math.max(shape.top - spill, window.top - sight) / pitch) - 2;
  const right = Math.ceil(Math.min(shape.right + spill, window.right + sight) / pitch) + 2;
  const bottom = Math.ceil(Math.min(shape.bottom + spill, window.bottom + sight) / pitch) + 2;
  return { left: left * pitch, top: top * pitch, pitch, columns: right - left, rows: bottom - top };
}

/** Dries the part of a fill that lies in `window`, if any, and `apron` units of paper around it. */
export function dryPuddle(mark: FillMark, window: Bounds, apron: number = 0): Puddle | undefined {
  const { seed, texture, border } = mark;
  const size = Math.min(sizeOf(mark), mark.sheetSize);
  if (!(size > 1e-3)) return undefined;
  const shape = boundsOf(mark.rings);
  const bleed = Math.abs(mark.bleed) * size;
  const rimWidth = Math.min(0.9 + size / 130, size / 6);
  const roughness = Math.min(0.1 + 0.015 * bleed, 0.2 + size / 1000, size / 20);
  const spill = FURTHEST_BLEED * bleed + 4 * roughness + 1 + apron;
  if (shape.left - spill > window.right || shape.right + spill < window.left) return undefined;
  if (shape.top - spill > window.bottom || shape.bottom + spill < window.top) return undefined;

  const span = Math.min(
    Math.max(shape.right - shape.left, shape.bottom - shape.top),
    mark.sheetSize,
  );
  const pitch = Math.max(clamp(size / 40, 0.25, 2), span / 1500);
  const sight = spill + 0.3 * size;
  const grid = gridFor(shape, spill, window, pitch, sight);
  const distances = signedDistances(mark.rings, mark.rule, grid, sight);
  const cells = new Float32Array(distances.length * CELL_SIZE);
  const { clouds, billows } = sharedTextures();

  // Noise is turned, shifted and scaled to the shape, so that no two fills share a pattern.
  const twist = FULL_TURN * chance(seed, 0);
  const noiseScale = 100 / Math.sqrt(size * Math.max(size, span / 2));
  const cos = Math.cos(twist) * noiseScale;
  const sin = Math.sin(twist) * noiseScale;
  const shiftU = 2560 * chance(seed, 1);
  const shiftV = 2560 * chance(seed, 2);
  const edgeScale = 75 / size / noiseScale;

  // `flow` runs from −1 where the brush came down to 1 where the wash ran out.
  const headingX = Math.cos(mark.direction);
  const headingY = Math.sin(mark.direction);
  const centreX = (shape.left + shape.right) / 2;
  const centreY = (shape.top + shape.bottom) / 2;
  const halfRun =
    0.45 *
    (Math.abs(headingX) * (shape.right - shape.left) +
      Math.abs(headingY) * (shape.bottom - shape.top));
  const front = 0.1 + 0.35 * swing(seed, 3);
  const frontWidth = lerp(0.25, 0.7, chance(seed, 4)) + 0.3 * texture;
  const tide = 0.3 * swing(seed, 7);
  const bloomLevel = lerp(1.5, 0.7, Math.sqrt(texture)) + 0.3 * swing(seed, 5);
  const load = 0.61 * mark.color[3] ** 1.25 * (1 + 0.08 * swing(seed, 6));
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
      const flow = (x * headingX + y * headingY) / halfRun;
      const water = sample(clouds, 0.55 * u, 0.55 * v);

      // The edge creeps out in lobes, furthest where there was most water.
      const lobes = sample(billows, edgeScale * u + 50, edgeScale * v);
      const flood = smoothstep(0.5, 2.2, water - 0.4 * flow);
      const creep = bleed * (0.09 + 0.045 * lobes + flood * (0.26 + 0.04 * lobes));
      const depth = distance + Math.sign(mark.bleed) * clamp(creep, 0, 0.55 * bleed);
      // Elsewhere the paper was damp, and the edge is lost.
      const damp = mark.scatter ? smoothstep(0.2, 1.6, 0.5 * flow - water) : 0;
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
      cells[cell + 3] = load * Math.max(0, rim) * (1 - 0.5 * lifting);
    }
  }
  return { grid, cells, rimWidth, roughness };
}
