import type { Bounds } from "../geometry/bounds";
import { TILE_SIDE } from "../kernels/layout";

/** Neighbouring tiles in one row, cut off at the canvas's edge. Tiles are numbered row by row. */
export interface Run extends Bounds {
  readonly firstTile: number;
  lastTile: number;
}

/** Joins tiles, which are in rising order, into runs whose tiles are all of one kind. */
export function runsOf(
  tiles: Iterable<number>,
  width: number,
  height: number,
  kindOf?: (tile: number) => unknown,
): Run[] {
  const columns = Math.ceil(width / TILE_SIDE);
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const tile of tiles) {
    const left = (tile % columns) * TILE_SIDE;
    const right = Math.min(width, left + TILE_SIDE);
    if (left > 0 && run?.lastTile === tile - 1 && kindOf?.(tile) === kindOf?.(tile - 1)) {
      run.right = right;
      run.lastTile = tile;
      continue;
    }
    const top = Math.floor(tile / columns) * TILE_SIDE;
    const bottom = Math.min(height, top + TILE_SIDE);
    runs.push((run = { left, top, right, bottom, firstTile: tile, lastTile: tile }));
  }
  return runs;
}
