import { wakeOnGesture } from "./inputs";

/** Web Audio works in blocks of this many samples, and the classic level is that of one block. */
const BLOCK = 128;
/** More than a frame's worth, so that smoothing hears all that happens between frames. */
const HISTORY = 8192;
const CHANNELS = 2;

/** The level of each channel of an audio graph. */
export class LoudnessMeter {
  readonly input: GainNode;
  readonly #analysers: AnalyserNode[];
  readonly #samples = new Float32Array(HISTORY);
  readonly #stopWaking: () => void;
  #levels = [0, 0];
  /** The block that the levels have been followed up to. */
  #heard = -Infinity;

  constructor(readonly context: BaseAudioContext) {
    // One channel is heard on both sides.
    this.input = new GainNode(context, { channelCount: CHANNELS, channelCountMode: "explicit" });
    const splitter = context.createChannelSplitter(CHANNELS);
    this.input.connect(splitter);
    this.#analysers = this.#levels.map(() => new AnalyserNode(context, { fftSize: HISTORY }));
    this.#analysers.forEach((analyser, channel) => splitter.connect(analyser, channel));
    this.#stopWaking = wakeOnGesture(context);
  }

  /** Root mean squares. A level rises at once, and keeps `smoothing` of itself for each block. */
  levels(smoothing: number): number[] {
    const now = Math.round((this.context.currentTime * this.context.sampleRate) / BLOCK);
    const fresh = Math.min(now - this.#heard, HISTORY / BLOCK);
    const missed = now - this.#heard - fresh;
    this.#heard = now;
    this.#levels = this.#analysers.map((analyser, channel) => {
      analyser.getFloatTimeDomainData(this.#samples);
      let level = this.#levels[channel] * smoothing ** missed || 0;
      for (let start = HISTORY - fresh * BLOCK; start < HISTORY; start += BLOCK) {
        const power = this.#samples
          .subarray(start, start + BLOCK)
          .reduce((sum, sample) => sum + sample * sample, 0);
        level = Math.max(Math.sqrt(power / BLOCK), level * smoothing);
      }
      return level;
    });
    return this.#levels;
  }

  dispose(): void {
    this.#stopWaking();
    this.input.disconnect();
  }
}
