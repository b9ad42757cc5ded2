import { describeValue, fail, requireNumber, requireOptions } from "@p5-atelier/core";
import { NAMED_BANDS, octaveBands, requireBandName, requireRange, type BandName } from "./bands";
import { magnitudesAt } from "./transform";

/** What counts as an onset. */
export interface OnsetOptions {
  /** A named band, or two frequencies in Hz. Default: everything. */
  band?: BandName | readonly [low: number, high: number];
  /** From 0, only hard attacks, to 1, slight changes too. Default 0.5. */
  sensitivity?: number;
  /** The least time between onsets. Default 0.08. */
  gapSeconds?: number;
}

/** Checked options. */
export interface OnsetSettings {
  range: readonly [number, number];
  sensitivity: number;
  gapSeconds: number;
}

/** Samples between measurements, and in each. Neither depends on the frame rate or `bins`. */
export const HOP = 512;
export const WINDOW = 1024;
/** Magnitudes below this, about −54 dB for a tone, count for little. */
const QUIET = 4e-4;
/** How many hops a band's level is remembered for, and over how many the usual flux is averaged. */
const MEMORY = 4;
const HABIT = 24;

/** Checks the argument of `isOnset` and `getOnsets`. */
export function onsetSettings(where: string, given: BandName | OnsetOptions): OnsetSettings {
  const options: OnsetOptions = typeof given === "string" ? { band: given } : given;
  if (typeof options !== "object" || options === null) {
    fail(where, `needs a band's name or an object of options; got ${describeValue(given)}.`);
  }
  requireOptions(where, options, { band: true, sensitivity: true, gapSeconds: true });
  const { band = [20, 16000], sensitivity = 0.5, gapSeconds = 0.08 } = options;
  return {
    range: Array.isArray(band)
      ? requireRange(where, band[0], band[1])
      : NAMED_BANDS[requireBandName(where, band)],
    sensitivity: requireNumber(where, "sensitivity", sensitivity, { min: 0, max: 1 }),
    gapSeconds: requireNumber(where, "gapSeconds", gapSeconds, { min: 0 }),
  };
}

/** Measures loudness in thirds of an octave, so that a kick drum weighs as much as a cymbal. */
export class LevelMeter {
  /** The first bin of each band, and the end of the last. */
  readonly #edges: number[];

  constructor(readonly sampleRate: number) {
    const binWidth = sampleRate / WINDOW;
    const bands = octaveBands(3, binWidth, Math.min(16000, sampleRate / 2));
    const edges = bands.map(({ lo }) => Math.ceil(lo / binWidth));
    this.#edges = [...new Set(edges)];
  }

  /** Each band's logarithmic level just before sample `end`. */
  levelsAt(samples: Float32Array, end: number): Float32Array {
    const magnitudes = magnitudesAt(samples, end, WINDOW / 2);
    const edges = this.#edges;
    return new Float32Array(edges.length - 1).map((_, band) => {
      let power = 0;
      for (let bin = edges[band]; bin < edges[band + 1]; bin++) power += magnitudes[bin] ** 2;
      return Math.log10(1 + Math.sqrt(power) / QUIET);
    });
  }

  /** The first and last of the bands that cover a range of frequencies. */
  bandsIn(range: readonly [number, number]): number[] {
    return range.map((frequency) => {
      const bin = Math.round((frequency * WINDOW) / this.sampleRate);
      const band = this.#edges.findLastIndex((edge) => edge <= bin);
      return Math.max(0, Math.min(band, this.#edges.length - 2));
    });
  }
}

/**
 * Detects onsets by spectral flux: how far levels rise, against a threshold that follows the
 * recent mean. See Bello and others, "A tutorial on onset detection in music signals" (2005).
 */
export class OnsetDetector {
  readonly #recent: Float32Array[] = [];
  readonly #bands: number[];
  #usualFlux = 0;
  #wasAbove = false;
  #lastSeconds = -Infinity;

  constructor(meter: LevelMeter, range: readonly [number, number]) {
    this.#bands = meter.bandsIn(range);
  }

  /** Takes the next hop's levels, and says whether something began. */
  hear(levels: Float32Array, seconds: number, settings: OnsetSettings): boolean {
    const [first, last] = this.#bands;
    const count = last - first + 1;
    let flux = 0;
    for (let band = first; band <= last; band++) {
      // A rise over the recent peak ignores noise and beating. The newest hop is left out,
      // because it overlaps this one and has heard half of the attack.
      let peak = 0;
      for (let age = 1; age < this.#recent.length; age++) {
        peak = Math.max(peak, this.#recent[age][band]);
      }
      flux += Math.max(0, levels[band] - peak) / count;
    }
    if (this.#recent.unshift(levels) > MEMORY) this.#recent.pop();

    // The mean of fewer bands wavers more by chance.
    const margin = (0.5 / Math.sqrt(count)) * 4 ** (1 - 2 * settings.sensitivity);
    const isAbove = flux > margin + 2 * this.#usualFlux;
    const isOnset =
      isAbove && !this.#wasAbove && seconds - this.#lastSeconds >= settings.gapSeconds;
    // Capped, so that one loud hit does not hide the soft one after it.
    this.#usualFlux += (Math.min(flux, margin + 2 * this.#usualFlux) - this.#usualFlux) / HABIT;
    this.#wasAbove = isAbove;
    if (isOnset) this.#lastSeconds = seconds;
    return isOnset;
  }
}
