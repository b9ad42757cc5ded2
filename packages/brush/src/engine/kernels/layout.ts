// Where things lie in a workspace's memory. All sizes and addresses are in bytes.
import type { Int } from "./memory";

// The header: one `Int` each.
/** The mask's size in pixels. */
export const WIDTH: Int = 4;
export const HEIGHT: Int = 8;
/** How many cells, and how many tiles, make a row. */
export const CELL_COLUMNS: Int = 12;
export const TILE_COLUMNS: Int = 16;
/** The address of a table that has, for each cell of the mask, its address or 0. */
export const DIRECTORY: Int = 20;
/** The address of a table that has, for each tile, the addresses of its first and last cell. */
export const TILE_LISTS: Int = 24;
/** The address and the length of a list of the tiles that have cells. */
export const DIRTY_TILES: Int = 28;
export const DIRTY_COUNT: Int = 32;
/** The mask's cells lie between these addresses, right after those of the finished coats. */
export const MASK_START: Int = 36;
export const MASK_END: Int = 40;

// Ink is kept in cells of 8 × 8 pixels, made when first touched. So memory, which is slow the
// first time that it is written, grows with the ink and not with the canvas.
/** y × 65536 + x of the cell's first pixel. */
export const CELL_POSITION: Int = 0;
/** In the mask: its entry in the directory. In a finished coat: the tile's next cell, or 0. */
export const CELL_LINK: Int = 4;
/** In a finished coat 0xBBGGRR, and in the mask 0. Or in either, the address of one for each pixel. */
export const CELL_INK: Int = 8;
/** In a finished coat: how it mixes. */
export const CELL_MANNER: Int = 12;
/** Sixteen bits for each pixel in the mask, and eight in a finished coat. */
export const CELL_VALUES: Int = 16;
export const MASK_CELL_SIZE: Int = CELL_VALUES + 128;
export const COAT_CELL_SIZE: Int = CELL_VALUES + 64;

/** Tiles are 32 pixels square. Smaller ones cost more in calls than they save in pixels. */
export const TILE_BITS: Int = 5;
export const TILE_SIDE: Int = 1 << TILE_BITS;

/** Doubles: how far a walk along a path has come. */
export const WALK: Int = 48;

/** A stroke's pressure is sampled at this many even intervals, as doubles. */
export const PRESSURE_INTERVALS: Int = 64;
export const PRESSURES: Int = 80;

/** Doubles: x, y and pressure for up to this many points of a path. */
export const PATH_POINTS: Int = 512;
export const PATH: Int = 1024;

/** How many steps or dots are handled at a time. A batch is a few lists of floats or `Int`s. */
export const BATCH: Int = 256;
/** The size of each list. It has room for the grains of one more dot. */
export const LIST: Int = 4 * (BATCH + 16);

// A batch of steps, as lists of doubles: the place, the unit heading and the pressure of each.
export const STEP_X: Int = PATH + 24 * PATH_POINTS;
export const STEP_Y: Int = STEP_X + 2 * LIST;
export const STEP_HEADING_X: Int = STEP_Y + 2 * LIST;
export const STEP_HEADING_Y: Int = STEP_HEADING_X + 2 * LIST;
export const STEP_PRESSURE: Int = STEP_HEADING_Y + 2 * LIST;
/** The low 32 bits of each step's number, as `Int`s. */
export const STEP_NUMBER: Int = STEP_PRESSURE + 2 * LIST;

// Two batches of dots. A dot lies at a pixel's corner plus an offset, so that floats are precise
// enough for it, and round alike wherever the mask begins.
export const DOT_COLUMN: Int = 0;
export const DOT_ROW: Int = LIST;
export const DOT_X: Int = 2 * LIST;
export const DOT_Y: Int = 3 * LIST;
export const DOT_RADIUS: Int = 4 * LIST;
/** 0 for a dot that is left out. */
export const DOT_OPACITY: Int = 5 * LIST;
export const DOTS: Int = STEP_NUMBER + LIST;
export const GRAINS: Int = DOTS + 6 * LIST;
/** An `Int` for each dot, which decides how it crumbles. */
export const DOT_SEEDS: Int = GRAINS + 6 * LIST;
/** Lists for a kernel's own use. */
export const SPARE_LISTS: Int = DOT_SEEDS + LIST;

/** Floats: sRGB to linear, then the two matrices of spectra.ts, then linear to sRGB. */
export const TO_LINEAR: Int = SPARE_LISTS + 10 * LIST;
export const TO_BANDS: Int = TO_LINEAR + 4 * 256;
export const TO_RGB: Int = TO_BANDS + 4 * 24;
export const FROM_ROOT: Int = TO_RGB + 4 * 24;
/** That last table is indexed by the square root, which spreads the dark levels out. */
export const ROOT_STEPS: Int = 2047;

/** The pixels of one cell that have to be mixed afresh: a few lists of `Int`s. */
export const MISS_LIST_SIZE: Int = 4 * 72;
export const MISSES: Int = FROM_ROOT + 4 * (ROOT_STEPS + 1);

/** Remembered mixes, of four `Int`s each. */
export const CACHE_BITS: Int = 14;
export const CACHE: Int = MISSES + 5 * MISS_LIST_SIZE;

/** For some inks on a flat ground: four `Int`s that say which, and then the result of each level. */
export const TABLE_BITS: Int = 7;
export const TABLE_SIZE: Int = 16 + 4 * 256;
export const TABLES: Int = CACHE + (16 << CACHE_BITS);

/** The three squares of noise that coverage/textures.ts describes, as floats. */
export const TEXTURE_SIDE: Int = 256;
export const TEXTURE_BYTES: Int = 4 * TEXTURE_SIDE * TEXTURE_SIDE;
export const TOOTH: Int = TABLES + (TABLE_SIZE << TABLE_BITS);
export const CLOUDS: Int = TOOTH + TEXTURE_BYTES;
export const BILLOWS: Int = CLOUDS + TEXTURE_BYTES;

/** What follows depends on the size of the canvas. */
export const FIXED_END: Int = BILLOWS + TEXTURE_BYTES;
