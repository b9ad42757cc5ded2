import { drawPicture, type Picture } from "../pages/picture";
import type { Layout, PrintedSide } from "../print/layout";
import { MARK_STYLES } from "../print/marks";

/** Fills a canvas with one side as it will print. `pictures` go with the side's placements. */
export function drawSide(
  context: CanvasRenderingContext2D,
  { sheet, page, overhang }: Layout,
  { placements, marks }: PrintedSide,
  pictures: readonly Picture[],
  background: string,
): void {
  const { width, height } = context.canvas;
  const pixel = sheet.width / width;
  context.save();
  context.setTransform(1 / pixel, 0, 0, height / sheet.height, 0, 0);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, sheet.width, sheet.height);

  placements.forEach(({ matrix, clip }, index) => {
    context.save();
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
    context.transform(...matrix);
    context.scale(1 / page.width, 1 / page.height);
    drawPicture(context, pictures[index], { x: 0, y: 0, ...page }, background, overhang);
    context.restore();
  });

  for (const { kind, points } of marks) {
    const { width: lineWidth, dash, grey } = MARK_STYLES[kind];
    // A hairline would vanish on screen.
    context.lineWidth = Math.max(lineWidth, pixel);
    context.strokeStyle = `hsl(0 0% ${100 * grey}%)`;
    context.setLineDash(dash);
    context.beginPath();
    for (const point of points) context.lineTo(...point);
    context.stroke();
  }
  context.restore();
}
