import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";

/** The classic p5.sound ranges, in Hz. */
export const NAMED_BANDS = {
  bass: [20, 140],
  lowMid: [140, 400],
  mid: [400, 2600],
  highMid: [2600, 5200],
  treble: [5200, 14000],
} as const;

/** The name of a classic range of frequencies. */
export type BandName = keyof typeof NAMED_BANDS;

/** A band's lower edge, centre and upper edge, in Hz. */
export interface OctaveBand {
  lo: number;
  ctr: number;
  hi: number;
}

/** Returns `name` if it names a band. */
export function requireBandName(where: string, name: unknown): BandName {
  return requireName(where, "band", name, Object.keys(NAMED_BANDS) as BandName[]);
}

/** Two frequencies, checked and with the lower first. */
export function requireRange(where: string, first: unknown, second: unknown): [number, number] {
  const ends = [first, second].map((end) => requireNumber(where, "frequency", end, { min: 0 }));
  return [Math.min(...ends), Math.max(...ends)];
}

/** The mean of bins `first` to `last` inclusive. Bins past the end do not count. */
function mean(spectrum: ArrayLike<number>, first: number, last: number): number {
  const end = Math.min(last + 1, spectrum.length);
  let sum = 0;
  for (let bin = first; bin < end; bin++) sum += spectrum[bin];
  return end > first ? sum / (end - first) : 0;
}

/** The mean from the bin nearest `low` to the one nearest `high`. */
export function energy(
  spectrum: ArrayLike<number>,
  binWidth: number,
  [low, high]: readonly [number, number],
): number {
  return mean(spectrum, Math.round(low / binWidth), Math.round(high / binWidth));
}

/** The amplitude-weighted mean frequency, or 0 in silence. */
export function centroid(spectrum: ArrayLike<number>, binWidth: number): number {
  let [total, moment] = [0, 0];
  for (let bin = 0; bin < spectrum.length; bin++) {
    total += spectrum[bin];
    moment += spectrum[bin] * bin;
  }
  return total > 0 ? (moment / total) * binWidth : 0;
}

/** The means of exactly `count` groups, whose sizes differ by one bin at most. */
export function linearMeans(spectrum: ArrayLike<number>, count: number): number[] {
  const edge = (group: number): number => Math.floor((group * spectrum.length) / count);
  return Array.from({ length: count }, (_, group) =>
    mean(spectrum, edge(group), edge(group + 1) - 1),
  );
}

/** The mean of the bins inside each band. A band that falls between bins takes the nearest. */
export function bandMeans(
  spectrum: ArrayLike<number>,
  binWidth: number,
  bands: readonly OctaveBand[],
): number[] {
  return bands.map(({ lo, hi }) => {
    const [first, last] = [Math.ceil(lo / binWidth), Math.ceil(hi / binWidth) - 1];
    const nearest = Math.round((lo + hi) / 2 / binWidth);
    return last >= first ? mean(spectrum, first, last) : mean(spectrum, nearest, nearest);
  });
}

/** Throws unless `bands` is a list like the one `getOctaveBands` returns. */
export function requireBands(where: string, bands: readonly OctaveBand[]): void {
  const isBand = (band?: OctaveBand): boolean => !!band && band.lo >= 0 && band.hi >= band.lo;
  if (Array.isArray(bands) && bands.every(isBand)) return;
  fail(where, `needs the array from getOctaveBands(); got ${describeValue(bands)}.`);
}

/** Bands of 1/`perOctave` octave, up to the first that reaches `nyquist`. */
export function octaveBands(perOctave: number, firstCenter: number, nyquist: number): OctaveBand[] {
  const bands: OctaveBand[] = [];
  const at = (step: number): number => firstCenter * 2 ** (step / perOctave);
  for (let step = 0; step === 0 || at(step - 0.5) < nyquist; step++) {
    bands.push({ lo: at(step - 0.5), ctr: at(step), hi: at(step + 0.5) });
  }
  return bands;
}
