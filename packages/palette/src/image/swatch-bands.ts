// Finds the columns, or the rows, of a picture of swatches.
import { isMix } from "./flat";

/** Stands for a transparent pixel. */
export const BLANK = -1;

const MOST_LINES = 48;
/** An edge between swatches changes at least this share of the lines that cross it. Labels do not. */
const EDGE_SHARE = 0.3;
/** Compression smears an edge over about this many pixels. */
const SMEAR = 6;
/** The ripples beside a compressed edge step by fewer levels than this. */
const RIPPLE = 24;

/** A run of columns, or of rows. */
export interface Band {
  readonly start: number;
  readonly size: number;
}

/** A pixel's colour, or `BLANK`, by its place along one axis and then along the other. */
export type Reader = (along: number, across: number) => number;

/** The largest difference in any channel. */
export function differenceOf(first: number, second: number): number {
  if (first === BLANK || second === BLANK) return first === second ? 0 : 255;
  const gap = (shift: number): number =>
    Math.abs(((first >> shift) & 255) - ((second >> shift) & 255));
  return Math.max(gap(0), gap(8), gap(16));
}

/** Up to `most` places, spread evenly over a band. */
export function placesIn({ start, size }: Band, most: number): number[] {
  const count = Math.min(size, most);
  return Array.from(
    { length: count },
    (_, index) => start + Math.floor(((index + 0.5) * size) / count),
  );
}

/** For each place, how much the picture changes from `reach` pixels before it to as many from it on. */
function stepsOf(read: Reader, length: number, lines: number[], reach: number): number[] {
  const differences = new Uint8Array(lines.length);
  return Array.from({ length }, (_, place) => {
    const [from, to] = [Math.max(0, place - reach), Math.min(length, place + reach) - 1];
    lines.forEach(
      (line, index) => (differences[index] = differenceOf(read(from, line), read(to, line))),
    );
    return differences.sort()[lines.length - Math.ceil(EDGE_SHARE * lines.length)];
  });
}

function bandsBetween(edges: number[], length: number): Band[] {
  return [0, ...edges].map((start, index) => ({ start, size: (edges[index] ?? length) - start }));
}

/** The bands of a lossless picture, without those that are only a soft edge. None if it has ripples. */
export function exactBands(read: Reader, length: number, breadth: number): Band[] {
  const lines = placesIn({ start: 0, size: breadth }, MOST_LINES);
  const steps = stepsOf(read, length, lines, 1);
  const bands = bandsBetween(
    [...steps.keys()].filter((place) => steps[place] > 0),
    length,
  );
  const widest = bands.reduce((most, { size }) => Math.max(most, size), 0);
  const isNarrow = ({ size }: Band): boolean => size <= Math.min(widest / 4, 4);
  const middleOf = ({ start, size }: Band, line: number): number => read(start + (size >> 1), line);
  let before: Band | undefined;
  const kept = bands.filter((band, index) => {
    if (!isNarrow(band)) return (before = band);
    const after = bands.slice(index, index + 40).find((other) => !isNarrow(other));
    // A hard line of a colour of its own is meant.
    const isBlend = (line: number): boolean =>
      isMix(middleOf(band, line), middleOf(before!, line), middleOf(after!, line));
    return !before || !after || lines.filter(isBlend).length < lines.length / 2;
  });
  // A ripple is a thin band that is nearly the colour of the one before or after it.
  const isRipple = (band: Band, index: number): boolean =>
    (band.size <= Math.min(widest / 2, 16) || (band.size <= 4 && 4 * band.size < breadth)) &&
    [kept[index - 1], kept[index + 1]].some(
      (other) =>
        other &&
        lines.every(
          (line) =>
            differenceOf(middleOf(band, line), middleOf(other, line)) <
            (band.size > 1 ? RIPPLE : 2 * RIPPLE),
        ),
    );
  const ripples = kept.filter(isRipple);
  const isRough = ripples.length > 1 || (widest >= 16 && ripples.some(({ size }) => size <= 2));
  return breadth > 4 && isRough ? [] : kept;
}

/** The bands of a compressed or noisy picture, which lie between its sharpest changes. */
export function roughBands(read: Reader, length: number, breadth: number): Band[] {
  const lines = placesIn({ start: 0, size: breadth }, MOST_LINES);
  const [near, far] = [1, 2].map((reach) => stepsOf(read, length, lines, reach));
  const steps = far.map((step, place) => (step + near[place]) / 2);
  const edges = [...steps.keys()].filter((place) => {
    if (place <= SMEAR || place >= length - SMEAR) return false;
    const around = steps.slice(place - SMEAR, place + SMEAR + 1);
    // A gradient changes as much everywhere.
    return (
      around.indexOf(Math.max(...around)) === SMEAR && steps[place] > 2 * Math.min(...around) + 3
    );
  });
  // A faint edge counts only between swatches of the usual size.
  const sizes = bandsBetween(edges, length)
    .map(({ size }) => size)
    .sort((first, second) => first - second);
  let covered = 0;
  const usual = sizes.find((size) => (covered += size) >= length / 2)!;
  const isRipple = (place: number): boolean =>
    steps[place] < RIPPLE &&
    (Math.min(place, length - place) < 0.45 * usual ||
      edges.some(
        (other) =>
          steps[other] > steps[place] && Math.abs(other - place) < Math.min(0.7 * usual, 24),
      ));
  return bandsBetween(
    edges.filter((place) => !isRipple(place)),
    length,
  );
}
