import { registerAddon, warnOfUnknownOptions, type P5Class } from "@p5-atelier/core";
import { Amplitude } from "./amplitude";
import { AudioIn, microphoneLevel } from "./audio-in";
import { FFT } from "./fft";
import { preloadHint, watchLoop } from "./hints";
import { findSound } from "./p5-sound";
import { PeakDetect } from "./peak-detect";

/** The names on p5 that this package or p5.sound may hold. */
interface SoundNames {
  FFT?: unknown;
  Amplitude?: unknown;
  PeakDetect?: unknown;
  AudioIn?: { prototype: { getLevel?: (this: object, smoothing?: number) => number } };
  SoundFile?: { prototype: object };
  /** Only the classic p5.sound has this. */
  soundOut?: unknown;
}

/**
 * Gives p5 those of `FFT`, `Amplitude`, `PeakDetect` and `AudioIn` that it lacks, and gives the
 * current p5.sound's microphone a `getLevel`. With `replace`, it also takes `FFT` from p5.sound,
 * and `Amplitude` from the current one. Returns whether `p5.FFT` is now this one.
 */
export function registerFFT(p5: P5Class, options: { replace?: boolean } = {}): boolean {
  // Registering also lets an FFT find the global-mode sketch of an imported p5.
  registerAddon(p5, preloadHint, "registerFFT");
  warnOfUnknownOptions("registerFFT", options, { replace: true });
  const { replace = false } = options;
  findSound(p5);
  const names = p5 as SoundNames;
  if (replace || names.FFT === undefined) names.FFT = FFT;
  if ((replace && !names.soundOut) || names.Amplitude === undefined) names.Amplitude = Amplitude;
  names.PeakDetect ??= PeakDetect;
  names.AudioIn ??= AudioIn;
  names.AudioIn.prototype.getLevel ??= function (smoothing) {
    return microphoneLevel(this, smoothing);
  };
  if (names.SoundFile && !names.soundOut) watchLoop(names.SoundFile.prototype);
  return names.FFT === FFT;
}
