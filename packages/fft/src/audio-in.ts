import { addHooks, globalSketch, requireNumber, warnOnce } from "@p5-atelier/core";
import { Amplitude } from "./amplitude";
import { defaultContext } from "./inputs";

const meters = /* @__PURE__ */ new WeakMap<object, Amplitude>();

/** The level of a microphone, ours or p5.sound's. */
export function microphoneLevel(microphone: object, smoothing?: number): number {
  let meter = meters.get(microphone);
  if (!meter) {
    meters.set(microphone, (meter = new Amplitude()));
    meter.setInput(microphone);
  }
  meter.smooth(smoothing);
  return meter.getLevel();
}

/**
 * Makes a microphone. Browsers allow it only once you have downloaded this example.
 *
 * @usage new p5.AudioIn([onError])
 * @param onError A function to call if the microphone is refused or missing.
 * @group Microphone
 * @example
 * ```js
 * let mic;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   mic = new p5.AudioIn();
 * }
 *
 * function draw() {
 *   background("ivory");
 *   text("Click, and make a noise", 10, 20);
 *   circle(150, 100, 20 + 1000 * mic.getLevel());
 * }
 *
 * function mousePressed() {
 *   mic.start();
 * }
 * ```
 */
export class AudioIn {
  /** The node that carries its sound. */
  readonly output: GainNode = defaultContext().createGain();
  /** What the browser gave, while it is on. */
  stream?: MediaStream;
  #source?: AudioNode;
  #unhook?: () => void;
  /** Counts starts and stops, so that an answer to an old request is dropped. */
  #turn = 0;

  /** @param onError Called if the microphone is refused or missing. */
  constructor(private readonly onError?: (error: unknown) => void) {}

  /** Whether it is on. */
  get enabled(): boolean {
    return this.stream !== undefined;
  }

  /**
   * Asks for the microphone, and starts listening.
   *
   * @param onStart A function to call once it is on.
   * @param onError A function to call if it is refused or missing.
   * @group Microphone
   * @example
   * ```js
   * let mic;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   mic = new p5.AudioIn();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click, and make a noise", 10, 20);
   *   circle(150, 100, 20 + 1000 * mic.getLevel());
   * }
   *
   * function mousePressed() {
   *   mic.start();
   * }
   * ```
   */
  async start(onStart?: () => void, onError = this.onError): Promise<void> {
    this.stop();
    const turn = this.#turn;
    const sketch = globalSketch();
    this.#unhook = sketch && addHooks(sketch, { remove: () => this.stop() });
    let stream: MediaStream;
    try {
      stream = await navigator.mediaDevices.getUserMedia({ audio: { echoCancellation: false } });
    } catch (error) {
      if (onError) return onError(error);
      const advice = "Allow it in the browser, on a page from https or localhost.";
      return warnOnce(
        "AudioIn.start",
        `the microphone did not start (${String(error)}). ${advice}`,
      );
    }
    if (turn !== this.#turn) return stream.getTracks().forEach((track) => track.stop());
    const context = this.output.context as AudioContext;
    this.stream = stream;
    this.#source = context.createMediaStreamSource(stream);
    this.#source.connect(this.output);
    // Browsers let a page that is recording play without a click.
    void context.resume();
    onStart?.();
  }

  /**
   * Lets go of the microphone.
   *
   * @group Microphone
   * @example
   * ```js
   * let mic;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   mic = new p5.AudioIn();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click, and make a noise", 10, 20);
   *   circle(150, 100, 20 + 1000 * mic.getLevel());
   * }
   *
   * function mousePressed() {
   *   mic.start();
   * }
   *
   * function keyPressed() {
   *   mic.stop();
   * }
   * ```
   */
  stop(): void {
    this.#turn++;
    this.#unhook?.();
    this.#source?.disconnect();
    this.stream?.getTracks().forEach((track) => track.stop());
    this.stream = this.#source = this.#unhook = undefined;
  }

  /**
   * Says how loud the microphone is now.
   *
   * @param smoothing From 0 (jumpy) to nearly 1 (slow to change).
   * @returns From 0 to 1.
   * @group Microphone
   * @example
   * ```js
   * let mic;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   mic = new p5.AudioIn();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click, and make a noise", 10, 20);
   *   circle(150, 100, 20 + 1000 * mic.getLevel());
   * }
   *
   * function mousePressed() {
   *   mic.start();
   * }
   * ```
   */
  getLevel(smoothing?: number): number {
    return this.enabled ? microphoneLevel(this, smoothing) : 0;
  }

  /**
   * Turns the microphone up or down.
   *
   * @param gain 1 leaves it as it is, and 2 doubles it.
   * @group Microphone
   * @example
   * ```js
   * let mic;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   mic = new p5.AudioIn();
   *   mic.amp(3);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click, and make a noise", 10, 20);
   *   circle(150, 100, 20 + 1000 * mic.getLevel());
   * }
   *
   * function mousePressed() {
   *   mic.start();
   * }
   * ```
   */
  amp(gain: number): void {
    this.output.gain.value = requireNumber("AudioIn.amp", "gain", gain);
  }

  /** Feeds an FFT, an Amplitude or an audio node. Without one, feeds the speakers. */
  connect(target: AudioNode | { getNode(): AudioNode } = this.output.context.destination): void {
    this.output.connect("getNode" in target ? target.getNode() : target);
  }
}
