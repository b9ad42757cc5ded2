import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";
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
import { defaultContext, type FFTInput } from "./inputs";
import { Listener } from "./listener";
import { LiveSource } from "./live-source";
import { onsetSettings, type OnsetOptions } from "./onsets";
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

/** Tutorials pass the sound itself where `bins` goes, and the classic FFT takes no notice. */
function isBinCount(bins: unknown): bins is number {
  return typeof bins === "number";
}

function requireSmoothing(where: string, smoothing: number): number {
  return requireNumber(where, "smoothing", smoothing, { min: 0, max: 1 });
}

/**
 * Listens to a sound, and tells you how much there is of each pitch.
 *
 * @usage new p5.FFT([smoothing], [bins])
 * @param smoothing From 0 (jumpy) to nearly 1 (slow to change). Default 0.8.
 * @param bins How many pitches: 16, 32, 64 and so on, up to 16384. Default 1024.
 * @keywords audio, sound, music
 * @group Spectrum
 * @example
 * ```js
 * let song, fft;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   noStroke();
 *   fill("navy");
 *   song = createAudio("beat.wav");
 *   fft = new p5.FFT(0.8, 32);
 *   fft.setInput(song);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   text("Click to play", 10, 20);
 *   fft.analyze().forEach((level, bin) => rect(bin * 9.4, 200, 8, -0.7 * level));
 * }
 *
 * function mousePressed() {
 *   song.loop();
 * }
 * ```
 */
