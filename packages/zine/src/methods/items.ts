import { describeValue, fail, requireNumber, type NumberLimits } from "@p5-atelier/core";
import type { Size } from "../geometry";
import type { Surface } from "../sketch/surface";

/** An item after checking: text, an image, or null if there is nothing to draw yet. */
export type Drawable = string | Size | null;

/** Reads a number. As in arithmetic, a numeral or a boolean will do. */
export function readAmount(
  where: string,
  name: string,
  value: unknown,
  limits?: NumberLimits,
): number {
  const isNumeric = ["string", "boolean"].includes(typeof value) && !Number.isNaN(Number(value));
  return requireNumber(where, name, isNumeric ? Number(value) : value, limits);
}

/** Checks one item. */
export function readItem(where: string, item: unknown): Drawable {
  if (item === null) return null;
  if (typeof item === "string" || typeof item === "number") return String(item);
  const { width, height } = (item ?? {}) as Partial<Size>;
  // A video has no size until its first frame.
  if (width !== undefined && height !== undefined) return width && height ? (item as Size) : null;
  const hint = item instanceof Promise ? " Put await before loadImage()." : "";
  return fail(where, `an item must be text or an image; got ${describeValue(item)}.${hint}`);
}

/** Draws an image `height` high, in its own proportions. */
export function drawAtHeight(
  target: Surface,
  image: Size,
  x: number,
  y: number,
  height: number,
): void {
  target.image(image, x, y, (height * image.width) / image.height, height);
}

/** Runs `draw`, then restores the target's style whatever happens. */
export function keepingStyle(target: Surface, draw: () => void): void {
  target.push();
  try {
    draw();
  } finally {
    target.pop();
  }
}
