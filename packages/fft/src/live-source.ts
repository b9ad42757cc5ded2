import { wakeOnGesture } from "./inputs";
import { HOP, LevelMeter, OnsetDetector, WINDOW, type OnsetSettings } from "./onsets";
import type { Source } from "./source";

/** The most that an AnalyserNode remembers: two thirds of a second at 48 kHz. */
const HISTORY = 32768;
const MOST_LISTENERS = 16;

/** Sound from an audio graph, through AnalyserNodes. */
export class LiveSource implements Source {
  /** Whatever is connected to this node is analysed. */
  readonly input: GainNode;
  readonly sampleRate: number;

  /** Keeps the sound between frames, so that a slow sketch misses no onset. */
  readonly #recorder: AnalyserNode;
  readonly #history = new Float32Array(HISTORY);
  readonly #meter: LevelMeter;
  readonly #stopWaking: () => void;
  /** Per band, a detector and the sample that it has heard up to. */
  readonly #listeners = new Map<string, { detector: OnsetDetector; heard: number }>();

  constructor(
    readonly context: BaseAudioContext,
    readonly analyser: AnalyserNode,
  ) {
    this.sampleRate = context.sampleRate;
    this.#meter = new LevelMeter(this.sampleRate);
    this.input = context.createGain();

    this.#recorder = context.createAnalyser();
    this.#recorder.fftSize = HISTORY;
    this.input.connect(this.analyser);
    this.input.connect(this.#recorder);
    this.#stopWaking = wakeOnGesture(context);
  }

  /** The analyser has been given the smoothing. */
  decibels(bins: number): Float32Array {
    const { analyser } = this;
    const decibels = new Float32Array(bins);
    analyser.getFloatFrequencyData(decibels);
    return decibels;
  }

  samples(count: number): Float32Array {
    this.#recorder.getFloatTimeDomainData(this.#history);
    return this.#history.subarray(HISTORY - count);
  }

  isOnset(settings: OnsetSettings): boolean {
    const now = Math.round(this.context.currentTime * this.sampleRate);
    const samples = this.samples(HISTORY);
    const earliest = now - HISTORY + WINDOW;
    const key = String(settings.range);
    let listener = this.#listeners.get(key);
    let reportsFrom = -Infinity;
    if (!listener || listener.heard < earliest) {
      // Starting in the middle of a sound is no onset: the first hops only prime the detector.
      reportsFrom = listener ? earliest + 8 * HOP : now - WINDOW;
      listener = { detector: new OnsetDetector(this.#meter, settings.range), heard: earliest };
      if (this.#listeners.size >= MOST_LISTENERS) this.#listeners.clear();
      this.#listeners.set(key, listener);
    }
    let found = false;
    while (listener.heard + HOP <= now) {
      const end = (listener.heard += HOP);
      const levels = this.#meter.levelsAt(samples, HISTORY - (now - end));
      const began = listener.detector.hear(levels, end / this.sampleRate, settings);
      found ||= began && end >= reportsFrom;
    }
    return found;
  }

  dispose(): void {
    this.#stopWaking();
    this.input.disconnect();
  }
}
