import { describeValue, fail, requireNumber } from "@p5-atelier/core";

/** Anything that reports a band's level from 0 to 255, as an FFT does. */
export interface EnergySource {
  getEnergy(low: number, high: number): number;
}

/**
 * Notices when a range of pitches suddenly gets loud.
 *
 * @usage new p5.PeakDetect([low], [high], [threshold], [framesPerPeak])
 * @param low With `high`, the range in Hz. Default 40 to 20,000.
 * @param threshold The least that counts, from 0 to 1. Default 0.35.
 * @param framesPerPeak How long it waits before the next. Default 20.
 * @group Beats
 * @example
 * ```js
 * let song, fft;
 * let peaks;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   noStroke();
 *   fill("navy");
 *   song = createAudio("beat.wav");
 *   fft = new p5.FFT();
 *   fft.setInput(song);
 *   peaks = new p5.PeakDetect(20, 200, 0.6);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   text("Click to play", 10, 20);
 *   fft.analyze();
 *   peaks.update(fft);
 *   circle(150, 100, peaks.isDetected ? 170 : 20 + 100 * peaks.energy);
 * }
 *
 * function mousePressed() {
 *   song.loop();
 * }
 * ```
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

  /**
   * Looks for a peak, and sets `isDetected`. Call it once a frame, after `analyze`.
   *
   * @param fft The FFT to read.
   * @group Beats
   * @example
   * ```js
   * let song, fft;
   * let peaks;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   *   peaks = new p5.PeakDetect(20, 200, 0.6);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   peaks.update(fft);
   *   rect(60, 200, 60, -150 * peaks.energy);
   *   rect(180, 200, 60, -100 * peaks.cutoff);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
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

  /**
   * Calls a function of yours at each peak.
   *
   * @param listener It is given the level, from 0 to 1, and then `value`.
   * @param value Anything that you like.
   * @group Beats
   * @example
   * ```js
   * let song, fft;
   * let beats = 0;
   * let peaks;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   *   peaks = new p5.PeakDetect(20, 200, 0.6);
   *   peaks.onPeak(() => beats++);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   peaks.update(fft);
   *   for (let beat = 0; beat <= beats % 8; beat++) circle(28 + 35 * beat, 100, 28);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  onPeak<Value>(listener: (energy: number, value: Value) => void, value?: Value): void {
    this.#notify = () => listener(this.energy, value as Value);
  }
}
