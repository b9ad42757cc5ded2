/** Where a canvas's picture is in the browser window, in CSS pixels. */
export interface CanvasFrame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Measures a canvas as it is now, inside its border and padding and after any CSS scaling. */
export function measureCanvas(canvas: HTMLElement): CanvasFrame {
  const box = canvas.getBoundingClientRect();
  const style = getComputedStyle(canvas);
  const inset = (side: string, scale: number): number =>
    scale *
    ((parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0) +
      (parseFloat(style.getPropertyValue(`padding-${side}`)) || 0));
  // The box is measured after transforms, and the styles before.
  const scaleX = box.width / canvas.offsetWidth || 1;
  const scaleY = box.height / canvas.offsetHeight || 1;
  const [left, top] = [inset("left", scaleX), inset("top", scaleY)];
  return {
    left: box.left + left,
    top: box.top + top,
    width: box.width - left - inset("right", scaleX),
    height: box.height - top - inset("bottom", scaleY),
  };
}
