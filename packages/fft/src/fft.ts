import {
  addHooks,
  describeValue,
  fail,
  globalSketch,
  requireName,
  requireNumber,
} from "@p5-atelier/core";
import { Adviser } from "./advice";
import {
  bandMeans,
  centroid,
  energy,
  linearMeans,
  NAMED_BANDS,
  octaveBands,
  requireBandName,
  requireBands,
  requireRange,
  type BandName,
  type OctaveBand,
} from "./bands";
import { BufferSource } from "./buffer-source";
import { connect } from "./connection";
import { defaultContext, isDecodedAudio, nodeOf, type FFTInput } from "./inputs";
import { LiveSource } from "./live-source";
import { onsetSettings, type OnsetOptions } from "./onsets";
import { listenToSound, soundContext } from "./p5-sound";
import type { Source } from "./source";
import { toByte } from "./transform";

/** The state of the input's AudioContext, or that the input is a buffer or missing. */
export type FFTState = AudioContextState | "buffer" | "no input";

/** AnalyserNode's range. */
const BIN_COUNTS = [16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384];
/** Assumed until there is an input. */
const USUAL_SAMPLE_RATE = 44100;

function requireBins(where: string, bins: number): number {
  if (BIN_COUNTS.includes(bins)) return bins;
  return fail(where, `bins must be a power of two from 16 to 16384; got ${describeValue(bins)}.`);
}

function requireSmoothing(where: string, smoothing: number): number {
  return requireNumber(where, "smoothing", smoothing, { min: 0, max: 1 });
}

/** Spectrum analysis with the methods and the 0 to 255 scale of the classic p5.FFT. */
export class FFT {
  #smoothing: number;
  #bins: number;
  #source?: Source;
  #disconnect?: () => void;
  /** What `analyze` last measured, on the byte scale. */
  #spectrum?: Uint8Array;
  /** Whether the input is p5.sound's output, for want of another. */
  #isDefault = false;
  #unhook?: () => void;
  readonly #adviser = new Adviser(() => this.state);

  /**
   * @param smoothing How much of the last spectrum stays in the next, from 0 to 1.
   * @param bins The length of the spectrum and waveform: a power of two from 16 to 16384.
   */
  constructor(smoothing = 0.8, bins = 1024) {
    if (BIN_COUNTS.includes(smoothing)) {
      fail("FFT", `smoothing comes first. For ${smoothing} bins, write FFT(0.8, ${smoothing}).`);
    }
    this.#smoothing = requireSmoothing("FFT", smoothing ?? 0.8);
    this.#bins = requireBins("FFT", bins);
    // The classic p5.sound looks for `input` as an own property.
    Object.defineProperty(this, "input", { get: () => this.getNode() });
    this.setInput();
  }

  /** The length of the spectrum. Bin n is at n × sampleRate / (2 × bins) Hz. */
  get bins(): number {
    return this.#bins;
  }

