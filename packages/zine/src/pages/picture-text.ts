// What exports make of the text that was drawn on a picture.
import type { Affine } from "@p5-atelier/core";
import { contextOf, resetCanvas } from "../canvas";
import { lettersOf, type TextLine } from "../pdf/text-layer";
import type { Picture } from "./picture";

/** The lines on a page, or their parts where they run across a spread or off its edge. */
export function linesOn({ text = [], trim }: Picture): TextLine[] {
  const ruler = contextOf(document.createElement("canvas"));
  const toPage = new DOMMatrix().scale(1 / trim.width, 1 / trim.height).translate(-trim.x, -trim.y);
  return text.flatMap((run) => {
    ruler.font = run.font;
    const letters = lettersOf(run.text).map((letter) => ({
      letter,
      width: ruler.measureText(letter).width,
    }));
    // Letters that join, as in Arabic, are narrower together than apart.
    const share = run.width / run.size / letters.reduce((sum, { width }) => sum + width, 0);
    const fromEms = toPage.multiply(run.matrix).translate(run.x, run.y).scale(run.size, -run.size);
    const glyphs: TextLine["glyphs"] = [];
    let [start, reach] = [0, 0];
    for (const { letter, width } of letters) {
      const { x, y } = fromEms.transformPoint({ x: reach + (share * width) / 2, y: 0.3 });
      if (x >= 0 && x <= 1 && y >= 0 && y <= 1) {
        if (glyphs.length === 0) start = reach;
        glyphs.push({ letter, width: share * width });
      }
      reach += share * width;
    }
    const { a, b, c, d, e, f } = fromEms.translate(start);
    const matrix: Affine = [a, b, c, d, e, f];
    return glyphs.length > 0 ? { matrix, glyphs } : [];
  });
}

/** A picture of the black text alone, if there is any. */
export function blackTextOf({
  image,
  trim,
  text = [],
}: Picture): (Picture & { image: HTMLCanvasElement }) | undefined {
  if (!text.some(({ fillAgain }) => fillAgain)) return undefined;
  const canvas = document.createElement("canvas");
  resetCanvas(canvas, image);
  const context = contextOf(canvas);
  for (const { matrix, fillAgain } of text) {
    context.setTransform(matrix);
    fillAgain?.(context);
  }
  return { image: canvas, trim };
}
