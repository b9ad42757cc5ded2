// The figures that decide how one fill dries, in each dialect. The kernels do the drying.
import type { Bounds } from "../geometry/bounds";
import { clamp, lerp, smoothstep } from "../geometry/numbers";
import { chance, swing } from "../kernels/chance";
import type { FillMark } from "../marks/types";
import type { Workspace } from "../workspace/workspace";
import { bedFor, dryRows, type Bed, type Puddle } from "./bed";

/** Dries the part of a fill that lies in `window`, if any, and `apron` units of paper around it. */
export function dryPuddle(
  workspace: Workspace,
  mark: FillMark,
  window: Bounds,
  apron: number = 0,
): Puddle | undefined {
  const bed = bedFor(workspace, mark, window, apron);
  if (bed && mark.dialect === 1) dryStain(mark, bed);
  else if (bed) dryWash(mark, bed, apron);
  return bed;
}

function dryWash(mark: FillMark, bed: Bed, apron: number): void {
  const { seed, texture, border, rim: outline = 0 } = mark;
  const { grid, rimWidth, roughness, size, edgeScale } = bed;
  const shallowest = -apron - 4 * roughness - 2 * grid.pitch;
  const bleed = Math.sign(mark.bleed) * bed.bleed;
  const dampness = mark.scatter ? 1 - outline : 0;
  const front = 0.1 + 0.35 * swing(seed, 3);
  const frontWidth = lerp(0.25, 0.7, chance(seed, 4)) + 0.3 * texture;
  const tide = 0.3 * swing(seed, 7);
  const bloomLevel = lerp(1.5, 0.7, Math.sqrt(texture)) + 0.3 * swing(seed, 5);
  const load = 0.61 * mark.color[3] ** 1.25 * (1 + 0.08 * swing(seed, 6));
  // Even a thin wash leaves a line where its edge dried.
  const outlineLoad = 0.55 * outline * mark.color[3] ** 0.6;
  // A small puddle dries before much of its pigment has moved.
  const lifting = Math.min(0.92, texture ** 1.6 * clamp(size / 130, 0.5, 1.4));
  const edge = [shallowest, size, bleed, edgeScale, rimWidth, dampness] as const;
  const body = [front, frontWidth, tide, texture, bloomLevel, lifting, border] as const;
  dryRows(bed, (row) =>
    bed.workspace.kernels.dryWashRow(...row, ...edge, ...body, load, outlineLoad),
  );
}

function dryStain(mark: FillMark, bed: Bed): void {
  const { seed, texture, border } = mark;
  const { grid, size, bleed, edgeScale, halfRun } = bed;
  const load = mark.color[3] * (1 + 0.04 * swing(seed, 6));
  const tide = 0.4 + 0.3 * swing(seed, 7);
  // Up to a bleed of about 0.1 the edge is crisp. Above it, more and more of it is lost.
  const looseness = smoothstep(0.05, 0.35, Math.abs(mark.bleed));
  // What has drawn back from its outline leaves a haze there.
  const reach = bleed * (mark.bleed < 0 ? 0.6 : lerp(0.3, 0.45, looseness));
  const terrace = Math.max(0.03, grid.pitch / halfRun);
  const edge = [size, bleed, edgeScale, reach, looseness] as const;
  dryRows(bed, (row) =>
    bed.workspace.kernels.dryStainRow(...row, ...edge, tide, terrace, texture, border, load),
  );
}
