import { clamp, lerp } from "../geometry/numbers";
import type { FillMark } from "../marks/types";
import type { Mask, View } from "./mask";
import { CELL_SIZE, dryPuddle, type Puddle } from "./puddle";
import { sample, sharedTextures } from "./textures";

/** Texels of paper tooth per sheet unit. The tooth belongs to the sheet, so all fills share it. */
export const TOOTH_SCALE = 0.8;

/** Paints a watercolour fill. */
export function paintFill(mark: FillMark, mask: Mask, view: View): void {
  const { density, left, top } = view;
  const puddle = dryPuddle(mark, {
    left: left / density,
    top: top / density,
    right: (left + mask.width) / density,
    bottom: (top + mask.height) / density,
  });
  if (puddle) paintPuddle(puddle, 0.03 + 0.06 * mark.texture, mask, view);
}

/** Adds what the grid is too coarse for: the crisp edge, its dark rim, and the paper's grain. */
export function paintPuddle(puddle: Puddle, granulation: number, mask: Mask, view: View): void {
  const { grid, cells, rimWidth, roughness } = puddle;
  const { tooth } = sharedTextures();
  const pixel = 1 / view.density;
  const stride = grid.columns * CELL_SIZE;
  const line = new Float32Array(stride);
  /** The first pixel whose centre is past the centre of a cell. */
  const pixelAfter = (origin: number, cell: number, offset: number, size: number): number =>
    clamp(Math.ceil((origin + (cell + 0.5) * grid.pitch) * view.density - offset - 0.5), 0, size);

  const bottom = pixelAfter(grid.top, grid.rows - 1.01, view.top, mask.height);
  for (let row = pixelAfter(grid.top, 0.01, view.top, mask.height); row < bottom; row++) {
    const y = (row + view.top + 0.5) * pixel;
    const down = (y - grid.top) / grid.pitch - 0.5;
    const above = (down | 0) * stride;
    for (let index = 0; index < stride; index++) {
      line[index] = lerp(cells[above + index], cells[above + stride + index], down - (down | 0));
    }

    const right = pixelAfter(grid.left, grid.columns - 1.01, view.left, mask.width);
    for (
      let column = pixelAfter(grid.left, 0.01, view.left, mask.width);
      column < right;
      column++
    ) {
      const x = (column + view.left + 0.5) * pixel;
      const across = (x - grid.left) / grid.pitch - 0.5;
      const cell = (across | 0) * CELL_SIZE;
      const share = across - (across | 0);
      let pigment = lerp(line[cell + 2], line[cell + 2 + CELL_SIZE], share);
      if (pigment === 0) continue;

      const bump = sample(tooth, x * TOOTH_SCALE, y * TOOTH_SCALE);
      const softness = lerp(line[cell + 1], line[cell + 1 + CELL_SIZE], share);
      const depth =
        lerp(line[cell], line[cell + CELL_SIZE], share) - bump * (roughness + 0.04 * softness);
      const wet = Math.min(1, depth / (pixel + softness) + 0.5);
      if (wet <= 0) continue;
      const fade = 1 - Math.max(0, depth) / (4 * rimWidth);
      if (fade > 0) {
        pigment += lerp(line[cell + 3], line[cell + 3 + CELL_SIZE], share) * fade * fade * fade;
      }
      mask.add(column, row, Math.min(1, wet * pigment * (1 - granulation * bump)));
    }
  }
}
