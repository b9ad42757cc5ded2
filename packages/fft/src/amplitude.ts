import { fail } from "@p5-atelier/core";
import { isDecodedAudio, type FFTInput } from "./inputs";
import { Listener } from "./listener";
import { LoudnessMeter } from "./loudness";

/**
 * Listens to a sound, and tells you how loud it is.
 *
 * @usage new p5.Amplitude([smoothing])
 * @param smoothing From 0 (jumpy) to nearly 1 (slow to change).
 * @group Loudness
 * @example
 * ```js
 * let song;
 * let meter;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   noStroke();
 *   fill("navy");
 *   song = createAudio("beat.wav");
 *   meter = new p5.Amplitude(0.98);
 *   meter.setInput(song);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   text("Click to play", 10, 20);
 *   circle(150, 100, 20 + 400 * meter.getLevel());
 * }
 *
 * function mousePressed() {
 *   song.loop();
 * }
 * ```
 */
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

  /**
   * Chooses what to listen to. Without it, an Amplitude hears all that p5.sound plays.
   *
   * @param input Something from `createAudio` or `loadSound`, a microphone, or a Web Audio node.
   * @param smoothing From 0 (jumpy) to nearly 1 (slow to change).
   * @group Loudness
   * @example
   * ```js
   * let song;
   * let meter;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   meter = new p5.Amplitude(0.98);
   *   meter.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   square(110, 60, 20 + 300 * meter.getLevel());
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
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

  /**
   * Says how loud the sound is now.
   *
   * @param channel 0 for the left, or 1 for the right. By default both.
   * @returns From 0 to 1.
   * @group Loudness
   * @example
   * ```js
   * let song;
   * let meter;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   meter = new p5.Amplitude(0.98);
   *   meter.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   rect(20, 80, 10 + 600 * meter.getLevel(), 40);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  getLevel(channel?: number): number {
    const levels = this.#measure();
    const level = levels[channel ?? -1] ?? (levels[0] + levels[1]) / 2;
    return this.normalize ? level / this.#loudest : level;
  }

  /**
   * Makes the level fall more slowly.
   *
   * @param smoothing From 0 (jumpy) to nearly 1 (slow to change).
   * @group Loudness
   * @example
   * ```js
   * let song;
   * let meter;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   meter = new p5.Amplitude(0.98);
   *   meter.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   meter.smooth(0.995);
   *   circle(150, 100, 20 + 400 * meter.getLevel());
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  smooth(smoothing?: number): void {
    if (smoothing !== undefined)
      this.#smoothing = Math.max(0, Math.min(0.999, Number(smoothing) || 0));
  }

  /**
   * Makes the loudest moment so far count as 1, so that a quiet sound fills the range too.
   *
   * @param isOn `true` or `false`. By default it switches over.
   * @group Loudness
   * @example
   * ```js
   * let song;
   * let meter;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   meter = new p5.Amplitude(0.98);
   *   meter.setInput(song);
   *   meter.toggleNormalize(true);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   circle(150, 100, 20 + 160 * meter.getLevel());
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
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
