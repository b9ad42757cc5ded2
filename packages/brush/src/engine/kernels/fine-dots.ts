// Dots as p5.brush 1.x has them: one that is smaller than a pixel is faint in proportion.
import { clamp } from "../geometry/numbers";
import { depositOne } from "./cells";
import { paintDots } from "./dots";
import {
  DOT_COLUMN,
  DOT_OPACITY,
  DOT_RADIUS,
  DOT_ROW,
  DOT_X,
  DOT_Y,
  DOTS,
  GRAINS,
  HEIGHT,
  LIST,
  WIDTH,
} from "./layout";
import { readFloat, readInt, toInt, writeFloat, type Int } from "./memory";

/** Up to this radius in pixels, a dot is shared among the four pixels around it. */
const SHARED_RADIUS: number = 0.7;

function depositIfOnMask(x: number, y: number, amount: number): void {
  if (amount > 0 && x >= 0 && y >= 0 && x < readInt(WIDTH) && y < readInt(HEIGHT)) {
    depositOne(toInt(x), toInt(y), clamp(amount, 0, 1));
  }
}

function shareDot(dot: Int): void {
  const x = readFloat(dot + DOT_X);
  const y = readFloat(dot + DOT_Y);
  const radius = readFloat(dot + DOT_RADIUS);
  const ink = Math.PI * radius * radius * readFloat(dot + DOT_OPACITY);
  const left = readFloat(dot + DOT_COLUMN) + Math.floor(x - 0.5);
  const top = readFloat(dot + DOT_ROW) + Math.floor(y - 0.5);
  // A small dot crosses into the next pixel only when it lies near the border.
  const steepness = 0.5 / clamp(radius, 1e-9, 0.5);
  const right = clamp(0.5 + (x - Math.floor(x - 0.5) - 1) * steepness, 0, 1);
  const below = clamp(0.5 + (y - Math.floor(y - 0.5) - 1) * steepness, 0, 1);
  depositIfOnMask(left, top, ink * (1 - right) * (1 - below));
  depositIfOnMask(left + 1, top, ink * right * (1 - below));
  depositIfOnMask(left, top + 1, ink * (1 - right) * below);
  depositIfOnMask(left + 1, top + 1, ink * right * below);
}

/** Paints the first `count` dots of the batch, in order. */
export function paintFineDots(count: Int): void {
  let large = 0;
  for (let dot = DOTS; dot < DOTS + 4 * count; dot += 4) {
    const radius = readFloat(dot + DOT_RADIUS);
    if (radius > SHARED_RADIUS) {
      const copy = GRAINS + 4 * large++;
      for (let list = 0; list < GRAINS - DOTS; list += LIST)
        writeFloat(copy + list, readFloat(dot + list));
      // `paintDots` takes a tenth of a pixel off each radius.
      writeFloat(copy + DOT_RADIUS, radius + 0.1);
      continue;
    }
    if (large > 0) paintDots(GRAINS, large);
    large = 0;
    shareDot(dot);
  }
  paintDots(GRAINS, large);
}
