import { clamp, lerp } from "../geometry/numbers";
import type { BellPressure, PressureProfile } from "../marks/types";
import { swing } from "./chance";

/** A stroke's pressure is sampled at this many even intervals. */
export const PRESSURE_INTERVALS = 64;

/** How much a listed profile differs from stroke to stroke, as a share of its range. */
const VARIATION = 0.08;

function isBell(profile: PressureProfile): profile is BellPressure {
  return "curve" in profile;
}

/** The highest pressure that a profile can give. */
export function peakPressure(profile: PressureProfile): number {
  return Math.max(...(isBell(profile) ? profile.range : profile));
}

function sampleBell({ curve, range }: BellPressure, seed: number, samples: Float64Array): void {
  const centre = 0.5 + curve[0] * swing(seed, -1);
  const halfWidth = Math.max(0.02, (1 - curve[1] * (1.25 + 0.25 * swing(seed, -2))) / 2);
  for (let index = 0; index <= PRESSURE_INTERVALS; index++) {
    const offset = index / PRESSURE_INTERVALS - centre;
    // A hand settles more slowly than it lifts.
    const square = (offset / (halfWidth * (offset < 0 ? 1.2 : 0.8))) ** 2;
    samples[index] = lerp(range[0], range[1], 1 / (1 + square * square * square));
  }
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

/** Writes one stroke's pressure, from start to end, into `samples`. */
export function samplePressure(
  profile: PressureProfile,
  seed: number,
  samples: Float64Array,
): void {
  if (isBell(profile)) sampleBell(profile, seed, samples);
  else sampleList(profile, seed, samples);
  // Lets the last interval be interpolated without a bounds check.
  samples[PRESSURE_INTERVALS + 1] = samples[PRESSURE_INTERVALS];
}
