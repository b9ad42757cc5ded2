// Finishing a coat: the mask's cells shrink to a byte a pixel, and join their tiles' lists.
import { scale } from "./arithmetic";
import { FULL } from "./cells";
import { VARIES } from "./glazing";
import { LANES, loadShorts, storeBytes } from "./lanes";
import {
  CELL_INK,
  CELL_LINK,
  CELL_MANNER,
  CELL_POSITION,
  CELL_VALUES,
  COAT_CELL_SIZE,
  DIRTY_COUNT,
  DIRTY_TILES,
  MASK_CELL_SIZE,
  MASK_END,
  MASK_START,
  TILE_BITS,
  TILE_COLUMNS,
  TILE_LISTS,
} from "./layout";
import { nonZeroBytes, readInt, times, writeInt, type Int } from "./memory";

function joinTile(cell: Int, position: Int): void {
  const row = position >> (16 + TILE_BITS);
  const tile = times(row, readInt(TILE_COLUMNS)) + ((position & 65535) >> TILE_BITS);
  const list = readInt(TILE_LISTS) + 8 * tile;
  if (readInt(list) === 0) {
    const count = readInt(DIRTY_COUNT);
    writeInt(readInt(DIRTY_TILES) + 4 * count, tile);
    writeInt(DIRTY_COUNT, count + 1);
    writeInt(list, cell);
  } else {
    writeInt(readInt(list + 4) + CELL_LINK, cell);
  }
  writeInt(list + 4, cell);
  writeInt(cell + CELL_LINK, 0);
}

/** Makes a coat of the mask, in the same memory, which leaves the mask clean. */
export function takeCoat(ink: Int, manner: Int, opacity: number): void {
  const toLevel = (255 * opacity) / FULL;
  const end = readInt(MASK_END);
  let target = readInt(MASK_START);
  for (let source = target; source < end; source += MASK_CELL_SIZE) {
    const position = readInt(source + CELL_POSITION);
    const inks = readInt(source + CELL_INK);
    writeInt(readInt(source + CELL_LINK), 0);
    const levels = target + CELL_VALUES;
    for (let pixel = 0; pixel < 64; pixel += LANES) {
      const coverage = loadShorts(source + CELL_VALUES + 2 * pixel);
      storeBytes(levels + pixel, scale(coverage, toLevel));
    }
    if ((nonZeroBytes(levels) | nonZeroBytes(levels + 32)) === 0) continue;
    writeInt(target + CELL_POSITION, position);
    writeInt(target + CELL_INK, inks === 0 ? ink : inks);
    writeInt(target + CELL_MANNER, inks === 0 ? manner : manner | VARIES);
    joinTile(target, position);
    target += COAT_CELL_SIZE;
  }
  writeInt(MASK_START, target);
  writeInt(MASK_END, target);
}
