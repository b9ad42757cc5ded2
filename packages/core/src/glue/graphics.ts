import { fieldsOf } from "./private-fields";

/** Removes a p5.Graphics, unless that has been done already. */
export function removeGraphics(graphics: { remove(): void }): void {
  const fields = fieldsOf(graphics);
  if (!fields._renderer) return;
  // 1.11.13 throws without this list, which it looks for on the graphics instead of the sketch.
  fields._elements ??= [];
  graphics.remove();
}
