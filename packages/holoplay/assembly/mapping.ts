// The processor's version of src/optics/subpixels.ts. A phase is a 32-bit fraction, so that it
// wraps from one lens to the next by overflowing.
//
// Each row of the screen is done in steps, through a spare row that stays in the cache. Short
// loops keep everything in registers, and let the processor wait for many pixels at once.
import { fillRun, loadSquare, mix, WHOLE } from "./lanes";
import { BLOCK, colorOfBlock, SURVEY_BYTES, surveyRow, VARIED } from "./survey";

/** The view that a phase names in the high 32 bits, and the way to the next in the low. */
function positionOf(phase: u32, count: u32): u64 {
  return u64(phase) * u64(count);
}

function squareOf(phase: u32, views: usize, count: u32, place: usize, stride: isize): v128 {
  const tile = load<usize>(views + (usize(positionOf(phase, count) >> 32) << 2));
  return inline.always(loadSquare(tile + place, stride));
}

/** For each pixel of a row, the four quilt pixels around it, with each channel from its own view. */
function gatherRow(
  squares: usize,
  width: i32,
  views: usize,
  count: u32,
  stride: isize,
  columns: usize,
  start: usize,
  phase: u32,
  perColumn: u32,
  perChannel: u32,
): void {
  for (const end = squares + width * 16; squares < end; squares += 16, columns += 4) {
    const place = start + (load<u32>(columns) >> 8) * 4;
    const red = inline.always(squareOf(phase, views, count, place, stride));
    const green = inline.always(squareOf(phase + perChannel, views, count, place, stride));
    const blue = inline.always(squareOf(phase + 2 * perChannel, views, count, place, stride));
    // The lanes are the pixels' alternate bytes, so the cheapest shuffles will do.
    const redAndGreen = v128.bitselect(red, green, i16x8.splat(0xff));
    v128.store(squares, v128.shuffle<u16>(redAndGreen, blue, 0, 9, 2, 11, 4, 13, 6, 15));
    phase += perColumn;
  }
}

/** Moves each square of a row towards that of the next view, as far as its subpixels shine. */
function blendRow(
  squares: usize,
  nextSquares: usize,
  width: i32,
  count: u32,
  phase: u32,
  perColumn: u32,
  perChannel: u32,
): void {
  for (let offset = 0; offset < width * 16; offset += 16, phase += perColumn) {
    let ways: u64 = 0;
    for (let channel: u32 = 0; channel < 3; channel++) {
      ways |= ((positionOf(phase + channel * perChannel, count) >> 24) & 255) << (16 * channel);
    }
    const from = squares + offset;
    const to = nextSquares + offset;
    const weights = i64x2.splat(ways);
    const lower = inline.always(mix(v128.load_ext<u8>(from), v128.load_ext<u8>(to), weights));
    const upper = inline.always(mix(v128.load_ext<u8>(from, 8), v128.load_ext<u8>(to, 8), weights));
    v128.store(from, i8x16.narrow_i16x8_u(lower, upper));
  }
}

/** A square's two columns, with its rows mixed and each weighted in 256ths. */
function weigh(square: usize, columnWeights: usize, lowerWeight: v128, upperWeight: v128): v128 {
  const lower = i16x8.mul(v128.load_ext<u8>(square), lowerWeight);
  const upper = i16x8.mul(v128.load_ext<u8>(square, 8), upperWeight);
  return i16x8.mul(i16x8.shr_u(i16x8.add(lower, upper), 8), v128.load(columnWeights));
}

/** The two pixels that two squares make. */
function filterPair(squares: usize, weights: usize, lower: v128, upper: v128, half: v128): v128 {
  const first = inline.always(weigh(squares, weights, lower, upper));
  const second = inline.always(weigh(squares + 16, weights + 16, lower, upper));
  const lefts = v128.shuffle<u64>(first, second, 0, 2);
  const sum = i16x8.add(lefts, v128.shuffle<u64>(first, second, 1, 3));
  return i16x8.shr_u(i16x8.add(sum, half), 8);
}

