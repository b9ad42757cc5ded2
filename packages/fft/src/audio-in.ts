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

/** A microphone, for pages without p5.sound. It is not sent to the speakers, where it would howl. */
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

  /** Asks for the microphone. A refusal goes to `onError`, or else to the console. */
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

  /** Lets go of the microphone. Removing a global-mode sketch does so too. */
  stop(): void {
    this.#turn++;
    this.#unhook?.();
    this.#source?.disconnect();
    this.stream?.getTracks().forEach((track) => track.stop());
    this.stream = this.#source = this.#unhook = undefined;
  }

  /** How loud it is, from 0 to 1. `smoothing`, from 0 to 1, slows the level's fall. */
  getLevel(smoothing?: number): number {
    return microphoneLevel(this, smoothing);
  }

  /** Multiplies its sound by `gain`. */
  amp(gain: number): void {
    this.output.gain.value = requireNumber("AudioIn.amp", "gain", gain);
  }

  /** Feeds an FFT, an Amplitude or an audio node. Without one, feeds the speakers. */
  connect(target: AudioNode | { getNode(): AudioNode } = this.output.context.destination): void {
    this.output.connect("getNode" in target ? target.getNode() : target);
  }
}
