import type { Tip } from "../marks/types";
import type { Dab } from "./dabs";
import { pixelAt, type Mask } from "./mask";

/** A tip at one resolution, from 0 to 1, with a blank texel all round for interpolation. */
interface Level {
  size: number;
  ink: Float32Array;
  /** How far the ink reaches from the centre along each axis, as a share of the tip's side. */
  extentX: number;
  extentY: number;
}

const pyramids = new WeakMap<Tip, Level[]>();

function createLevel(size: number, inkAt: (x: number, y: number) => number): Level {
  const level = { size, ink: new Float32Array((size + 2) ** 2), extentX: 0, extentY: 0 };
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const ink = inkAt(x, y);
      if (ink === 0) continue;
      level.ink[(y + 1) * (size + 2) + x + 1] = ink;
      level.extentX = Math.max(level.extentX, (Math.abs(x + 0.5 - size / 2) + 1) / size);
      level.extentY = Math.max(level.extentY, (Math.abs(y + 0.5 - size / 2) + 1) / size);
    }
  }
  return level;
}

/** The tip at full size, then halved again and again, so that small stamps do not sparkle. */
function pyramidOf(tip: Tip): Level[] {
  let levels = pyramids.get(tip);
  if (levels) return levels;
  levels = [createLevel(tip.size, (x, y) => tip.ink[y * tip.size + x] / 255)];
  for (let size = tip.size; size % 2 === 0; size /= 2) {
    const { ink } = levels[levels.length - 1];
    const stride = size + 2;
    const average = (x: number, y: number): number => {
      const index = (2 * y + 1) * stride + 2 * x + 1;
      return (ink[index] + ink[index + 1] + ink[index + stride] + ink[index + stride + 1]) / 4;
    };
    levels.push(createLevel(size / 2, average));
  }
  pyramids.set(tip, levels);
  return levels;
}

/** Stamps a tip, scaled so that its side is the dab's diameter. */
export function stampTip(mask: Mask, dab: Dab, tip: Tip): void {
  const levels = pyramidOf(tip);
  const side = Math.max(1, dab.diameter);
  const { size, ink, extentX, extentY } =
    levels.find((level) => level.size <= 1.5 * side) ?? levels[levels.length - 1];
  const cos = Math.cos(dab.angle);
  const sin = Math.sin(dab.angle);
  const halfWidth = side * (extentX * Math.abs(cos) + extentY * Math.abs(sin));
  const halfHeight = side * (extentX * Math.abs(sin) + extentY * Math.abs(cos));
  const left = pixelAt(dab.x - halfWidth, mask.width);
  const right = pixelAt(dab.x + halfWidth, mask.width);
  const bottom = pixelAt(dab.y + halfHeight, mask.height);
  const texels = size / side;
  const centre = size / 2 + 0.5;
  const stride = size + 2;

  for (let row = pixelAt(dab.y - halfHeight, mask.height); row < bottom; row++) {
    const offsetY = (row + 0.5 - dab.y) * texels;
    for (let column = left; column < right; column++) {
      const offsetX = (column + 0.5 - dab.x) * texels;
      const u = centre + offsetX * cos + offsetY * sin;
      const v = centre - offsetX * sin + offsetY * cos;
      if (u < 0 || v < 0 || u >= size + 1 || v >= size + 1) continue;
      const index = (v | 0) * stride + (u | 0);
      const across = u - (u | 0);
      const above = ink[index] + (ink[index + 1] - ink[index]) * across;
      const below = ink[index + stride] + (ink[index + stride + 1] - ink[index + stride]) * across;
      mask.addUpTo(
        column,
        row,
        (above + (below - above) * (v - (v | 0))) * dab.opacity,
        dab.ceiling,
      );
    }
  }
}
