// What `fillStrength` and `fillGradient` do to a finished coat.
import type { Mask, View } from "../../engine/coverage/mask";
import { sample, sharedTextures } from "../../engine/coverage/textures";
import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";
import { hash } from "../../engine/kernels/chance";
import type { FillMark, Gradient, WashMark } from "../../engine/marks/types";
import { packInk } from "../../engine/pigment/glazes";
import { blendInks } from "../../engine/pigment/mix";

const STEPS = 255;

/** As if the fill had been laid several times over. Its texture survives, since none passes 1. */
export function strengthen(mask: Mask, strength: number): void {
  const layers = strength ** 1.8;
  const curve = Float32Array.from(
    { length: 1026 },
    (_, step) => 1 - Math.max(0, 1 - step / 1024) ** layers,
  );
  mask.reshape((cover) => {
    const place = 1024 * cover;
    return lerp(curve[place | 0], curve[(place | 0) + 1], place % 1);
  });
}

/** Gives each pixel of a fill or wash its ink. */
export function grade(
  mark: FillMark | WashMark,
  { colors, from, to, radial }: Gradient,
  mask: Mask,
  view: View,
): void {
  const last = colors.length - 1;
  const inks = Int32Array.from({ length: last * STEPS + 1 }, (_, step) => {
    const stop = Math.floor(step / STEPS);
    return blendInks(
      packInk(colors[stop]),
      packInk(colors[Math.min(last, stop + 1)]),
      step / STEPS - stop,
    );
  });
  const [runX, runY] = [to[0] - from[0], to[1] - from[1]];
  const length = lengthOf(runX, runY) || 1;
  const shift = mark.kind === "fill" ? mark.seed & 255 : 0;
  mask.reshape((cover, column, row) => {
    const [pixelX, pixelY] = [column + view.left, row + view.top];
    const x = ((pixelX + 0.5) / view.density - from[0]) / length;
    const y = ((pixelY + 0.5) / view.density - from[1]) / length;
    let share = radial ? lengthOf(x, y) : (x * runX + y * runY) / length;
    // Wet colours meet in clouds, and a little noise hides the steps between flat ones.
    if (mark.kind === "fill")
      share += (0.06 / last) * sample(sharedTextures().clouds, 110 * x + shift, 110 * y);
    const noise = (hash(hash(0, pixelX), pixelY) >>> 24) / 256;
    const step = Math.floor(clamp(share, 0, 1) * last * STEPS + noise);
    const index = mask.inkIndex(mask.kernels.coverageAt(column, row), column, row);
    mask.workspace.memory.ints[index] = inks[step];
    const stop = Math.min(last - 1, Math.floor(step / STEPS));
    return cover * lerp(colors[stop][3], colors[stop + 1][3], step / STEPS - stop);
  });
}
