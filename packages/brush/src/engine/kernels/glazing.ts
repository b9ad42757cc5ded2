// Mixes finished coats into pixels. Most paint lands on plain paper or on a few flat colours, so
// results are remembered, and only the rest are gathered into lanes and worked out.
import { GOLDEN } from "./chance";
import {
  firstInt,
  LANES,
  loadInts,
  splat,
  splatInt,
  storeInts,
  toFloats,
  type Floats,
  type Ints,
} from "./lanes";
import {
  CACHE,
  CACHE_BITS,
  CELL_INK,
  CELL_LINK,
  CELL_MANNER,
  CELL_POSITION,
  CELL_VALUES,
  MISS_LIST_SIZE,
  MISSES,
  TILE_LISTS,
  TILE_SIDE,
} from "./layout";
import { lowestBit, nonZeroBytes, readByte, readInt, times, writeInt, type Int } from "./memory";
import {
  mixAsLight,
  mixAsPigment,
  pileUp,
  premultiply,
  seenThrough,
  unpremultiply,
} from "./mixing";

// The bits of a manner of mixing.
/** The ink darkens where it lies thick, as a stroke's does. */
export const PILES: Int = 1;
/** The ink lies over the ground by plain alpha. */
export const COVERS: Int = 2;
/** The ground's colours are multiplied by its alpha. */
export const PREMULTIPLIED: Int = 4;
/** The ink only takes light away, as a transparent film does. */
export const FILTERS: Int = 8;
/** Each pixel has an ink of its own. */
export const VARIES: Int = 16;

const MISSED_GROUNDS: Int = MISSES;
const MISSED_LEVELS: Int = MISSES + MISS_LIST_SIZE;
const MISSED_PIXELS: Int = MISSES + 2 * MISS_LIST_SIZE;
const MISSED_INKS: Int = MISSES + 3 * MISS_LIST_SIZE;
const RESULTS: Int = MISSES + 4 * MISS_LIST_SIZE;

function mix(grounds: Ints, inks: Ints, levels: Floats, manner: Int): Ints {
  const converts = (manner & PREMULTIPLIED) !== 0;
  const below = converts ? unpremultiply(grounds) : grounds;
  let mixed = inks;
  if ((manner & PILES) !== 0) mixed = pileUp(inks, levels);
  if ((manner & FILTERS) !== 0) mixed = mixAsLight(below, seenThrough(below, mixed), levels);
  else if ((manner & COVERS) !== 0) mixed = mixAsLight(below, inks, levels);
  else mixed = mixAsPigment(below, mixed, levels);
  return converts ? premultiply(mixed) : mixed;
}

/** Lays `ink` (0xBBGGRR) on one pixel with straight alpha, covering `level` / 255 of it. */
export function mixPixel(ground: Int, ink: Int, level: Int): Int {
  return firstInt(mixAsPigment(splatInt(ground), splatInt(ink), splat(level)));
}

/** Like `mixPixel` for lists of `Int`s, which have room up to a multiple of four. */
export function mixLists(grounds: Int, inks: Int, levels: Int, count: Int): void {
  for (let offset = 0; offset < 4 * count; offset += 4 * LANES) {
    const shares = toFloats(loadInts(levels + offset));
    storeInts(
      grounds + offset,
      mixAsPigment(loadInts(grounds + offset), loadInts(inks + offset), shares),
    );
  }
}

/**
 * The address of a remembered mix: its ground, its ink and level, its manner, and the result. The
 * levels of one ink on one ground lie side by side, so flat paper needs little of the cache. @inline
 */
function entryFor(ground: Int, ink: Int, level: Int): Int {
  const first = times(ground + (ink << 7), GOLDEN) >>> (32 - CACHE_BITS);
  return CACHE + ((first ^ level) << 4);
}

/** Returns the bits that all the results share. */
function mixMisses(end: Int, manner: Int): Int {
  for (let offset = 0; offset < end; offset += 4 * LANES) {
    const levels = toFloats(loadInts(MISSED_LEVELS + offset));
    storeInts(
      RESULTS + offset,
      mix(loadInts(MISSED_GROUNDS + offset), loadInts(MISSED_INKS + offset), levels, manner),
    );
  }
  let shared = -1;
  for (let offset = 0; offset < end; offset += 4) {
    const ground = readInt(MISSED_GROUNDS + offset);
    const ink = readInt(MISSED_INKS + offset);
    const level = readInt(MISSED_LEVELS + offset);
    const result = readInt(RESULTS + offset);
    const entry = entryFor(ground, ink, level);
    writeInt(entry, ground);
    writeInt(entry + 4, (ink << 8) | level);
    writeInt(entry + 8, manner);
    writeInt(entry + 12, result);
    writeInt(readInt(MISSED_PIXELS + offset), result);
    shared &= result;
  }
  return shared;
}

function mixCell(cell: Int, pixels: Int, stride: Int, manner: Int): Int {
  const varies = (manner & VARIES) !== 0;
  const inks = varies ? readInt(cell + CELL_INK) : cell + CELL_INK;
  const places = varies ? 63 : 0;
  let shared = -1;
  let missed = 0;
  for (let half = 0; half < 64; half += 32) {
    for (let inked = nonZeroBytes(cell + CELL_VALUES + half); inked !== 0; inked &= inked - 1) {
      const place = half + lowestBit(inked);
      const level = readByte(cell + CELL_VALUES + place);
      const pixel = pixels + times(place >> 3, stride) + ((place & 7) << 2);
      const ground = readInt(pixel);
      const ink = readInt(inks + ((place & places) << 2));
      const key = (ink << 8) | level;
      const entry = entryFor(ground, ink, level);
      const difference =
        (readInt(entry) ^ ground) | (readInt(entry + 4) ^ key) | (readInt(entry + 8) ^ manner);
      // Every pixel is treated as both a hit and a miss, since a branch could not be predicted.
      const isMiss = difference !== 0 ? 1 : 0;
      const result = readInt(entry + 12);
      writeInt(pixel, result);
      shared &= result | -isMiss;
      writeInt(MISSED_GROUNDS + missed, ground);
      writeInt(MISSED_LEVELS + missed, level);
      writeInt(MISSED_INKS + missed, ink);
      writeInt(MISSED_PIXELS + missed, pixel);
      missed += isMiss << 2;
    }
  }
  return missed > 0 ? shared & mixMisses(missed, manner) : shared;
}

/**
 * Mixes a tile's cells, in order, into pixels that have `stride` bytes to a row. `manner` is added
 * to each cell's own. Returns the bits that all the results share, which shows if they are opaque.
 */
export function mixTile(tile: Int, pixels: Int, stride: Int, manner: Int): Int {
  let shared = -1;
  let cell = readInt(readInt(TILE_LISTS) + 8 * tile);
  for (; cell !== 0; cell = readInt(cell + CELL_LINK)) {
    const position = readInt(cell + CELL_POSITION);
    const x = position & (TILE_SIDE - 1);
    const y = (position >> 16) & (TILE_SIDE - 1);
    const corner = pixels + times(y, stride) + 4 * x;
    shared &= mixCell(cell, corner, stride, manner | readInt(cell + CELL_MANNER));
  }
  return shared;
}
