import { clamp, lerp } from "../geometry/numbers";
import type { BellPressure, PressureProfile } from "../marks/types";
import { swing } from "../kernels/chance";
import { PRESSURE_INTERVALS, PRESSURES } from "../kernels/layout";
import type { Workspace } from "../workspace/workspace";

/** How much a listed profile differs from stroke to stroke, as a share of its range. */
const VARIATION = 0.08;

function isBell(profile: PressureProfile): profile is BellPressure {
  return "curve" in profile;
}

/** The highest pressure that a profile can give. */
export function peakPressure(profile: PressureProfile): number {
  return isBell(profile) ? Math.max(profile.range[0], profile.range[1]) : Math.max(...profile);
}

function sampleList(values: readonly number[], seed: number, samples: Float64Array): void {
  const low = Math.min(...values);
  const high = Math.max(...values);
  const shift = VARIATION * (high - low) * swing(seed, -1);
  const lag = VARIATION * swing(seed, -2);
  const last = values.length - 1;
  for (let index = 0; index <= PRESSURE_INTERVALS; index++) {
    const along = index / PRESSURE_INTERVALS;
    const place = (along + 2 * lag * along * (1 - along)) * last;
    const before = Math.floor(place);
    const value = lerp(values[before], values[Math.min(before + 1, last)], place - before);
    samples[index] = clamp(value + shift, low, high);
  }
}

/** Writes one stroke's pressure, from start to end, at a workspace's `PRESSURES`. */
export function samplePressure(profile: PressureProfile, seed: number, workspace: Workspace): void {
  const { doubles } = workspace.memory;
  if (isBell(profile)) {
    const { curve, range } = profile;
    const halfWidth = Math.max(0.02, (1 - curve[1] * (1.25 + 0.25 * swing(seed, -2))) / 2);
    workspace.kernels.sampleBell(0.5 + curve[0] * swing(seed, -1), halfWidth, range[0], range[1]);
  } else {
    sampleList(profile, seed, doubles.subarray(PRESSURES / 8));
  }
  // Lets the last interval be interpolated without a bounds check.
  const last = PRESSURES / 8 + PRESSURE_INTERVALS;
  doubles[last + 1] = doubles[last];
}
