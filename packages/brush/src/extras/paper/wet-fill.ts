// Wet-in-wet: where two wet fills meet, each one's pigment runs into the other.
import { signedDistances } from "../../engine/coverage/distance";
import type { Mask, View } from "../../engine/coverage/mask";
import { FIELDS, type Puddle } from "../../engine/coverage/bed";
import { dryPuddle } from "../../engine/coverage/puddle";
import { sample, sharedTextures } from "../../engine/coverage/textures";
import { paintPuddle, windowOf } from "../../engine/coverage/watercolour";
import { clamp, lerp, smoothstep } from "../../engine/geometry/numbers";
import type { FillMark, Paper } from "../../engine/marks/types";

/** Changes a puddle's edge wherever it lies in a wet neighbour. */
function dissolve(puddle: Puddle, mark: FillMark, spread: number): void {
  const { clouds } = sharedTextures();
  const { workspace, grid, stride } = puddle;
  const neighbours = mark
    .wet!.map((area) => signedDistances(workspace, area, grid, spread))
    .map((address) => workspace.floatsAt(address, grid.columns * grid.rows));
  const cells = workspace.floatsAt(puddle.cells, FIELDS * stride * grid.rows);
  const scale = 45 / spread;
  for (let index = 0; index < grid.columns * grid.rows; index++) {
    const cell = FIELDS * stride * Math.floor(index / grid.columns) + (index % grid.columns);
    const [pigment, rim] = [cell + 2 * stride, cell + 3 * stride];
    if (cells[pigment] === 0) continue;
    let depthInWater = -Infinity;
    for (const distances of neighbours) depthInWater = Math.max(depthInWater, distances[index]);
    const x = grid.left + ((index % grid.columns) + 0.5) * grid.pitch;
    const y = grid.top + (Math.floor(index / grid.columns) + 0.5) * grid.pitch;
    const fingers = sample(clouds, scale * x + (mark.seed & 255), scale * y);
    const run = spread * clamp(1 + 0.33 * fingers, 0.3, 1.9);
    const wetness = smoothstep(-2, 0.15 * spread, depthInWater);
    const depth = cells[cell];
    const remaining = smoothstep(-run, mark.seeps ? 0 : 0.6 * run, depth);
    if (mark.seeps) {
      // The fill itself is on the sheet already, so this is everything outside it.
      cells[cell] = -depth;
      cells[pigment] *= wetness * remaining * remaining;
      cells[rim] = 0;
    } else if (wetness > 0) {
      // The edge moves out to the water's, and the pigment thins on the way.
      cells[cell] = Math.max(depth, depthInWater);
      cells[pigment] *= lerp(depth > 0 ? 1 : remaining, remaining, wetness);
      cells[rim] *= remaining * (1 - wetness);
    }
  }
}

/** Paints a watercolour fill on paper that may be wet. */
export function paintWetFill(mark: FillMark, { spread }: Paper, mask: Mask, view: View): void {
  const isWet = spread > 0 && mark.wet !== undefined;
  const puddle = dryPuddle(
    mask.workspace,
    mark,
    windowOf(mark, mask, view),
    isWet ? 2 * spread : 0,
  );
  if (!puddle) return;
  if (isWet) dissolve(puddle, mark, spread);
  paintPuddle(puddle, mark, mask, view);
}
