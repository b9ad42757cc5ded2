import { clamp, lerp } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import type { FillMark } from "../marks/types";
import type { Mask, View } from "./mask";
import { CELL_SIZE, type Puddle } from "./bed";
import { dryPuddle } from "./puddle";
import { sample, sharedTextures } from "./textures";

/** Texels of paper tooth per sheet unit. The tooth belongs to the sheet, so all fills share it. */
const TOOTH_SCALE = 0.8;
/** From this density on there are pixels enough for the fibres between the bumps. */
const FIBRE_DENSITY = 3;

/** The part of the sheet that a mask shows. */
export function windowOf(
  { sheetSize }: FillMark,
  mask: Mask,
  { density, left, top }: View,
): Bounds {
  const onSheet = (pixels: number): number => clamp(pixels / density, 0, sheetSize);
  return {
    left: onSheet(left),
    top: onSheet(top),
    right: onSheet(left + mask.width),
    bottom: onSheet(top + mask.height),
  };
}

/** Paints a watercolour fill. */
export function paintFill(mark: FillMark, mask: Mask, view: View): void {
  const puddle = dryPuddle(mark, windowOf(mark, mask, view));
  if (puddle) paintPuddle(puddle, mark, mask, view);
}

/** Adds what the grid is too coarse for: the crisp edge, its dark rim, and the paper's grain. */
export function paintPuddle(puddle: Puddle, mark: FillMark, mask: Mask, view: View): void {
  const granulation = (0.03 + 0.06 * mark.texture) * (mark.dialect === 1 ? 0.3 : 1);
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

      let bump = sample(tooth, x * TOOTH_SCALE, y * TOOTH_SCALE);
      if (view.density >= FIBRE_DENSITY) bump += 0.6 * sample(tooth, 3.1 * y + x, 3.1 * x - y);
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
