import type { Bounds } from "../geometry/bounds";

/** Tiles are 32 pixels square. Smaller ones cost more in triangles than they save in pixels. */
const TILE_BITS = 5;

/** Rectangles within `bounds` that cover the given positions: runs of neighbouring tiles. */
export function dirtyRectangles(positions: Int32Array, bounds: Bounds): Bounds[] {
  const { left, top, right, bottom } = bounds;
  // One spare column ends every run.
  const columns = ((right - left) >> TILE_BITS) + 2;
  const tiles = new Uint8Array(columns * (((bottom - top) >> TILE_BITS) + 1));
  for (let index = 0; index < positions.length; index++) {
    const row = ((positions[index] >>> 16) - top) >> TILE_BITS;
    tiles[row * columns + (((positions[index] & 65535) - left) >> TILE_BITS)] = 1;
  }

  const rectangles: Bounds[] = [];
  for (let start = tiles.indexOf(1); start >= 0;) {
    const end = tiles.indexOf(0, start);
    const x = left + ((start % columns) << TILE_BITS);
    const y = top + (Math.floor(start / columns) << TILE_BITS);
    rectangles.push({
      left: x,
      top: y,
      right: Math.min(right, x + ((end - start) << TILE_BITS)),
      bottom: Math.min(bottom, y + (1 << TILE_BITS)),
    });
    start = tiles.indexOf(1, end);
  }
  return rectangles;
}
