// A picture of a palette: a strip or grid of swatches, perhaps with gaps, soft edges or JPEG noise.
import type { Pixels } from "../types";
import { COLOR_BITS, wordsOf } from "./pixels";
import {
  BLANK,
  differenceOf,
  exactBands,
  placesIn,
  roughBands,
  type Band,
  type Reader,
} from "./swatch-bands";

/** The pixels of a compressed swatch may stray this many levels from its colour. */
const NOISE = 14;
/** A picture this small has a pixel for each swatch. */
const MOST_SINGLE_PIXELS = 256;
/** Neighbours in a pixelated photo mostly differ by less than this, both across and down. */
const PHOTO_STEP = 24;

/** The colour of a cell, if it has one. Text on it may take up a little of it. */
function colorOfCell(read: Reader, column: Band, row: Band, tolerance: number): number | undefined {
  const margin = tolerance > 0 ? 0.3 : 0.17;
  const inner = ({ start, size }: Band): Band => ({
    start: start + Math.floor(size * margin),
    size: size - 2 * Math.floor(size * margin),
  });
  const samples = placesIn(inner(row), 11).flatMap((y) =>
    placesIn(inner(column), 11).map((x) => read(x, y)),
  );
  const median = (shift: number): number =>
    samples.map((color) => (color >> shift) & 255).sort((first, second) => first - second)[
      samples.length >> 1
    ] << shift;
  const color =
    samples.filter((sample) => sample === BLANK).length > samples.length / 2
      ? BLANK
      : median(0) | median(8) | median(16);
  return samples.filter((sample) => differenceOf(sample, color) <= tolerance).length >=
    0.8 * samples.length
    ? color
    : undefined;
}

interface Cell {
  readonly color: number;
  readonly area: number;
  /** Whether its whole column, or its whole row, has this one colour. */
  readonly isInLine: boolean;
}

/** The swatches among the cells: not the gaps between them, nor the empty places after the last. */
function swatchesAmong(cells: Cell[], tolerance: number): Cell[] {
  const isLike = (first: Cell, second: Cell): boolean =>
    differenceOf(first.color, second.color) <= tolerance;
  const shown = cells.filter(({ color }) => color !== BLANK);
  const areaOf = (some: Cell[]): number => some.reduce((sum, { area }) => sum + area, 0);
  const lined = shown.filter(({ isInLine }) => isInLine);
  const gaps = lined.filter((cell) => isLike(cell, lined[0]));
  const hasGaps = gaps.length > 1 && areaOf(gaps) < areaOf(shown) / 2;
  const swatches = hasGaps
    ? shown.filter((cell) => !cell.isInLine || !isLike(cell, gaps[0]))
    : shown;
  const end = swatches.reduce(
    (last, cell, index) => (hasGaps && isLike(cell, gaps[0]) ? last : index + 1),
    0,
  );
  return swatches.slice(0, end);
}

/** Whether a grid is a photo in large pixels. A palette's ramps run only one way. */
function isMosaic(colors: number[][], cellArea: number): boolean {
  const count = colors.length * colors[0].length;
  if (count <= 48 || Math.min(colors.length, colors[0].length) < 4) return false;
  if (count > MOST_SINGLE_PIXELS && cellArea < 64) return true;
  const medianStep = (right: number, down: number): number => {
    const steps = colors
      .slice(down)
      .flatMap((line, y) => line.slice(right).map((color, x) => differenceOf(color, colors[y][x])))
      .filter((step) => step > 0);
    return steps.sort((first, second) => first - second)[steps.length >> 1] ?? 0;
  };
  // So many swatches with no gaps between them are rare, and must differ more to be believed.
  const limit = count > MOST_SINGLE_PIXELS ? 2 * PHOTO_STEP : PHOTO_STEP;
  return Math.max(medianStep(1, 0), medianStep(0, 1)) < limit;
}

function readGrid(
  read: Reader,
  { width, height }: Pixels,
  tolerance: number,
): Map<number, number> | undefined {
  const bandsOf = tolerance > 0 ? roughBands : exactBands;
  const columns = bandsOf(read, width, height);
  const rows = bandsOf((y, x) => read(x, y), height, width);
  const spanOf = (bands: Band[]): number => bands.reduce((sum, { size }) => sum + size, 0);
  const count = columns.length * rows.length;
  const isStrip = Math.min(columns.length, rows.length) === 1;
  const isFine = count > (width * height) / 4;
  if (count < 2 || count > 20_000 || spanOf(columns) * spanOf(rows) < 0.6 * width * height)
    return undefined;
  if (isFine && !isStrip && width * height > MOST_SINGLE_PIXELS) return undefined;

  const colors: number[][] = [];
  for (const row of rows) {
    const line = columns.map((column) => colorOfCell(read, column, row, tolerance));
    if (line.includes(undefined)) return undefined;
    colors.push(line as number[]);
  }
  const isEven = (line: number[]): boolean =>
    line.length > 1 && line.every((color) => differenceOf(color, line[0]) <= tolerance);
  const evenColumns = columns.map((_, x) => isEven(colors.map((line) => line[x])));
  const hasGutters = evenColumns.filter(Boolean).length > columns.length / 3;
  if (!hasGutters && isMosaic(colors, (width * height) / count)) return undefined;
  const firstColumn = colors.map(([first]) => first);
  const cells = colors.flatMap((line, y) => {
    const isEvenRow = isEven(line);
    return line.map((color, x) => {
      // In a strip, a gap is the same narrow band between every two swatches.
      const [bands, index, strip] = rows.length === 1 ? [columns, x, line] : [rows, y, firstColumn];
      const isStripGap =
        isStrip &&
        bands.length > 4 &&
        [index - 2, index + 2].some(
          (other) => differenceOf(color, strip[other] ?? BLANK) <= tolerance,
        ) &&
        2 * bands[index].size < (bands[index + 1] ?? bands[index - 1]).size;
      return {
        color,
        area: columns[x].size * rows[y].size,
        isInLine: isEvenRow || evenColumns[x] || isStripGap,
      };
    });
  });
  const swatches = swatchesAmong(cells, tolerance);

  const counts = new Map<number, number>();
  for (const { color, area } of swatches) {
    const same =
      tolerance > 0
        ? [...counts.keys()].slice(-300).find((other) => differenceOf(other, color) <= 2)
        : undefined;
    counts.set(same ?? color, (counts.get(same ?? color) ?? 0) + area);
  }
  // Artwork repeats its colours, and a gradient has many that hardly differ.
  const steps = swatches
    .slice(1)
    .filter(({ color }, index) => differenceOf(color, swatches[index].color) <= 2).length;
  const isGradient = counts.size > 32 && steps > swatches.length / 2 && Math.min(width, height) > 8;
  return counts.size > 1 && counts.size >= 0.6 * swatches.length && !isGradient
    ? counts
    : undefined;
}

/** The colours of a picture's swatches in reading order, and their areas. Undefined if it has none. */
export function findSwatches(pixels: Pixels): Map<number, number> | undefined {
  const words = wordsOf(pixels);
  const read: Reader = (x, y) => {
    const word = words[y * pixels.width + x];
    return word >>> 24 < 128 ? BLANK : word & COLOR_BITS;
  };
  return readGrid(read, pixels, 0) ?? readGrid(read, pixels, NOISE);
}
