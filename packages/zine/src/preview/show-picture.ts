import { contextOf, resetCanvas } from "../canvas";
import { scaled } from "../geometry";
import { drawPicture, type Picture } from "../pages/picture";

/** Shows one page on a canvas of its own, at most `width` pixels wide. No picture is blank paper. */
export function showPicture(
  canvas: HTMLCanvasElement,
  picture: Picture | undefined,
  width: number,
  background: string,
): void {
  const trim = picture?.trim ?? { width: 1, height: 1 };
  resetCanvas(canvas, scaled(trim, Math.min(1, width / trim.width)));
  const area = { x: 0, y: 0, width: canvas.width, height: canvas.height };
  if (picture) drawPicture(contextOf(canvas), picture, area, background);
}
