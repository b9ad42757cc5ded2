import { limit, plus, scale } from "./arithmetic";
import { coverageAt, deposit, firstLane, FULL, pixelAt } from "./cells";
import { choose, countFrom, isAny, isLess, LANES, lanesWithin, splat, subtract } from "./lanes";
import { HEIGHT, WIDTH } from "./layout";
import { readInt, type Int } from "./memory";
import { sampleInside } from "./sampling";

/**
 * Stamps a tip whose middle is at `x`, `y`. It is `size` floats square, with a blank one all round
 * and a spare row. One pixel to the right is `cos` texels across it and `sin` texels up.
 */
export function stampTip(
  texels: Int,
  size: Int,
  x: number,
  y: number,
  halfWidth: number,
  halfHeight: number,
  cos: number,
  sin: number,
  opacity: number,
  ceiling: number,
): void {
  const left = pixelAt(x - halfWidth, readInt(WIDTH));
  const right = pixelAt(x + halfWidth, readInt(WIDTH));
  const bottom = pixelAt(y + halfHeight, readInt(HEIGHT));
  const centre = 0.5 * size + 0.5;
  const anchor = Math.floor(x);
  for (let row = pixelAt(y - halfHeight, readInt(HEIGHT)); row < bottom; row++) {
    const down = 0.5 + row - y;
    for (let column = firstLane(left); column < right; column += LANES) {
      const across = plus(subtract(countFrom(column), splat(anchor)), anchor + 0.5 - x);
      const u = limit(plus(scale(across, cos), centre + down * sin), 0, size + 1);
      const v = limit(plus(scale(across, -sin), centre + down * cos), 0, size + 1);
      const ink = sampleInside(texels, size + 2, u, v);
      const amounts = choose(lanesWithin(column, left, right), scale(ink, opacity), splat(0));
      if (isAny(isLess(splat(0), amounts)))
        deposit(coverageAt(column, row), amounts, splat(ceiling), splat(FULL));
    }
  }
}
