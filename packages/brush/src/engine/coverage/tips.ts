import type { Tip } from "../marks/types";
import type { Dab } from "./dabs";
import type { Mask } from "./mask";

/** A tip at one resolution, from 0 to 1, with a blank texel all round, and spare ones after. */
interface Level {
  size: number;
  ink: Float32Array;
  /** How far the ink reaches from the centre along each axis, as a share of the tip's side. */
  extentX: number;
  extentY: number;
}

const pyramids = new WeakMap<Tip, Level[]>();

function createLevel(size: number, inkAt: (x: number, y: number) => number): Level {
  const level = { size, ink: new Float32Array((size + 3) ** 2), extentX: 0, extentY: 0 };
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

/** Returns a function that stamps a tip, scaled so that its side is the dab's diameter. */
export function tipStamper({ workspace, kernels }: Mask, tip: Tip): (dab: Dab) => void {
  const levels = pyramidOf(tip);
  const texels = workspace.scratch(levels[0].ink.byteLength);
  let loaded: Level | undefined;
  return ({ x, y, diameter, angle, opacity, ceiling }) => {
    const side = Math.max(1, diameter);
    const level = levels.find(({ size }) => size <= 1.5 * side) ?? levels[levels.length - 1];
    if (level !== loaded) workspace.memory.floats.set((loaded = level).ink, texels >>> 2);
    const { size, extentX, extentY } = level;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const halfWidth = side * (extentX * Math.abs(cos) + extentY * Math.abs(sin));
    const halfHeight = side * (extentX * Math.abs(sin) + extentY * Math.abs(cos));
    const zoom = size / side;
    kernels.stampTip(
      texels,
      size,
      x,
      y,
      halfWidth,
      halfHeight,
      cos * zoom,
      sin * zoom,
      opacity,
      ceiling,
    );
  };
}
