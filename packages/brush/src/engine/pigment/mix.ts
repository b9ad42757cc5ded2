import { FROM_ROOT, ROOT_STEPS, TO_LINEAR } from "../kernels/layout";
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

/**
 * Lays `ink` (0xBBGGRR) on a pixel (0xAABBGGRR, with straight alpha) as pigment, covering
 * `level` / 255 of it.
 */
export function mixPixel(ground: number, ink: number, level: number): number {
  return (mixer ??= prepareToMix(masklessWorkspace())).kernels.mixPixel(ground, ink, level);
}
