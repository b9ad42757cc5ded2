import { fail, requireNumber } from "@p5-atelier/core";
import { HOP, LevelMeter, OnsetDetector, type OnsetSettings } from "./onsets";
import type { Source } from "./source";
import { magnitudesAt } from "./transform";

/** An AudioBuffer, or anything shaped like one. */
export interface DecodedAudio {
  readonly sampleRate: number;
  readonly numberOfChannels: number;
  getChannelData(channel: number): Float32Array;
}

/** The Web Audio API's weights for mixing down to mono. Other layouts keep the first channel. */
const MONO_WEIGHTS: Record<number, number[] | undefined> = {
  2: [0.5, 0.5],
  4: [0.25, 0.25, 0.25, 0.25],
  6: [Math.SQRT1_2, Math.SQRT1_2, 1, 0, 0.5, 0.5],
};
/** Smoothing looks back until a frame weighs this little, or for this many frames. */
const FAINTEST = 1e-6;
const MOST_FRAMES = 600;
const MOST_ONSET_LISTS = 16;

function mixDown(audio: DecodedAudio): Float32Array {
  const mono = new Float32Array(audio.getChannelData(0).length);
  for (const [channel, weight] of (MONO_WEIGHTS[audio.numberOfChannels] ?? [1]).entries()) {
    const samples = audio.getChannelData(channel);
    for (let index = 0; index < mono.length; index++) mono[index] += weight * samples[index];
  }
  return mono;
}

/** Decoded audio. Every answer depends on the position alone, never on what was asked before. */
export class BufferSource implements Source {
  readonly sampleRate: number;
  seconds = 0;
  frameRate = 60;
  readonly #mono: Float32Array;
  readonly #meter: LevelMeter;
  /** The last call's transforms by their end sample, most of which the next frame needs too. */
  #transforms = new Map<number, Float32Array>();
  #levels?: Float32Array[];
  readonly #onsets = new Map<string, number[]>();

  constructor(audio: DecodedAudio) {
    const where = "FFT.setInput";
    this.sampleRate = requireNumber(where, "sampleRate", audio.sampleRate, { min: 3000 });
    if (!(audio.numberOfChannels >= 1)) fail(where, "the buffer has no channels.");
    this.#mono = mixDown(audio);
    this.#meter = new LevelMeter(this.sampleRate);
  }

  /** What an AnalyserNode would show after being read once a frame since the start. */
  decibels(bins: number, smoothing: number): Float32Array {
    const sum = new Float32Array(bins);
    const used = new Map<number, Float32Array>();
    for (let age = 0; age < MOST_FRAMES && smoothing ** age > FAINTEST; age++) {
      const end = this.#sampleAt(age);
      if (end <= 0) break;
      const known = this.#transforms.get(end);
      const magnitudes = known?.length === bins ? known : magnitudesAt(this.#mono, end, bins);
      used.set(end, magnitudes);
      const weight = (1 - smoothing) * smoothing ** age;
      for (let bin = 0; bin < bins; bin++) sum[bin] += weight * magnitudes[bin];
    }
    this.#transforms = used;
    return sum.map((magnitude) => 20 * Math.log10(magnitude));
  }

  samples(count: number): Float32Array {
    const start = this.#sampleAt(0) - count;
    return new Float32Array(count).map((_, index) => this.#mono[start + index] || 0);
  }

  isOnset(settings: OnsetSettings): boolean {
    const [after, until] = [this.#sampleAt(1), this.#sampleAt(0)];
    return this.onsets(settings).some((sample) => sample > after && sample <= until);
  }

  /** The sample at which each onset falls. */
  onsets(settings: OnsetSettings): number[] {
    const key = JSON.stringify(settings);
    const known = this.#onsets.get(key);
    if (known) return known;
    // The window that ends one hop after sample `hop × HOP` is centred on it.
    this.#levels ??= Array.from({ length: Math.floor(this.#mono.length / HOP) }, (_, hop) =>
      this.#meter.levelsAt(this.#mono, (hop + 1) * HOP),
    );
    const detector = new OnsetDetector(this.#meter, settings.range);
    const onsets = this.#levels.flatMap((levels, hop) =>
      detector.hear(levels, (hop * HOP) / this.sampleRate, settings) ? [hop * HOP] : [],
    );
    if (this.#onsets.size >= MOST_ONSET_LISTS) this.#onsets.clear();
    this.#onsets.set(key, onsets);
    return onsets;
  }

  #sampleAt(framesAgo: number): number {
    // The nudge keeps rounding errors from moving a frame that ends on half a sample.
    return Math.round((this.seconds - framesAgo / this.frameRate) * this.sampleRate + 1e-4);
  }
}
