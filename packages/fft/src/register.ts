import { describeValue, fail, type P5Class } from "@p5-atelier/core";
import { FFT } from "./fft";
import { findSound } from "./p5-sound";

/**
 * Makes this FFT `p5.FFT` if that name is free, or whatever holds it when `replace` is true.
 * Returns whether `p5.FFT` is now this one.
 */
export function registerFFT(p5: P5Class, { replace = false }: { replace?: boolean } = {}): boolean {
  if (typeof p5 !== "function") fail("registerFFT", `needs p5; got ${describeValue(p5)}.`);
  findSound(p5);
  const names = p5 as { FFT?: unknown };
  if (replace || names.FFT === undefined) names.FFT = FFT;
  return names.FFT === FFT;
}
