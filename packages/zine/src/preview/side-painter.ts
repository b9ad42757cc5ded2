import { contextOf, resetCanvas } from "../canvas";
import { fitScale, scaled } from "../geometry";
import type { Imposition } from "../imposition/types";
import type { Picture } from "../pages/picture";
import type { Layout } from "../print/layout";
import { drawSide } from "./draw-side";
import { Pager } from "./pager";
import type { ViewContext } from "./view";

/** Steps through the printed sides. */
export function sidePager({ sides }: Imposition, onChange: () => void): Pager {
  const sheets = sides[sides.length - 1].sheet + 1;
  const describe = (index: number): string => {
    const { sheet, face, signature } = sides[index];
    return `sheet ${sheet + 1} of ${sheets}${sides.length > sheets ? `, ${face}` : ""}${signature === undefined ? "" : `, signature ${signature + 1}`}`;
  };
  return new Pager(sides.length, describe, onChange);
}

/** Draws side `index` on a canvas whose longer edge gets `pixels`. Returns its pages. */
export async function paintSide(
  { settings, source }: ViewContext,
  canvas: HTMLCanvasElement,
  layout: Layout,
  index: number,
  pixels: number,
): Promise<Picture[]> {
  const side = layout.sides[index];
  const pictures = await Promise.all(side.placements.map(({ page }) => source.preview(page)));
  resetCanvas(
    canvas,
    scaled(layout.sheet, fitScale(layout.sheet, { width: pixels, height: pixels })),
  );
  drawSide(contextOf(canvas), layout, side, pictures, settings.background);
  return pictures;
}
