import { clamp } from "../geometry/numbers";
import type { Bounds } from "../geometry/bounds";
import { TEXTURE_SIDE, TOOTH } from "../kernels/layout";
import type { FillMark } from "../marks/types";
import type { Mask, View } from "./mask";
import { FIELDS, type Puddle } from "./bed";
import { dryPuddle } from "./puddle";
import { StretchedRows } from "./stretched-rows";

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
  const puddle = dryPuddle(mask.workspace, mark, windowOf(mark, mask, view));
  if (puddle) paintPuddle(puddle, mark, mask, view);
}

/** Adds what the grid is too coarse for: the crisp edge, its dark rim, and the paper's grain. */
export function paintPuddle(puddle: Puddle, mark: FillMark, mask: Mask, view: View): void {
  const granulation = (0.03 + 0.06 * mark.texture) * (mark.dialect === 1 ? 0.3 : 1);
  const { grid, cells, stride, rimWidth, roughness } = puddle;
  const { workspace, kernels } = mask;
  const pixel = 1 / view.density;
  const fibres = view.density >= FIBRE_DENSITY ? 0.6 : 0;
  /** The first pixel whose centre is past the centre of a cell. */
  const pixelAfter = (origin: number, cell: number, offset: number, size: number): number =>
    clamp(Math.ceil((origin + (cell + 0.5) * grid.pitch) * view.density - offset - 0.5), 0, size);
  const left = pixelAfter(grid.left, 0.01, view.left, mask.width);
  const right = pixelAfter(grid.left, grid.columns - 1.01, view.left, mask.width);
  const bottom = pixelAfter(grid.top, grid.rows - 1.01, view.top, mask.height);
  if (left >= right) return;

  const first = left & ~3;
  const count = ((right + 3) & ~3) - first;
  const xAt = (index: number): number => (first + index + view.left + 0.5) * pixel;
  const fields = new StretchedRows(workspace, count, {
    channels: FIELDS,
    columns: stride,
    columnAt: (index) => (xAt(index) - grid.left) / grid.pitch - 0.5,
    rowAt: (row) => cells + 4 * FIELDS * stride * row,
  });
  const bumps = new StretchedRows(workspace, count, {
    channels: 1,
    columns: TEXTURE_SIDE,
    columnAt: (index) => xAt(index) * TOOTH_SCALE,
    rowAt: (row) => TOOTH + 4 * TEXTURE_SIDE * (row & (TEXTURE_SIDE - 1)),
  });

  for (let row = pixelAfter(grid.top, 0.01, view.top, mask.height); row < bottom; row++) {
    const y = (row + view.top + 0.5) * pixel;
    const down = fields.moveTo((y - grid.top) / grid.pitch - 0.5);
    const toothDown = bumps.moveTo(y * TOOTH_SCALE);
    kernels.paintPuddleRow(
      row,
      left,
      right,
      4 * count,
      fields.above,
      fields.below,
      down,
      bumps.above,
      bumps.below,
      toothDown,
      view.left,
      y,
      pixel,
      fibres,
      roughness,
      rimWidth,
      granulation,
    );
  }
}
