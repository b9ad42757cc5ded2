// One coat as a plain picture of its coverage, for a shader to mix in.
import type { Bounds } from "../geometry/bounds";
import {
  CELL_POSITION,
  CELL_VALUES,
  COAT_CELL_SIZE,
  TILE_BITS,
  TILE_SIDE,
} from "../kernels/layout";
import type { Glaze, GlazeStack } from "./glazes";
import { runsOf, type Run } from "./tiles";

/** The tiles that one of a stack's coats lies in. */
export function runsOfGlaze({ workspace, mask }: GlazeStack, { start, end }: Glaze): Run[] {
  const columns = Math.ceil(mask.width / TILE_SIDE);
  const tiles = new Set<number>();
  for (let cell = start; cell < end; cell += COAT_CELL_SIZE) {
    const position = workspace.read(cell + CELL_POSITION);
    tiles.add((position >>> (16 + TILE_BITS)) * columns + ((position & 65535) >> TILE_BITS));
  }
  return runsOf(Int32Array.from(tiles).sort(), mask.width, mask.height);
}

/** The size of the map of some whole tiles. Its sides are multiples of 8, as cells' are. */
export function mapSize({ left, top, right, bottom }: Bounds): [width: number, height: number] {
  return [(right - left + 7) & ~7, (bottom - top + 7) & ~7];
}

/** Writes a coat's levels, a byte for each pixel of `bounds`, into a blank map of `mapSize`. */
export function drawMap(
  { workspace }: GlazeStack,
  glaze: Glaze,
  bounds: Bounds,
  map: Uint8Array,
): void {
  const { ints } = workspace.memory;
  const words = new Int32Array(map.buffer, map.byteOffset, map.length / 4);
  const stride = mapSize(bounds)[0] / 4;
  for (let cell = glaze.start; cell < glaze.end; cell += COAT_CELL_SIZE) {
    const position = workspace.read(cell + CELL_POSITION);
    let to = ((position >>> 16) - bounds.top) * stride + (((position & 65535) - bounds.left) >> 2);
    for (let from = (cell + CELL_VALUES) >>> 2, row = 0; row < 8; row++, from += 2, to += stride) {
      words[to] = ints[from];
      words[to + 1] = ints[from + 1];
    }
  }
}
