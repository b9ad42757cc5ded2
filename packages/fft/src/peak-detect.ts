import { describeValue, fail, requireNumber } from "@p5-atelier/core";

/** Anything that reports a band's level from 0 to 255, as an FFT does. */
export interface EnergySource {
  getEnergy(low: number, high: number): number;
}

/**
 * The classic p5.PeakDetect: it fires when a band's level rises above a bar. Each peak lifts the
 * bar, which holds for some frames and then sinks back to the threshold.
 */
export class PeakDetect {
  /** Whether the last `update` found a peak. */
  isDetected: boolean = false;
  /** The band's level at the last `update`, from 0 to 1. */
  energy: number = 0;
  /** The level that the next one must rise from. */
  penergy: number = 0;
  /** The same as `energy`. */
  currentValue: number = 0;
  /** The bar. */
  cutoff: number = 0;
  /** A peak sets the bar to its own level times this. */
  cutoffMult: number = 1.5;
  /** The share of the bar that is left after each frame of sinking. */
  decayRate: number = 0.95;
  /** How long the bar has been held. */
  framesSinceLastPeak: number = 0;
  /** One end of the band, in Hz. */
  f1: number;
  /** The other end. */
  f2: number;
  /** The lowest level that counts, from 0 to 1. */
  threshold: number;
  /** How many frames the bar holds for. */
  framesPerPeak: number;
  #notify?: () => void;

  /** The defaults are 40 Hz, 20,000 Hz, 0.35 and 20 frames. As in the classic class, 0 also asks for them. */
  constructor(low?: number, high?: number, threshold?: number, framesPerPeak?: number) {
    const read = (name: string, value: unknown): number =>
      requireNumber("PeakDetect", name, Number(value));
    this.f1 = read("the first frequency", low || 40);
    this.f2 = read("the second frequency", high || 20000);
    this.threshold = read("threshold", threshold || 0.35);
    this.framesPerPeak = read("framesPerPeak", framesPerPeak || 20);
  }

  /** Call once a frame, after `fft.analyze()`. */
  update(fft: EnergySource): void {
    if (typeof fft?.getEnergy !== "function") {
      const advice = "Beside p5.sound, use atelierFFT.FFT, or add data-replace to the script tag.";
      fail(
        "PeakDetect.update",
        `needs an FFT that has getEnergy; got ${describeValue(fft)}. ${advice}`,
      );
    }
    const level = fft.getEnergy(this.f1, this.f2) / 255;
    this.isDetected = level > Math.max(this.cutoff, this.threshold, this.penergy);
    this.energy = this.currentValue = this.penergy = level;
    if (this.isDetected) {
      this.cutoff = level * this.cutoffMult;
      this.framesSinceLastPeak = 0;
      this.#notify?.();
    } else if (this.framesSinceLastPeak > this.framesPerPeak) {
      this.cutoff = Math.max(this.threshold, this.cutoff * this.decayRate);
    } else {
      this.framesSinceLastPeak++;
    }
  }

  /** Calls `listener` at each peak, with the level and `value`. It replaces the last listener. */
  onPeak<Value>(listener: (energy: number, value: Value) => void, value?: Value): void {
    this.#notify = () => listener(this.energy, value as Value);
  }
}
