import type { Ink } from "./inks";

const MOST_SWEEPS = 200;
/** A change of coverage well under one level of an 8-bit plate. */
const SETTLED = 0.0002;
const CACHE_BITS = 18;

/**
 * Finds how much of each ink makes a colour on white paper. Inks are translucent, so they
 * multiply: coverage c of an ink that absorbs a of a channel lets 1 − c·a of it through.
 */
export class Separator {
  readonly #count: number;
  /** Red, green and blue for each ink, from 0 to 1. */
  readonly #absorbed: Float64Array;
  readonly #coverage: Float64Array;
  /** Artwork repeats its colours, so each is solved once and kept in a slot chosen by hash. */
  readonly #cachedColors = new Int32Array(1 << CACHE_BITS).fill(-1);
  readonly #cachedGreys: Uint8Array;

  constructor(inks: readonly Pick<Ink, "color">[]) {
    this.#count = inks.length;
    const channels = inks.flatMap(({ color }) => color.match(/\w\w/g) ?? []);
    this.#absorbed = Float64Array.from(channels, (hex) => 1 - parseInt(hex, 16) / 255);
    this.#coverage = new Float64Array(inks.length);
    this.#cachedGreys = new Uint8Array(inks.length << CACHE_BITS);
  }

  /** One greyscale plate for each ink from opaque RGBA pixels. Black is full ink. */
  separate(rgba: Uint8ClampedArray): Uint8Array[] {
    const count = this.#count;
    const plates = Array.from({ length: count }, () => new Uint8Array(rgba.length / 4));
    for (let pixel = 0, offset = 0; offset < rgba.length; pixel++, offset += 4) {
      const color = (rgba[offset] << 16) | (rgba[offset + 1] << 8) | rgba[offset + 2];
      const slot = Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS);
      if (this.#cachedColors[slot] !== color) {
        this.#solve(rgba[offset] / 255, rgba[offset + 1] / 255, rgba[offset + 2] / 255);
        this.#cachedColors[slot] = color;
        for (let ink = 0; ink < count; ink++) {
          this.#cachedGreys[slot * count + ink] = Math.round(255 * (1 - this.#coverage[ink]));
        }
      }
      for (let ink = 0; ink < count; ink++)
        plates[ink][pixel] = this.#cachedGreys[slot * count + ink];
    }
    return plates;
  }

  /** Fills `rgba` with how the plates print on white paper: all of them, or `onlyInk`. */
  overprint(plates: readonly Uint8Array[], rgba: Uint8ClampedArray, onlyInk?: number): void {
    rgba.fill(255);
    plates.forEach((plate, ink) => {
      if (onlyInk !== undefined && ink !== onlyInk) return;
      for (let channel = 0; channel < 3; channel++) {
        const absorbed = this.#absorbed[3 * ink + channel] / 255;
        for (let pixel = 0; pixel < plate.length; pixel++) {
          rgba[4 * pixel + channel] *= 1 - (255 - plate[pixel]) * absorbed;
        }
      }
    });
  }

  /**
   * Least squares by coordinate descent. It starts from the best single ink, so that a tint of
   * one ink stays on that plate even where a mixture of others could match it.
   */
  #solve(red: number, green: number, blue: number): void {
    const coverage = this.#coverage.fill(0);
    let [bestInk, bestError] = [0, Infinity];
    for (let ink = 0; ink < this.#count; ink++) {
      const error = this.#adjust(ink, red, green, blue);
      if (error < bestError) [bestInk, bestError] = [ink, error];
      coverage[ink] = 0;
    }
    // Within rounding to 8 bits, that ink is the colour.
    if (this.#adjust(bestInk, red, green, blue) < 3 * (0.5 / 255) ** 2) return;

    for (let sweep = 0, change = 1; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
      change = 0;
      for (let ink = 0; ink < this.#count; ink++) {
        const before = coverage[ink];
        this.#adjust(ink, red, green, blue);
        change += Math.abs(coverage[ink] - before);
      }
    }
  }

  /** Sets one ink's best coverage given the others, and returns the squared error that is left. */
  #adjust(ink: number, red: number, green: number, blue: number): number {
    const absorbed = this.#absorbed;
    const coverage = this.#coverage;
    let underRed = 1;
    let underGreen = 1;
    let underBlue = 1;
    for (let other = 0; other < this.#count; other++) {
      if (other === ink) continue;
      underRed *= 1 - coverage[other] * absorbed[3 * other];
      underGreen *= 1 - coverage[other] * absorbed[3 * other + 1];
      underBlue *= 1 - coverage[other] * absorbed[3 * other + 2];
    }
    // What full coverage would take from each channel, against what has to be taken.
    const takesRed = underRed * absorbed[3 * ink];
    const takesGreen = underGreen * absorbed[3 * ink + 1];
    const takesBlue = underBlue * absorbed[3 * ink + 2];
    const overRed = underRed - red;
    const overGreen = underGreen - green;
    const overBlue = underBlue - blue;
    const strength = takesRed * takesRed + takesGreen * takesGreen + takesBlue * takesBlue;
    const wanted = takesRed * overRed + takesGreen * overGreen + takesBlue * overBlue;
    const amount = strength > 0 ? Math.min(1, Math.max(0, wanted / strength)) : 0;
    coverage[ink] = amount;
    const untouched = overRed * overRed + overGreen * overGreen + overBlue * overBlue;
    return untouched - amount * (2 * wanted - amount * strength);
  }
}
