import { registerAddon, warnOfUnknownOptions, type Addon, type P5Class } from "@p5-atelier/core";
import { FFT } from "./fft";
import { findSound } from "./p5-sound";

/** Registering it lets an FFT find the global-mode sketch of an imported p5. */
const NO_METHODS: Addon = {};

/**
 * Makes this FFT `p5.FFT` if that name is free, or whatever holds it when `replace` is true.
 * Returns whether `p5.FFT` is now this one.
 */
export function registerFFT(p5: P5Class, options: { replace?: boolean } = {}): boolean {
  registerAddon(p5, NO_METHODS, "registerFFT");
  warnOfUnknownOptions("registerFFT", options, { replace: true });
  const { replace = false } = options;
  findSound(p5);
  const names = p5 as { FFT?: unknown };
  if (replace || names.FFT === undefined) names.FFT = FFT;
  return names.FFT === FFT;
}
