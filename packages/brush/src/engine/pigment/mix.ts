import { clamp } from "../geometry/numbers";
import { FROM_ROOT, LIST, ROOT_STEPS, SPARE_LISTS, TO_LINEAR } from "../kernels/layout";
import { masklessWorkspace, type Workspace } from "../workspace/workspace";
import { BANDS_TO_RGB, BLACK_FLOOR, RGB_TO_BANDS } from "./spectra";

/** Everything from `TO_LINEAR` on that the mixing kernels look up. */
function createTables(): Float32Array {
  const fromRoot = (FROM_ROOT - TO_LINEAR) / 4;
  const made = new Float32Array(fromRoot + ROOT_STEPS + 1);
  for (let level = 0; level < 256; level++) {
    const value = level / 255;
    made[level] =
      BLACK_FLOOR + (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }
  made.set([...RGB_TO_BANDS, ...BANDS_TO_RGB].flat(), 256);
  for (let step = 0; step <= ROOT_STEPS; step++) {
    const value = (step / ROOT_STEPS) ** 2;
    const level = value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
    made[fromRoot + step] = Math.round(255 * level);
  }
  return made;
}

let tables: Float32Array | undefined;

/** Makes a workspace's kernels able to mix. */
export function prepareToMix(workspace: Workspace): Workspace {
  workspace.hold(TO_LINEAR, (tables ??= createTables()));
  return workspace;
}

let mixer: Workspace | undefined;

function mixingWorkspace(): Workspace {
  return (mixer ??= prepareToMix(masklessWorkspace()));
}

/**
 * Lays `ink` (0xBBGGRR) on a pixel (0xAABBGGRR, with straight alpha) as pigment, covering
 * `level` / 255 of it.
 */
export function mixPixel(ground: number, ink: number, level: number): number {
  return mixingWorkspace().kernels.mixPixel(ground, ink, level);
}

/** Two inks stirred together as pigments, with `share` (0 to 1) of the second. */
export function blendInks(first: number, second: number, share: number): number {
  const level = Math.round(255 * share);
  if (level <= 0 || first === second) return first;
  return level >= 255 ? second : mixPixel(first | 0xff000000, second, level) & 0xffffff;
}

/** `blendInks` for up to 256 pairs at once, which is quicker. The results replace `firsts`. */
export function blendAll(firsts: Int32Array, seconds: Int32Array, shares: Float32Array): void {
  const { kernels, memory } = mixingWorkspace();
  const { ints } = memory;
  const [grounds, inks, levels] = [SPARE_LISTS, SPARE_LISTS + LIST, SPARE_LISTS + 2 * LIST];
  for (let index = 0; index < firsts.length; index++) {
    ints[grounds / 4 + index] = firsts[index] | 0xff000000;
    ints[inks / 4 + index] = seconds[index];
    ints[levels / 4 + index] = clamp(255 * shares[index] + 0.5, 0, 255);
  }
  kernels.mixLists(grounds, inks, levels, firsts.length);
  for (let index = 0; index < firsts.length; index++) {
    if (ints[levels / 4 + index] > 0) firsts[index] = ints[grounds / 4 + index] & 0xffffff;
  }
}
