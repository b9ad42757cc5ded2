import type { Pixels } from "../types";
import { wordsOf } from "./pixels";

/** The most colours that are counted one by one, and the most that can be extracted. */
export const MAX_EXACT_COLORS = 256;
/** A photo's smooth parts hold many small patches of one colour. */
const MAX_SOLID_COLORS = 16_384;
const CELL_COUNT = 1 << 18;

/** Pixels that are alike: their mean colour, from 0 to 255, and how many they are. */
export interface Bin {
  red: number;
  green: number;
  blue: number;
  count: number;
}

/** What one pass over every pixel finds. Maps count pixels by colour, in order of appearance. */
export interface Tally {
  /** Pixels with less alpha than this were left out. */
  minAlpha: number;
  total: number;
  /** The occupied cells of a 64 × 64 × 64 grid over RGB. */
  bins: Bin[];
  /** Every colour, unless there are more than `MAX_EXACT_COLORS`. */
  exact?: Map<number, number>;
  /** The colours that fill patches three pixels across, which soft edges and noise do not. */
  solid: Map<number, number>;
}

/** Each cell holds a count, and sums of the two bits per channel that its place leaves out. */
function countCells(words: Int32Array, minAlpha: number): { cells: Uint32Array; faint: number } {
  const cells = new Uint32Array(CELL_COUNT * 4);
  let faint = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word >>> 24 < minAlpha) {
      if (word >>> 24 > 0) faint++;
      continue;
    }
    const cell = (word & 0xfc) | ((word >> 2) & 0x3f00) | ((word >> 4) & 0xfc000);
    cells[cell]++;
    cells[cell + 1] += word & 3;
    cells[cell + 2] += (word >> 8) & 3;
    cells[cell + 3] += (word >> 16) & 3;
  }
  return { cells, faint };
}

function binsOf(cells: Uint32Array): Bin[] {
  const bins: Bin[] = [];
  for (let cell = 0; cell < cells.length; cell += 4) {
    const count = cells[cell];
    if (count === 0) continue;
    bins.push({
      red: (cell & 0xfc) + cells[cell + 1] / count,
      green: ((cell >> 6) & 0xfc) + cells[cell + 2] / count,
      blue: ((cell >> 12) & 0xfc) + cells[cell + 3] / count,
      count,
    });
  }
  return bins;
}

/** Gives up at the first colour too many, which in a photo comes within a row or two. */
function countExact(words: Int32Array, minAlpha: number): Map<number, number> | undefined {
  const counts = new Map<number, number>();
  for (let start = 0, end = 0; start < words.length; start = end) {
    const word = words[start];
    while (end < words.length && words[end] === word) end++;
    if (word >>> 24 < minAlpha) continue;
    const color = word & 0xffffff;
    counts.set(color, (counts.get(color) ?? 0) + end - start);
    if (counts.size > MAX_EXACT_COLORS) return undefined;
  }
  return counts;
}

/** Any patch three pixels high crosses every third row, so only those rows are walked. */
function countSolid(words: Int32Array, width: number, minAlpha: number): Map<number, number> {
  const counts = new Map<number, number>();
  for (let row = 0; row < words.length; row += 3 * width) {
    const rowEnd = row + width;
    for (let start = row, end = row; start < rowEnd; start = end) {
      const word = words[start];
      while (end < rowEnd && words[end] === word) end++;
      if (end - start < 3 || word >>> 24 < minAlpha) continue;
      const middle = (start + end) >> 1;
      const same = (rows: number): boolean => words[middle + rows * width] === word;
      if (!(same(-1) ? same(1) || same(-2) : same(1) && same(2))) continue;
      const color = word & 0xffffff;
      const known = counts.get(color);
      if (known || counts.size < MAX_SOLID_COLORS) {
        counts.set(color, (known ?? 0) + 3 * (end - start));
      }
    }
  }
  return counts;
}

/**
 * Counts a picture's colours. A canvas rounds the colours of translucent pixels, so those count
 * only where they make up most of the picture.
 */
export function tallyColors(pixels: Pixels, minAlpha = 255): Tally {
  const words = wordsOf(pixels);
  const { cells, faint } = countCells(words, minAlpha);
  const bins = binsOf(cells);
  const total = bins.reduce((sum, bin) => sum + bin.count, 0);
  if (faint > total) return tallyColors(pixels, 1);
  const exact = countExact(words, minAlpha);
  return { minAlpha, total, bins, exact, solid: countSolid(words, pixels.width, minAlpha) };
}