/** Turns a row's squares into opaque pixels. */
function filterRow(screen: usize, width: i32, squares: usize, weights: usize, way: i32): void {
  const lower = i16x8.splat(i16(WHOLE - way));
  const upper = i16x8.splat(i16(way));
  // Alpha has no weight, and gets its value from here.
  const half = i16x8(128, 128, 128, -1, 128, 128, 128, -1);
  for (const end = screen + width * 4; screen < end; screen += 16, squares += 64, weights += 64) {
    const first = inline.always(filterPair(squares, weights, lower, upper, half));
    const second = inline.always(filterPair(squares + 32, weights + 32, lower, upper, half));
    v128.store(screen, i8x16.narrow_i16x8_u(first, second));
  }
}

function fillWeights(weights: usize, width: i32, columns: usize): void {
  for (let x = 0; x < width; x++) {
    const way = u64(load<u8>(columns + x * 4));
    store<u64>(weights + x * 16, (WHOLE - way) * 0x100010001);
    store<u64>(weights + x * 16, way * 0x100010001, 8);
  }
}

/** Lists the first column of the screen that samples each block, and then the screen's width. */
function findBlockStarts(starts: usize, blocks: i32, columns: usize, width: i32): void {
  for (let block = 0, x = 0; block <= blocks; block++) {
    while (x < width && load<i32>(columns + x * 4) >> 8 < block * BLOCK) x++;
    store<i32>(starts + block * 4, x);
  }
}

/**
 * Fills a screen, top row first, giving each subpixel the view that it shines towards.
 *
 * `views` holds the address of each tile, and the last one twice. For each column and row of the
 * screen, `columns` and `rows` hold its place in a tile, in 256ths of a pixel. `phase` is that of
 * the first pixel's red. `spare` must have 48 bytes for each column of the screen and of a tile.
 */
export function mapSubpixels(
  screen: usize,
  width: i32,
  height: i32,
  views: usize,
  count: u32,
  stride: isize,
  columns: usize,
  rows: usize,
  phase: u32,
  perColumn: u32,
  perRow: u32,
  perChannel: u32,
  blends: bool,
  spare: usize,
): void {
  const blocks = (load<i32>(columns + (width - 1) * 4) >> 8) / BLOCK + 1;
  const nextSquares = spare + width * 16;
  const weights = nextSquares + width * 16;
  let lower = weights + width * 16;
  let upper = lower + blocks * SURVEY_BYTES;
  const starts = upper + blocks * SURVEY_BYTES;
  fillWeights(weights, width, columns);
  findBlockStarts(starts, blocks, columns, width);

  for (let y = 0, surveyed = -1; y < height; y++, phase += perRow, screen += width * 4) {
    const row = load<i32>(rows + y * 4) >> 8;
    const start: usize = row * stride;
    if (row !== surveyed) {
      const former = upper;
      upper = lower;
      lower = former;
      if (row + 1 !== surveyed) surveyRow(upper, blocks, views, count, start + stride);
      surveyRow(lower, blocks, views, count, start);
      surveyed = row;
    }
    // A run of varied blocks spills a few pixels, which the next run covers.
    for (let block = 0; block < blocks;) {
      const x = load<i32>(starts + block * 4);
      const color = inline.always(colorOfBlock(lower, upper, block));
      while (block < blocks && inline.always(colorOfBlock(lower, upper, block)) === color) block++;
      const length = load<i32>(starts + block * 4) - x;
      if (color !== VARIED) {
        fillRun(screen + x * 4, length, i32x4.splat(color));
        continue;
      }
      const places = columns + x * 4;
      const here = phase + x * perColumn;
      gatherRow(spare, length, views, count, stride, places, start, here, perColumn, perChannel);
      if (blends) {
        gatherRow(
          nextSquares,
          length,
          views + 4,
          count,
          stride,
          places,
          start,
          here,
          perColumn,
          perChannel,
        );
        blendRow(spare, nextSquares, length, count, here, perColumn, perChannel);
      }
      filterRow(screen + x * 4, length, spare, weights + x * 16, load<u8>(rows + y * 4));
    }
  }
}
