import { contextOf, resetCanvas } from "../canvas";
import { canvasOf, type Surface } from "../sketch/surface";
import { rememberText } from "./text-log";

const rewinders = /* @__PURE__ */ new WeakMap<Surface, () => void>();

function rewinderOf(page: Surface): () => void {
  const canvas = canvasOf(page);
  const copy = document.createElement("canvas");
  resetCanvas(copy, canvas);
  contextOf(copy).drawImage(canvas, 0, 0);
  const restoreText = rememberText(page);
  return () => {
    const context = contextOf(canvas);
    context.save();
    context.resetTransform();
    Object.assign(context, {
      globalCompositeOperation: "copy",
      globalAlpha: 1,
      filter: "none",
      shadowColor: "#0000",
    });
    context.drawImage(copy, 0, 0, canvas.width, canvas.height);
    context.restore();
    restoreText();
  };
}

/** Takes a page back to how it looked at the first such call, and resets its transform. */
export function rewind(page: Surface): void {
  if (rewinders.has(page)) rewinders.get(page)!();
  else rewinders.set(page, rewinderOf(page));
  page.resetMatrix();
}