export class FFT {
  /** The range in Hz that `getEnergy("bass")` reads. It can be changed, as can the next four. */
  bass: [number, number] = [...NAMED_BANDS.bass];
  /** 140 to 400 Hz. */
  lowMid: [number, number] = [...NAMED_BANDS.lowMid];
  /** 400 to 2,600 Hz. */
  mid: [number, number] = [...NAMED_BANDS.mid];
  /** 2,600 to 5,200 Hz. */
  highMid: [number, number] = [...NAMED_BANDS.highMid];
  /** 5,200 to 14,000 Hz. */
  treble: [number, number] = [...NAMED_BANDS.treble];
  #smoothing: number;
  #bins: number;
  /** Once there is one, it holds the settings, since sketches change them on it. */
  #analyser?: AnalyserNode;
  /** What `analyze` last measured, on the byte scale, and from what. */
  #analysed?: { spectrum: Uint8Array; source?: Source };
  readonly #listener = new Listener(
    "FFT",
    (context) => new LiveSource(context, this.#analyserIn(context)),
  );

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
    return this.#analyser?.frequencyBinCount ?? this.#bins;
  }

  set bins(bins: number) {
    if (requireBins("FFT.bins", bins) === this.bins) return;
    this.#bins = bins;
    if (this.#analyser) this.#analyser.fftSize = 2 * bins;
  }

  /** From 0 to 1. */
  get smoothing(): number {
    return this.#analyser?.smoothingTimeConstant ?? this.#smoothing;
  }

  set smoothing(smoothing: number) {
    this.#smoothing = requireSmoothing("FFT.smooth", smoothing);
    if (this.#analyser) this.#analyser.smoothingTimeConstant = smoothing;
  }

  /** Web Audio's own node. Its `minDecibels` and `maxDecibels` set what 0 and 255 stand for. */
  get analyser(): AnalyserNode {
    return this.#analyser ?? this.#analyserIn(defaultContext());
  }

  /** The spectrum of the last `analyze()`. */
  get freqDomain(): Uint8Array {
    return this.#latest();
  }

  /** The waveform, from 0 to 255 with silence at 128. */
  get timeDomain(): Uint8Array {
    return Uint8Array.from(this.waveform(), (sample) => Math.min(255, 128 * (1 + sample)));
  }

  /** The input's samples per second. */
  get sampleRate(): number {
    return this.#source?.sampleRate ?? USUAL_SAMPLE_RATE;
  }

  /** There is sound to analyse only when this is "running" or "buffer". */
  get state(): FFTState {
    return this.#listener.state;
  }

  /** The node that p5.sound's `source.connect(fft)` feeds. */
  getNode(): AudioNode {
    return this.#listener.getNode();
  }

  /**
   * Chooses what to listen to. Without it, an FFT hears all that p5.sound plays.
   *
   * @param input Something from `createAudio` or `loadSound`, a microphone, or a Web Audio node.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   circle(150, 100, 0.7 * fft.getEnergy("bass"));
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  setInput(input?: FFTInput | null): void {
    this.#listener.setInput(input);
  }

  /**
   * Moves to a moment of a decoded file. Every reading then depends on that moment alone, which
   * suits making a film.
   *
   * @param seconds From the start.
   * @param frameRate Of your film. Default 60.
   * @group Beats
   * @example
   * ```js
   * async function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   fill("navy");
   *   const file = await (await fetch("beat.wav")).arrayBuffer();
   *   const fft = new p5.FFT();
   *   fft.setInput(
   *     await new OfflineAudioContext(1, 1, 44100).decodeAudioData(file),
   *   );
   *   fft.seek(0.05);
   *   fft
   *     .logAverages()
   *     .forEach((level, bar) => rect(9.4 * bar, 200, 8, -0.7 * level));
   * }
   * ```
   */
  seek(seconds: number, frameRate = 60): void {
    const source = this.#buffer("FFT.seek");
    requireNumber("FFT.seek", "seconds", seconds, { min: -1e9, max: 1e9 });
    source.frameRate = requireNumber("FFT.seek", "frameRate", frameRate, { above: 0 });
    source.seconds = seconds;
    this.#analysed = undefined;
  }

  /**
   * Lets sound run, which browsers allow only after a click or a key press.
   *
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   text(`Sound is ${fft.state}`, 100, 105);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   fft.resume();
   * }
   * ```
   */
  async resume(): Promise<void> {
    await (this.#listener.live?.context as AudioContext | undefined)?.resume();
  }

  /**
   * Sets how gently the spectrum changes.
   *
   * @param smoothing From 0 (jumpy) to nearly 1 (slow to change).
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.smooth(0.95);
   *   const spectrum = fft.analyze();
   *   for (let x = 0; x < 300; x++) rect(x, 200, 1, -0.7 * spectrum[x]);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  smooth(smoothing?: number): number {
    if (smoothing !== undefined) this.smoothing = smoothing;
    return this.smoothing;
  }

  /**
   * Gives the shape of the sound's wave just now.
   *
   * @usage fft.waveform()
   * @returns An array of numbers from −1 to 1.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft
   *     .waveform()
   *     .forEach((sample, place) => circle(place * 0.3, 100 + 150 * sample, 3));
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  waveform(bins?: number | string | object, precision?: string): number[];
  waveform(bins?: number | string | object): number[] {
    // The classic precision argument is not needed: samples are always floats.
    if (isBinCount(bins)) this.bins = requireBins("FFT.waveform", bins);
    this.#listener.adviser.check();
    const samples = this.#source?.samples(this.bins) ?? new Float32Array(this.bins);
    return Array.from(samples, (sample) => Math.max(-1, Math.min(1, sample)));
  }

  /**
   * Measures how loud each pitch is now, from low to high. Call it once a frame.
   *
   * @usage fft.analyze()
   * @usage fft.analyze("dB")
   * @returns An array of numbers from 0 to 255, or of decibels.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   const spectrum = fft.analyze();
   *   for (let x = 0; x < 300; x++) rect(x, 200, 1, -0.7 * spectrum[x]);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  analyze(bins?: number | "dB" | object, scale?: "dB"): number[] {
    if (typeof bins === "string") [bins, scale] = [undefined, bins];
    if (scale !== undefined) {
      requireName("FFT.analyze", "scale", String(scale).replace(/^db$/i, "dB"), ["dB"]);
    }
    if (isBinCount(bins)) this.bins = requireBins("FFT.analyze", bins);
    const decibels = this.#measure();
    const spectrum = this.#toBytes(decibels);
    this.#analysed = { spectrum, source: this.#source };
    return Array.from(scale ? decibels : spectrum);
  }

  /**
   * Says how loud one range of pitches was at the last `analyze`.
   *
   * @usage fft.getEnergy(band)
   * @usage fft.getEnergy(frequency, [upTo])
   * @param band `"bass"`, `"lowMid"`, `"mid"`, `"highMid"` or `"treble"`.
   * @param frequency In Hz.
   * @param upTo The other end of a range, in Hz.
   * @returns From 0 to 255.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   ["bass", "mid", "treble"].forEach((band, place) => {
   *     circle(60 + 90 * place, 110, 5 + fft.getEnergy(band) / 3);
   *   });
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  getEnergy(bandOrFrequency: BandName | number, secondFrequency?: number): number {
    const where = "FFT.getEnergy";
    const range =
      typeof bandOrFrequency === "string"
        ? requireRange(where, ...this[requireBandName(where, bandOrFrequency)])
        : requireRange(where, bandOrFrequency, secondFrequency ?? bandOrFrequency);
    return energy(this.#latest(), this.#binWidth, range);
  }

  /** The classic FFT's older name for `getEnergy`. */
  getFreq(bandOrFrequency: BandName | number, secondFrequency?: number): number {
    return this.getEnergy(bandOrFrequency, secondFrequency);
  }

  /**
   * Says how bright the sound was at the last `analyze`.
   *
   * @returns The middle of its pitches in Hz, or 0 in silence.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   circle(20 + fft.getCentroid() / 40, 100, 50);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  getCentroid(): number {
    return centroid(this.#latest(), this.#binWidth);
  }

  /**
   * Boils the spectrum down to a few equally wide bars.
   *
   * @param count How many. Default 16.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   fft.linAverages(15).forEach((level, bar) => rect(20 * bar, 200, 18, -level));
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  linAverages(count = 16): number[] {
    requireNumber("FFT.linAverages", "count", count, { min: 1, max: this.bins, integer: true });
    return linearMeans(this.#latest(), count);
  }

  /**
   * Boils the spectrum down to bars that are evenly spaced to the ear.
   *
   * @param bands From `getOctaveBands`. By default thirds of an octave.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   fft
   *     .logAverages()
   *     .forEach((level, bar) => rect(9.4 * bar, 200, 8, -0.7 * level));
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  logAverages(bands: readonly OctaveBand[] = this.getOctaveBands()): number[] {
    requireBands("FFT.logAverages", bands);
    return bandMeans(this.#latest(), this.#binWidth, bands);
  }

  /**
   * Divides the pitches into octaves or parts of one, for `logAverages`.
   *
   * @param perOctave Default 3.
   * @param firstCenter The lowest, in Hz. Default 15.625.
   * @group Spectrum
   * @example
   * ```js
   * let song, fft;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   fft.analyze();
   *   const octaves = fft.getOctaveBands(1, 40);
   *   fft
   *     .logAverages(octaves)
   *     .forEach((level, bar) => rect(30 * bar, 200, 27, -0.7 * level));
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  getOctaveBands(perOctave = 3, firstCenter = 15.625): OctaveBand[] {
    requireNumber("FFT.getOctaveBands", "perOctave", perOctave, { min: 0.1, max: 1200 });
    requireNumber("FFT.getOctaveBands", "firstCenter", firstCenter, { min: 0.01 });
    return octaveBands(perOctave, firstCenter, this.sampleRate / 2);
  }

  /**
   * Says whether a note or a drum hit has begun since you last asked.
   *
   * @usage fft.isOnset([band])
   * @usage fft.isOnset(options)
   * @param band `"bass"`, `"lowMid"`, `"mid"`, `"highMid"` or `"treble"`.
   * @param options.band A band's name, or `[low, high]` in Hz.
   * @param options.sensitivity From 0 to 1. Default 0.5.
   * @group Beats
   * @example
   * ```js
   * let song, fft;
   * let size = 30;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   noStroke();
   *   fill("navy");
   *   song = createAudio("beat.wav");
   *   fft = new p5.FFT();
   *   fft.setInput(song);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   text("Click to play", 10, 20);
   *   size = fft.isOnset("bass") ? 170 : size * 0.96;
   *   circle(150, 100, size);
   * }
   *
   * function mousePressed() {
   *   song.loop();
   * }
   * ```
   */
  isOnset(options: BandName | OnsetOptions = {}): boolean {
    const settings = onsetSettings("FFT.isOnset", options);
    this.#listener.adviser.check();
    return this.#source?.isOnset(settings) ?? false;
  }

  /**
   * Lists when every note or hit in a decoded file begins.
   *
   * @param options The same as for `isOnset`.
   * @returns An array of seconds.
   * @group Beats
   * @example
   * ```js
   * async function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   fill("navy");
   *   const file = await (await fetch("beat.wav")).arrayBuffer();
   *   const fft = new p5.FFT();
   *   fft.setInput(
   *     await new OfflineAudioContext(1, 1, 44100).decodeAudioData(file),
   *   );
   *   for (const seconds of fft.getOnsets()) rect(10 + 140 * seconds, 50, 4, 100);
   * }
   * ```
   */
  getOnsets(options: BandName | OnsetOptions = {}): number[] {
    const source = this.#buffer("FFT.getOnsets");
    const samples = source.onsets(onsetSettings("FFT.getOnsets", options));
    return samples.map((sample) => sample / source.sampleRate);
  }

  /** Stops listening, and leaves the input playing. Removing a global-mode sketch does so too. */
  dispose(): void {
    this.#listener.use(undefined);
  }

  get #source(): Source | undefined {
    return this.#listener.source;
  }

  get #binWidth(): number {
    return this.sampleRate / 2 / this.bins;
  }

  /** The analyser, moved with its settings to another context if need be. */
  #analyserIn(context: BaseAudioContext): AnalyserNode {
    if (this.#analyser?.context === context) return this.#analyser;
    const { minDecibels, maxDecibels } = this.#analyser ?? {};
    const [fftSize, smoothingTimeConstant] = [2 * this.bins, this.smoothing];
    const settings = { fftSize, smoothingTimeConstant, minDecibels, maxDecibels };
    return (this.#analyser = new AnalyserNode(context, settings));
  }

  #toBytes(decibels: Float32Array): Uint8Array {
    const { minDecibels, maxDecibels } = this.#analyser ?? {};
    return Uint8Array.from(decibels, (level) => toByte(level, minDecibels, maxDecibels));
  }

  #measure(): Float32Array {
    this.#listener.adviser.check();
    const decibels = this.#source?.decibels(this.bins, this.smoothing);
    return decibels ?? new Float32Array(this.bins).fill(-Infinity);
  }

  /** A sketch that never calls `analyze` gets a fresh measurement, where it used to get zeros. */
  #latest(): Uint8Array {
    const { spectrum, source } = this.#analysed ?? {};
    const isCurrent = spectrum?.length === this.bins && source === this.#source;
    return isCurrent ? spectrum : this.#toBytes(this.#measure());
  }

  #buffer(where: string): BufferSource {
    if (this.#source instanceof BufferSource) return this.#source;
    return fail(where, "needs decoded audio. Call setInput() with an AudioBuffer first.");
  }
}
