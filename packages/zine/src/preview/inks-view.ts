import { contextOf, releaseCanvas, resetCanvas } from "../canvas";
import type { Picture } from "../pages/picture";
import { blackTextOf } from "../pages/picture-text";
import type { Layout } from "../print/layout";
import { separateWithText } from "../riso/black-text";
import { planPrint } from "../print-plan";
import { Separator } from "../riso/separator";
import { html } from "./dom";
import { drawSide } from "./draw-side";
import { paintSide, sidePager } from "./side-painter";
import type { View, ViewContext } from "./view";

const PROOF_PIXELS = 1000;
/** Separating is slow, so a sketch that moves gets this many times as long to itself in between. */
const REST = 3;

/** Paints a side again with its black text alone, and returns the pixels. */
function textMaskOn(
  context: CanvasRenderingContext2D,
  layout: Layout,
  index: number,
  pictures: Picture[],
): Uint8ClampedArray {
  const side = layout.sides[index];
  const masks = pictures.map(blackTextOf);
  const placements = side.placements.filter((_, place) => masks[place]);
  const shown = masks.filter((mask) => mask !== undefined);
  drawSide(context, layout, { ...side, placements, marks: [] }, shown, "#fff");
  for (const { image } of shown) releaseCanvas(image);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height).data;
}

/** How the inks will print together, and each plate on its own. */
export function inksView(context: ViewContext): View {
  const { settings, choices, update } = context;
  const { inks } = settings.print;
  const sheet = html("canvas");
  const sheetContext = contextOf(sheet, true);
  const labels = ["all inks", ...inks.map(({ name }, index) => `plate ${index + 1} · ${name}`)];
  const canvases = labels.map((label) => html("canvas", { role: "img", "aria-label": label }));
  const [proof, ...plates] = canvases.map((canvas, index) =>
    html(
      "div",
      { class: "zine-proof" },
      html("div", { class: "zine-page-label" }, labels[index]),
      html("div", { class: "zine-paper" }, canvas),
    ),
  );
  const pager = sidePager(settings.imposition, update);
  const element = html(
    "div",
    { class: "zine-sheet" },
    html("div", {}, proof, pager.element),
    html("div", { class: "zine-plates" }, ...plates),
  );
  let separator: Separator | undefined;

  return {
    element,
    async paint() {
      const { layout, print } = planPrint("Print settings", settings, choices);
      element.style.setProperty("--shape", String(layout.sheet.width / layout.sheet.height));
      const pictures = await paintSide(context, sheet, layout, pager.index, PROOF_PIXELS);

      const start = performance.now();
      const image = sheetContext.getImageData(0, 0, sheet.width, sheet.height);
      separator ??= new Separator(inks);
      const greys =
        print.textInk === undefined
          ? separator.separate(image.data)
          : separateWithText(
              separator,
              image,
              textMaskOn(sheetContext, layout, pager.index, pictures),
              print.textInk,
            );
      for (const [index, canvas] of canvases.entries()) {
        separator.overprint(greys, image.data, index === 0 ? undefined : index - 1);
        resetCanvas(canvas, image);
        contextOf(canvas).putImageData(image, 0, 0);
      }
      await new Promise((resolve) => setTimeout(resolve, REST * (performance.now() - start)));
    },
  };
}
