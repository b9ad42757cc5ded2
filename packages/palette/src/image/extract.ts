import { fail, requireNumber, requireOptions } from "@p5-atelier/core";
import { bytesToOklab, clipToRgba, fromBytes, toByte, toOklab } from "../color/spaces";
import { MAX_COLORS } from "../limits";
import type { Entry, ImageInput, Pixels } from "../types";
import { cluster, type Cloud } from "./cluster";
import { findFlatColors } from "./flat";
import { nearestPoint } from "./nearest";
import { channelsOf, readPixels } from "./pixels";
import { findSwatches } from "./swatch-grid";
import { MAX_EXACT_COLORS, tallyColors, type Bin, type Tally } from "./tally";

/** How to take a palette from a picture. */
export interface ExtractOptions {
  /** The most colours to return, up to 256. By default 5, or all of a palette's, or flat artwork's up to 64. */
  amount?: number;
}

const PHOTO_AMOUNT = 5;
const FLAT_AMOUNT = 64;
/** So few colours are all meant, even those that lie between two others. */
const HARD_EDGED_COLORS = 32;
/** A solid colour that makes up this much of a cluster stands for it, as white paper does. */
const DOMINANT_SHARE = 0.3;
const BINS_PER_COLOR = 1000;

/** Pixel counts by colour. */
type Counts = Map<number, number>;

function binsOf(counts: Counts): Bin[] {
  return [...counts].map(([color, count]) => {
    const [red, green, blue] = channelsOf(color);
    return { red, green, blue, count };
  });
}

/** Merges bins eight to one, where they are far finer than `amount` colours can follow. */
function coarsen(bins: Bin[], amount: number): Bin[] {
  if (bins.length < BINS_PER_COLOR * amount) return bins;
  const merged = new Map<number, Bin>();
  for (const bin of bins) {
    const key = (bin.red >> 3) | ((bin.green >> 3) << 5) | ((bin.blue >> 3) << 10);
    const into = merged.get(key) ?? { red: 0, green: 0, blue: 0, count: 0 };
    into.count += bin.count;
    const share = bin.count / into.count;
    into.red += (bin.red - into.red) * share;
    into.green += (bin.green - into.green) * share;
    into.blue += (bin.blue - into.blue) * share;
    merged.set(key, into);
  }
  return [...merged.values()];
}

function cloudOf(bins: Bin[]): Cloud {
  const cloud = {
    points: new Float64Array(3 * bins.length),
    weights: new Float64Array(bins.length),
  };
  bins.forEach(({ red, green, blue, count }, index) => {
    const { l, a, b } = toOklab(fromBytes(red, green, blue));
    cloud.points[3 * index] = l;
    cloud.points[3 * index + 1] = a;
    cloud.points[3 * index + 2] = b;
    cloud.weights[index] = count;
  });
  return cloud;
}

/** Clusters `bins`. A cluster takes its commonest `candidate` if that has `share` of its pixels. */
function reduceColors(bins: Bin[], amount: number, candidates: Counts, share: number): Counts {
  const { centres, labels } = cluster(cloudOf(bins), amount);
  const clusters = Array.from({ length: centres.length / 3 }, (_, label) => {
    const [l, a, b] = centres.subarray(3 * label);
    const [red, green, blue] = clipToRgba({ mode: "oklab", l, a, b }).map(toByte);
    return { color: red | (green << 8) | (blue << 16), count: 0, commonest: 0 };
  });
  bins.forEach(({ count }, index) => (clusters[labels[index]].count += count));
  for (const [color, count] of candidates) {
    const { l, a, b } = bytesToOklab(...channelsOf(color));
    const owner = clusters[nearestPoint(centres, l, a, b)];
    if (count > owner.commonest && count >= share * owner.count) {
      Object.assign(owner, { color, commonest: count });
    }
  }
  const counts: Counts = new Map();
  for (const { color, count } of clusters) {
    if (count > 0) counts.set(color, (counts.get(color) ?? 0) + count);
  }
  return counts;
}

function chooseColors(pixels: Pixels, tally: Tally, amount?: number): Counts {
  const { exact, bins, solid } = tally;
  const exactUpTo = (limit: number): Counts | undefined =>
    exact && exact.size <= limit ? exact : undefined;
  const flat =
    exactUpTo(Math.max(amount ?? 0, HARD_EDGED_COLORS)) ??
    findFlatColors(pixels, tally) ??
    exactUpTo(FLAT_AMOUNT);
  if (flat && flat.size <= (amount ?? FLAT_AMOUNT)) return flat;
  const wanted = amount ?? PHOTO_AMOUNT;
  if (flat && flat.size <= FLAT_AMOUNT) return reduceColors(binsOf(flat), wanted, flat, 0);
  return reduceColors(
    exact ? binsOf(exact) : coarsen(bins, wanted),
    wanted,
    exact ?? solid,
    DOMINANT_SHARE,
  );
}

/** Throws unless `options` are usable. */
export function requireExtractOptions(where: string, options: ExtractOptions): void {
  requireOptions(where, options, { amount: true }, "warn");
  if (options.amount === undefined) return;
  requireNumber(where, "amount", options.amount, { min: 1, max: MAX_EXACT_COLORS, integer: true });
}

function commonestColors(
  where: string,
  pixels: Pixels,
  swatches?: Counts,
  amount?: number,
): [color: number, count: number][] {
  const tally = tallyColors(pixels);
  if (tally.total === 0) fail(where, "the image is wholly transparent. Has it finished loading?");
  const counts =
    swatches && amount && swatches.size <= MAX_EXACT_COLORS
      ? swatches.size <= amount
        ? swatches
        : reduceColors(binsOf(swatches), amount, swatches, 0)
      : chooseColors(pixels, tally, amount);
  return [...counts].sort(([, first], [, second]) => second - first);
}

/** To give `amount` is to ask for the main colours, so stripes of unequal size then come by size. */
function keepsOrder(swatches: Counts, amount?: number): boolean {
  if (amount === undefined) return swatches.size <= MAX_COLORS;
  const areas = [...swatches.values()];
  return swatches.size <= amount && Math.max(...areas) <= 1.5 * Math.min(...areas);
}

/** A picture's swatches in order, or else its main colours, each weighted by its share of the pixels. */
export function extractColors(where: string, image: ImageInput, options: ExtractOptions): Entry[] {
  requireExtractOptions(where, options);
  const pixels = readPixels(where, image);
  const swatches = findSwatches(pixels);
  const fits = swatches !== undefined && keepsOrder(swatches, options.amount);
  const counts = fits ? [...swatches] : commonestColors(where, pixels, swatches, options.amount);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return counts.map(([color, count]) => ({
    rgba: fromBytes(...channelsOf(color)),
    weight: count / total,
  }));
}
