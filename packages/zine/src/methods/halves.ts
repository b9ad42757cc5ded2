import { fail } from "@p5-atelier/core";
import type { Surface } from "../sketch/surface";
import { drawAtHeight, keepingStyle, readAmount, readItem } from "./items";

const TEXT_INSET = 10;

/** The arguments of a colour, without those that a wrapper passed on as undefined. */
export function readColor(where: string, color: unknown[]): unknown[] {
  const given = color.filter((channel) => channel !== undefined);
  if (given.length === 0) fail(where, 'give a colour, such as 220, "pink" or 255, 200, 0.');
  return given;
}

/** Fills the half that starts at `x`. */
export function fillHalf(target: Surface, x: number, color: unknown[]): void {
  keepingStyle(target, () => {
    target.noStroke();
    target.fill(...color);
    target.rectMode("corner");
    target.rect(x, 0, target.width / 2, target.height);
  });
}

/** Sets an item in the column that is `width` wide and starts at `left`. */
export function placeItem(
  where: string,
  target: Surface,
  left: number,
  width: number,
  [item, offsetX, offsetY]: unknown[],
): void {
  const drawable = readItem(where, item);
  const x = left + readAmount(where, "offsetX", offsetX ?? 0);
  const y = readAmount(where, "offsetY", offsetY ?? 0);
  if (typeof drawable === "string") {
    const box = [width - 2 * TEXT_INSET, target.height - 2 * TEXT_INSET];
    keepingStyle(target, () => {
      target.rectMode("corner");
      target.text(drawable, x + TEXT_INSET, y + TEXT_INSET, ...box);
    });
  } else if (drawable) {
    const isLandscape = drawable.width > drawable.height;
    const height = isLandscape ? target.height : (width * drawable.height) / drawable.width;
    drawAtHeight(target, drawable, x, y, height);
  }
}
