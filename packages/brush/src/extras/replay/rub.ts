import { BUILT_IN_BRUSHES } from "../../api/brushes/built-in";
import type { View } from "../../engine/coverage/mask";
import { sample, sharedTextures } from "../../engine/coverage/textures";
import { pathLength, walk } from "../../engine/coverage/walk";
import { clamp } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import { mixPixel } from "../../engine/pigment/mix";
import { packPixel, type PixelSurface } from "../../engine/surface/pixels";
import { masklessWorkspace } from "../../engine/workspace/workspace";
import { HARDEST_RUB, type Rub } from "./entries";

/** Dabs for each width of the tool. */
const DABS_PER_WIDTH = 8;

/** A smudge carries next to nothing further than this many widths. */
export const SMUDGE_REACH = 6;

/** Fades between two pixels, weighting their colours by alpha. */
function fade(from: number, to: number, share: number): number {
  const toWeight = (to >>> 24) * share;
  const alpha = (from >>> 24) * (1 - share) + toWeight;
  if (alpha < 1) return 0;
  let result = (alpha + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const level = (from >> shift) & 255;
    result |= (level + (((to >> shift) & 255) - level) * (toWeight / alpha) + 0.5) << shift;
  }
  return result;
}

/** Drags one pixel's paint over another's. They mix as pigments do. */
function drag(under: number, carried: number, share: number): number {
  if (under >>> 24 < 255 || carried >>> 24 < 255) return fade(under, carried, share);
  // Mixing weighs squared coverage. This is the coverage whose weight is `share`.
  const level = Math.round(255 / (1 + Math.sqrt(1 / share - 1)));
  // Mixing alone lets white paper eat a dark line within a few dabs.
  return fade(mixPixel(under, carried & 0xffffff, level), fade(under, carried, share), 0.35);
}

/** Roughly how many pixel updates a rub takes. Each is several times the work of a dot's. */
export function workOfRub(
  { path, size }: Rub,
  width: number,
  height: number,
  density: number,
): number {
  const dabs = (pathLength(path, width + height + 6 * size) * DABS_PER_WIDTH) / size;
  return 10 * dabs * (20 + Math.min(size * size, width * height) * density * density);
}

/** Erases or smudges, dab by dab. */
export function applyRub(rub: Rub, surface: PixelSurface, view: View): void {
  const { pixels, width, height } = surface;
  const { density } = view;
  const { tooth } = sharedTextures();
  const paper = packPixel(rub.color);
  const spacing = rub.size / DABS_PER_WIDTH;
  const track: StrokeMark = {
    ...{ kind: "stroke", seed: 0, color: rub.color, weight: 1, scale: 1, path: rub.path },
    brush: { ...BUILT_IN_BRUSHES[0], pressure: [1] },
    piece: { start: rub.start ?? 0, whole: Infinity },
  };

  const dab = (x: number, y: number, radius: number, shiftX: number, shiftY: number): void => {
    const [left, right] = [x - radius, x + radius + 1].map((side) => clamp(side, 0, width) | 0);
    const [top, bottom] = [y - radius, y + radius + 1].map((side) => clamp(side, 0, height) | 0);
    // Against the movement, so that each pixel is read before it is changed.
    for (let down = 0; down < bottom - top; down++) {
      const row = shiftY > 0 ? bottom - 1 - down : top + down;
      const fromRow = clamp(row - shiftY, 0, height - 1);
      for (let across = 0; across < right - left; across++) {
        const column = shiftX > 0 ? right - 1 - across : left + across;
        const inside = 1 - ((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2) / (radius * radius);
        if (inside <= 0) continue;
        const index = row * width + column;
        if (rub.kind === "smudge") {
          const carried = pixels[fromRow * width + clamp(column - shiftX, 0, width - 1)];
          if (carried === pixels[index]) continue;
          pixels[index] = drag(
            pixels[index],
            carried,
            0.8 * rub.strength * Math.min(1, 1.5 * inside),
          );
        } else if (pixels[index] !== paper) {
          // A light touch leaves some colour in the valleys of the paper.
          const bump = sample(tooth, (column + view.left) / density, (row + view.top) / density);
          const grip = rub.strength ** 3 * Math.min(1, 3 * inside * inside);
          pixels[index] = fade(
            pixels[index],
            paper,
            grip * clamp(1 + 0.5 * bump * (1 - grip), 0, 2),
          );
        }
      }
    }
  };

  const workspace = masklessWorkspace();
  const reach = HARDEST_RUB * rub.size * density;
  walk(
    track,
    { width, height, workspace },
    view,
    spacing,
    reach,
    ({ x, y, headingX, headingY, pressure }) => {
      // Whole pixels, so that nothing blurs, and rounded so that the errors cancel out.
      const shiftX = Math.floor(x) - Math.floor(x - headingX * spacing * density);
      const shiftY = Math.floor(y) - Math.floor(y - headingY * spacing * density);
      dab(x, y, (rub.size * density * Math.min(pressure, HARDEST_RUB)) / 2, shiftX, shiftY);
    },
  );
}
