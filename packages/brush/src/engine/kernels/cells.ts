// The mask: how much of one ink lies on each pixel.
import { clamp } from "../geometry/numbers";
import { scale } from "./arithmetic";
import {
  add,
  choose,
  isAny,
  isLess,
  LANES,
  lanesWithin,
  loadFloats,
  loadShorts,
  max,
  min,
  multiply,
  roundDown,
  splat,
  storeShorts,
  subtract,
  type Floats,
} from "./lanes";
import {
  CELL_COLUMNS,
  CELL_INK,
  CELL_LINK,
  CELL_POSITION,
  CELL_VALUES,
  DIRECTORY,
  MASK_CELL_SIZE,
  MASK_END,
} from "./layout";
import {
  clearBlock,
  readInt,
  readShort,
  times,
  toInt,
  writeInt,
  writeShort,
  type Int,
} from "./memory";

/** Full coverage in a mask. Sixteen bits let a thousand faint dabs add up smoothly. */
export const FULL: number = 65535;

/** The first of `size` pixels whose centre lies beyond a coordinate. @inline */
export function pixelAt(coordinate: number, size: Int): Int {
  return toInt(clamp(coordinate + 0.5, 0, size));
}

function openCell(entry: Int, x: Int, y: Int): Int {
  const cell = readInt(MASK_END);
  writeInt(MASK_END, cell + MASK_CELL_SIZE);
  writeInt(entry, cell);
  writeInt(cell + CELL_POSITION, ((y & ~7) << 16) | (x & ~7));
  writeInt(cell + CELL_LINK, entry);
  writeInt(cell + CELL_INK, 0);
  clearBlock(cell + CELL_VALUES);
  return cell;
}

/** The address of a pixel's coverage. The pixel must be on the mask. @inline */
export function coverageAt(x: Int, y: Int): Int {
  const entry = readInt(DIRECTORY) + ((times(y >> 3, readInt(CELL_COLUMNS)) + (x >> 3)) << 2);
  let cell = readInt(entry);
  if (cell === 0) cell = openCell(entry, x, y);
  return cell + CELL_VALUES + ((y & 7) << 4) + ((x & 7) << 1);
}

/** Covers `amount` (0 to 1) of what is still bare in a pixel. @inline */
export function depositOne(x: Int, y: Int, amount: number): void {
  const address = coverageAt(x, y);
  const before = readShort(address);
  writeShort(address, before + toInt((FULL - before) * amount));
}

/**
 * The same for a pixel in each lane, from the address of one that `firstLane` gave. A pixel that has reached
 * `ceiling` takes no more, and an amount below 0 does nothing. `full` has `FULL` in every lane.
 * @inline
 */
export function deposit(address: Int, amounts: Floats, ceiling: Floats, full: Floats): void {
  const before = loadShorts(address);
  const after = add(before, roundDown(multiply(subtract(full, before), amounts)));
  storeShorts(address, max(before, min(after, ceiling)));
}

/** Where to start on a row, so that no step of lanes crosses from one cell into the next. */
export function firstLane(left: Int): Int {
  return left & -LANES;
}

/** Covers part of a row by `opacity` times the floats at `amounts`, which has one for each column. */
export function depositRow(y: Int, left: Int, right: Int, amounts: Int, opacity: number): void {
  for (let x = firstLane(left); x < right; x += LANES) {
    const shown = choose(lanesWithin(x, left, right), loadFloats(amounts + 4 * x), splat(0));
    if (isAny(isLess(splat(0), shown)))
      deposit(coverageAt(x, y), scale(shown, opacity), splat(FULL), splat(FULL));
  }
}
