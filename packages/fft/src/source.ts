import type { OnsetSettings } from "./onsets";

/** Where an FFT gets its sound: a live audio graph, or a decoded buffer. */
export interface Source {
  readonly sampleRate: number;
  /** The smoothed spectrum in decibels. */
  decibels(bins: number, smoothing: number): Float32Array;
  /** The latest `count` samples. */
  samples(count: number): Float32Array;
  /** Whether something began during this frame. */
  isOnset(settings: OnsetSettings): boolean;
}
