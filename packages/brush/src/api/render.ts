import { currentState } from "./state";

/**
 * Puts waiting paint on the canvas now. You need it only before handing the canvas's element
 * to code outside p5.
 *
 * @group Layers and sketches
 * @example
 * ```js
 * async function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const element = drawingContext.canvas;
 *   brush.fill("#1c4fa0", 200);
 *   brush.circle(80, 100, 60);
 *   brush.render();
 *   const copied = await createImageBitmap(element);
 *   drawingContext.drawImage(copied, 170, 50, 150, 100);
 * }
 * ```
 */
export function render(): void {
  currentState().host.flush();
}
