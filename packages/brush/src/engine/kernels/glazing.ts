// Mixes finished coats into pixels. Most paint lands on plain paper or on a few flat colours, so
// results are remembered, and only the rest are gathered into lanes and worked out.
import { GOLDEN } from "./chance";
import {
  countFrom,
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
  TABLE_BITS,
  TABLE_SIZE,
  TABLES,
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

/** A table is made once this many cells in a row have asked for it. */
const TABLE_DEMAND: Int = 8;

/** The address of an ink's results on a ground, by level, or 0 while that is not worth having. */
function tableFor(ground: Int, ink: Int, manner: Int): Int {
  const table = TABLES + times(times(ink, GOLDEN) >>> (32 - TABLE_BITS), TABLE_SIZE);
  if (readInt(table) !== ground || readInt(table + 4) !== ink || readInt(table + 8) !== manner) {
    writeInt(table, ground);
    writeInt(table + 4, ink);
    writeInt(table + 8, manner);
    writeInt(table + 12, 0);
  }
  const demand = readInt(table + 12);
  if (demand > TABLE_DEMAND) return table + 16;
  writeInt(table + 12, demand + 1);
  if (demand < TABLE_DEMAND) return 0;
  for (let level = 0; level < 256; level += LANES) {
    storeInts(
      table + 16 + 4 * level,
      mix(splatInt(ground), splatInt(ink), countFrom(level), manner),
    );
  }
  return table + 16;
}

/** Looks up those of 32 pixels that still have the flat colour. Returns the bits of the others. */
function lookUp(levels: Int, pixels: Int, stride: Int, flat: Int, table: Int): Int {
  let others = 0;
  for (let inked = nonZeroBytes(levels); inked !== 0; inked &= inked - 1) {
    const place = lowestBit(inked);
    const pixel = pixels + times(place >> 3, stride) + ((place & 7) << 2);
    const ground = readInt(pixel);
    const isOther = ground !== flat ? 1 : 0;
    const result = readInt(table + 4 * readByte(levels + place));
    writeInt(pixel, result ^ ((result ^ ground) & -isOther));
    others |= isOther << place;
  }
  return others;
}

function mixCell(cell: Int, pixels: Int, stride: Int, manner: Int, flat: Int): Int {
  const varies = (manner & VARIES) !== 0;
  const inks = varies ? readInt(cell + CELL_INK) : cell + CELL_INK;
  const places = varies ? 63 : 0;
  let shared = -1;
  let missed = 0;
  const table = flat === 0 || varies ? 0 : tableFor(flat, readInt(inks), manner);
  for (let half = 0; half < 64; half += 32) {
    const levels = cell + CELL_VALUES + half;
    let inked =
      table === 0
        ? nonZeroBytes(levels)
        : lookUp(levels, pixels + times(half >> 3, stride), stride, flat, table);
    for (; inked !== 0; inked &= inked - 1) {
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
 * to each cell's own. `flat` is the opaque colour that the tile began as, or 0.
 * Returns the bits that all the results share, which shows if they are opaque.
 */
export function mixTile(tile: Int, pixels: Int, stride: Int, manner: Int, flat: Int): Int {
  let shared = -1;
  let cell = readInt(readInt(TILE_LISTS) + 8 * tile);
  for (; cell !== 0; cell = readInt(cell + CELL_LINK)) {
    const position = readInt(cell + CELL_POSITION);
    const x = position & (TILE_SIDE - 1);
    const y = (position >> 16) & (TILE_SIDE - 1);
    const corner = pixels + times(y, stride) + 4 * x;
    shared &= mixCell(cell, corner, stride, manner | readInt(cell + CELL_MANNER), flat);
  }
  return shared;
}
