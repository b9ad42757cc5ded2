import type { Pixels } from "../types";
import { channelsOf, COLOR_BITS, wordsOf } from "./pixels";
import { MAX_EXACT_COLORS, type Tally } from "./tally";

/** How far, in pixels, a soft edge reaches from a patch of solid colour. */
const EDGE_REACH = 2;
/** How far, in RGB levels, a pixel of a soft edge may lie from a mix of two solid colours. */
const MIX_TOLERANCE = 12;
/** Corners, where three colours mix, make up the rest. */
const EDGE_SHARE = 0.85;
const SAMPLE_COUNT = 1000;
const MAX_STROKE_INKS = 16;
/** How often a colour must recur among unexplained samples to count as a stroke's ink. */
const FEWEST_STROKE_SAMPLES = 4;
const STROKE_SHARE = 0.02;

/** Whether `color` lies on the way from one colour to another. */
export function isMix(color: number, from: number, to: number): boolean {
  const [target, start, end] = [color, from, to].map(channelsOf);
  const step = end.map((level, channel) => level - start[channel]);
  const offset = target.map((level, channel) => level - start[channel]);
  const along = offset.reduce((sum, level, channel) => sum + level * step[channel], 0);
  const share = Math.min(1, Math.max(0, along / (Math.hypot(...step) ** 2 || 1)));
  const miss = Math.hypot(...offset.map((level, channel) => level - share * step[channel]));
  return miss <= MIX_TOLERANCE;
}

/** Whether the pixel at `index` is a solid colour nearby, mixed with another solid colour. */
function isSoftEdge(words: Int32Array, width: number, index: number, solid: number[]): boolean {
  const nearby = new Set<number>();
  for (let down = -EDGE_REACH; down <= EDGE_REACH; down++) {
    for (let across = -EDGE_REACH; across <= EDGE_REACH; across++) {
      const word = words[index + down * width + across];
      if (word >>> 24 > 0 && solid.includes(word & COLOR_BITS)) nearby.add(word & COLOR_BITS);
    }
  }
  // The other colour is usually nearby too, but a hairline never reaches its full strength.
  return [...nearby].some((from) =>
    [...nearby, ...solid].some((to) => isMix(words[index], from, to)),
  );
}

/** Counts the pixels of `colors`, and samples the rest. Undefined if the rest are most of them. */
function survey(
  words: Int32Array,
  { minAlpha, total }: Tally,
  colors: number[],
): { counts: Map<number, number>; samples: number[] } | undefined {
  const counts = new Map(colors.map((color) => [color, 0]));
  let samples: number[] = [];
  let stride = 1;
  let seen = 0;
  for (let start = 0, end = 0; start < words.length; start = end) {
    const word = words[start];
    while (end < words.length && words[end] === word) end++;
    if (word >>> 24 < minAlpha) continue;
    const count = counts.get(word & COLOR_BITS);
    if (count !== undefined) counts.set(word & COLOR_BITS, count + end - start);
    else if (seen++ % stride === 0) samples.push(start);
    // Thinning as it goes keeps the samples spread evenly, however many pixels are left over.
    if (samples.length === 2 * SAMPLE_COUNT) {
      samples = samples.filter((_, position) => position % 2 === 0);
      stride *= 2;
    }
    if (seen > total / 2) return undefined;
  }
  return { counts, samples };
}

/** The colour that most of the pixels at `indexes` have, if it recurs enough to be an ink. */
function recurringColor(words: Int32Array, indexes: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const index of indexes) {
    const color = words[index] & COLOR_BITS;
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  const most = Math.max(FEWEST_STROKE_SAMPLES, STROKE_SHARE * indexes.length, ...counts.values());
  return [...counts].find(([, count]) => count === most)?.[0];
}

/**
 * The colours of flat artwork with anti-aliased edges, and their pixel counts. Undefined for any
 * other picture: one where the pixels of no solid colour are more than soft edges.
 */
export function findFlatColors(pixels: Pixels, tally: Tally): Map<number, number> | undefined {
  if (tally.solid.size === 0 || tally.solid.size > MAX_EXACT_COLORS) return undefined;
  const words = wordsOf(pixels);
  const solid = [...tally.solid.keys()];
  const found = survey(words, tally, solid);
  if (!found) return undefined;

  // Thin strokes fill no patch, but their ink recurs among the pixels that are not explained.
  const inks: number[] = [];
  let unexplained = found.samples;
  while (inks.length <= MAX_STROKE_INKS) {
    const known = [...solid, ...inks];
    unexplained = unexplained.filter((index) => !isSoftEdge(words, pixels.width, index, known));
    const ink = recurringColor(words, unexplained);
    if (ink === undefined) break;
    inks.push(ink);
  }
  if (unexplained.length > (1 - EDGE_SHARE) * found.samples.length) return undefined;
  // The edge of a straight stroke recurs as well, and may have been met before its ink.
  const isEdgeOfLater = (ink: number, position: number): boolean =>
    inks.slice(position + 1).some((later) => solid.some((ground) => isMix(ink, ground, later)));
  const strokes = inks.filter((ink, position) => !isEdgeOfLater(ink, position));
  return strokes.length > 0 ? survey(words, tally, [...solid, ...strokes])?.counts : found.counts;
}