  set bins(bins: number) {
    if (requireBins("FFT.bins", bins) !== this.#bins) this.#spectrum = undefined;
    this.#bins = bins;
  }

  /** From 0 to 1. */
  get smoothing(): number {
    return this.#smoothing;
  }

  set smoothing(smoothing: number) {
    this.#smoothing = requireSmoothing("FFT.smooth", smoothing);
  }

  /** The input's samples per second. */
  get sampleRate(): number {
    return this.#source?.sampleRate ?? USUAL_SAMPLE_RATE;
  }

  /** There is sound to analyse only when this is "running" or "buffer". */
  get state(): FFTState {
    if (this.#source instanceof LiveSource) return this.#source.context.state;
    return this.#source ? "buffer" : "no input";
  }

  /** The node that p5.sound's `source.connect(fft)` feeds. */
  getNode(): AudioNode {
    if (this.#isDefault || !(this.#source instanceof LiveSource)) {
      // A source that also plays through p5.sound's output would be counted twice.
      this.#use(new LiveSource(defaultContext(), this.#bins));
    }
    return (this.#source as LiveSource).input;
  }

  /** Listens to `input` in place of the last one. Without one, listens to all of p5.sound. */
  setInput(input?: FFTInput | null): void {
    if (isDecodedAudio(input)) return this.#use(new BufferSource(input));
    const node = input == null ? undefined : nodeOf(input);
    const context = node?.context ?? soundContext();
    if (!context) return this.#use(undefined);
    const source = new LiveSource(context, this.#bins);
    this.#use(source, node ? connect(node, source.input) : listenToSound(source.input));
    this.#isDefault = !node;
  }

  /**
   * Moves to a time in a decoded buffer. Every reading then depends on that time alone.
   * `frameRate` sets the pace of smoothing, and the span in which `isOnset` looks.
   */
  seek(seconds: number, frameRate = 60): void {
    const source = this.#buffer("FFT.seek");
    requireNumber("FFT.seek", "seconds", seconds, { min: -1e9, max: 1e9 });
    source.frameRate = requireNumber("FFT.seek", "frameRate", frameRate, { above: 0 });
    source.seconds = seconds;
    this.#spectrum = undefined;
  }

  /** Lets a suspended AudioContext run. Browsers allow it only after a click or key press. */
  async resume(): Promise<void> {
    if (this.#source instanceof LiveSource) await (this.#source.context as AudioContext).resume();
  }

  /** Sets the smoothing, if one is given, and returns it. */
  smooth(smoothing?: number): number {
    if (smoothing !== undefined) this.smoothing = smoothing;
    return this.#smoothing;
  }

  /** The latest `bins` samples, from −1 to 1. A number changes `bins`. */
  waveform(bins?: number | string, precision?: string): number[];
  waveform(bins?: number | string): number[] {
    // The classic precision argument is not needed: samples are always floats.
    if (bins !== undefined && typeof bins !== "string")
      this.bins = requireBins("FFT.waveform", bins);
    this.#adviser.check();
    const samples = this.#source?.samples(this.#bins) ?? new Float32Array(this.#bins);
    return Array.from(samples, (sample) => Math.max(-1, Math.min(1, sample)));
  }

  /** The spectrum, from 0 to 255, or in decibels given "dB". A number changes `bins`. */
  analyze(bins?: number | "dB", scale?: "dB"): number[] {
    if (typeof bins === "string") [bins, scale] = [undefined, bins];
    if (scale !== undefined) {
      requireName("FFT.analyze", "scale", String(scale).replace(/^db$/i, "dB"), ["dB"]);
    }
    if (bins !== undefined) this.bins = requireBins("FFT.analyze", bins);
    const decibels = this.#measure();
    this.#spectrum = Uint8Array.from(decibels, toByte);
    return Array.from(scale ? decibels : this.#spectrum);
  }

  /** The level, from 0 to 255, of a named band, at a frequency, or between two frequencies. */
  getEnergy(bandOrFrequency: BandName | number, secondFrequency?: number): number {
    const where = "FFT.getEnergy";
    const range =
      typeof bandOrFrequency === "string"
        ? NAMED_BANDS[requireBandName(where, bandOrFrequency)]
        : requireRange(where, bandOrFrequency, secondFrequency ?? bandOrFrequency);
    return energy(this.#latest(), this.#binWidth, range);
  }

  /** The spectrum's centre of mass in Hz, heard as brightness. It is 0 in silence. */
  getCentroid(): number {
    return centroid(this.#latest(), this.#binWidth);
  }

  /** The mean levels of `count` equally wide groups of bins. */
  linAverages(count = 16): number[] {
    requireNumber("FFT.linAverages", "count", count, { min: 1, max: this.#bins, integer: true });
    return linearMeans(this.#latest(), count);
  }

  /** The mean level in each of the bands from `getOctaveBands`. */
  logAverages(bands: readonly OctaveBand[] = this.getOctaveBands()): number[] {
    requireBands("FFT.logAverages", bands);
    return bandMeans(this.#latest(), this.#binWidth, bands);
  }

  /** Bands of 1/`perOctave` octave, from `firstCenter` Hz up to half the sample rate. */
  getOctaveBands(perOctave = 3, firstCenter = 15.625): OctaveBand[] {
    requireNumber("FFT.getOctaveBands", "perOctave", perOctave, { min: 0.1, max: 1200 });
    requireNumber("FFT.getOctaveBands", "firstCenter", firstCenter, { min: 0.01 });
    return octaveBands(perOctave, firstCenter, this.sampleRate / 2);
  }

  /**
   * Whether a note or hit began since this band was last asked about. For a buffer, whether one
   * began in the frame that ends at the time given to `seek`.
   */
  isOnset(options: BandName | OnsetOptions = {}): boolean {
    const settings = onsetSettings("FFT.isOnset", options);
    this.#adviser.check();
    return this.#source?.isOnset(settings) ?? false;
  }

  /** The time in seconds of every onset in a decoded buffer. */
  getOnsets(options: BandName | OnsetOptions = {}): number[] {
    const source = this.#buffer("FFT.getOnsets");
    const samples = source.onsets(onsetSettings("FFT.getOnsets", options));
    return samples.map((sample) => sample / source.sampleRate);
  }

  /** Stops listening, and leaves the input playing. Removing a global-mode sketch does so too. */
  dispose(): void {
    this.#use(undefined);
  }

  get #binWidth(): number {
    return this.sampleRate / 2 / this.#bins;
  }

  #use(source: Source | undefined, disconnect?: () => void): void {
    this.#disconnect?.();
    this.#source?.dispose?.();
    this.#unhook?.();
    this.#adviser.cancel();
    this.#source = source;
    this.#disconnect = disconnect;
    this.#spectrum = undefined;
    this.#isDefault = false;
    const sketch = source && globalSketch();
    this.#unhook = sketch && addHooks(sketch, { remove: () => this.dispose() });
  }

  #measure(): Float32Array {
    this.#adviser.check();
    const decibels = this.#source?.decibels(this.#bins, this.#smoothing);
    return decibels ?? new Float32Array(this.#bins).fill(-Infinity);
  }

  /** A sketch that never calls `analyze` gets a fresh measurement, where it used to get zeros. */
  #latest(): Uint8Array {
    return this.#spectrum ?? Uint8Array.from(this.#measure(), toByte);
  }

  #buffer(where: string): BufferSource {
    if (this.#source instanceof BufferSource) return this.#source;
    return fail(where, "needs decoded audio. Call setInput() with an AudioBuffer first.");
  }
}
