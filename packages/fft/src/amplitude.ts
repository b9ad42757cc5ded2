import { fail } from "@p5-atelier/core";
import { isDecodedAudio, type FFTInput } from "./inputs";
import { Listener } from "./listener";
import { LoudnessMeter } from "./loudness";

/** The classic p5.Amplitude: how loud a sound is, from 0 to 1. */
export class Amplitude {
  /** Whether levels are given as a share of the loudest so far. */
  normalize: boolean = false;
  #smoothing = 0;
  #loudest = 0.001;
  readonly #listener = new Listener("Amplitude", (context) => new LoudnessMeter(context));

  /** @param smoothing From 0 to 1. The higher it is, the slower the level falls. */
  constructor(smoothing?: number) {
    this.smooth(smoothing);
    // The classic p5.sound looks for `input` as an own property.
    Object.defineProperty(this, "input", { get: () => this.getNode() });
    this.setInput();
  }

  /** The level, never normalised. */
  get volume(): number {
    const [left, right] = this.#measure();
    return (left + right) / 2;
  }

  /** The node that p5.sound's `source.connect(amplitude)` feeds. */
  getNode(): AudioNode {
    return this.#listener.getNode();
  }

  /** Listens to `input` in place of the last one. Without one, listens to all of p5.sound. */
  setInput(input?: FFTInput | null, smoothing?: number): void {
    if (isDecodedAudio(input)) {
      fail(
        "Amplitude.setInput",
        "needs a sound that plays. For an AudioBuffer, use an FFT's waveform().",
      );
    }
    this.#listener.setInput(input);
    this.smooth(smoothing);
  }

  /** The root mean square of the sound, from 0 to 1. `channel` is 0 for left and 1 for right. */
  getLevel(channel?: number): number {
    const levels = this.#measure();
    const level = levels[channel ?? -1] ?? (levels[0] + levels[1]) / 2;
    return this.normalize ? level / this.#loudest : level;
  }

  /** Sets the smoothing. A value outside 0 to 1 is brought inside. */
  smooth(smoothing?: number): void {
    if (smoothing !== undefined)
      this.#smoothing = Math.max(0, Math.min(0.999, Number(smoothing) || 0));
  }

  /** Switches `normalize` on or off, or over. */
  toggleNormalize(isOn?: boolean): void {
    this.normalize = typeof isOn === "boolean" ? isOn : !this.normalize;
  }

  /** Stops listening, and leaves the input playing. Removing a global-mode sketch does so too. */
  dispose(): void {
    this.#listener.use(undefined);
  }

  #measure(): number[] {
    this.#listener.adviser.check();
    const levels = this.#listener.live?.levels(this.#smoothing) ?? [0, 0];
    this.#loudest = Math.max(this.#loudest, ...levels);
    return levels;
  }
}
