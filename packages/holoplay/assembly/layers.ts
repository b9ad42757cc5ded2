import { alphaOf, fillRun, firstLanes, firstPair, mix, scale, secondPair, WHOLE } from "./lanes";

// Ways to blend. Any other value is the address of a table from src/layers/blend-table.ts.
const OVER: usize = 0;
const ADD: usize = 1;
const ERASE: usize = 2;

/** Blank bytes on either side of the row that is being laid. */
const MARGIN: usize = 32;
// The fewest pixels of nothing, and of one colour, that are worth a run of their own.
const LEAST_BLANK: i32 = 4;
const LEAST_FLAT: i32 = 32;

/** The paint that, laid plainly over `under`, looks like `over` blended with it. */
function recolor(over: u32, under: u32, table: usize): u32 {
  const alpha = over >> 24;
  const underAlpha = under >> 24;
  if (alpha === 0 || underAlpha === 0) return over;
  let result = alpha << 24;
  for (let bit: u32 = 0; bit < 24; bit += 8) {
    const source = min<u32>(255, (((over >> bit) & 255) * 255 + alpha / 2) / alpha);
    const backdrop = min<u32>(255, (((under >> bit) & 255) * 255 + underAlpha / 2) / underAlpha);
    const blended = u32(load<u8>(table + source * 256 + backdrop));
    const mixed = source * (255 - underAlpha) + blended * underAlpha;
    result |= ((mixed * alpha + (255 * 255) / 2) / (255 * 255)) << bit;
  }
  return result;
}

function recolorAll(over: v128, under: v128, table: usize): v128 {
  return i32x4(
    recolor(i32x4.extract_lane(over, 0), i32x4.extract_lane(under, 0), table),
    recolor(i32x4.extract_lane(over, 1), i32x4.extract_lane(under, 1), table),
    recolor(i32x4.extract_lane(over, 2), i32x4.extract_lane(under, 2), table),
    recolor(i32x4.extract_lane(over, 3), i32x4.extract_lane(under, 3), table),
  );
}

function combine(over: v128, under: v128, blend: usize): v128 {
  if (blend === ADD) return i8x16.add_sat_u(over, under);
  const clearness = v128.not(over);
  const left = i8x16.narrow_i16x8_u(
    inline.always(scale(firstPair(under), alphaOf(firstPair(clearness)))),
    inline.always(scale(secondPair(under), alphaOf(secondPair(clearness)))),
  );
  if (blend === ERASE) return left;
  return i8x16.add_sat_u(left, blend === OVER ? over : recolorAll(over, under, blend));
}

/** Lays `count` pixels, moved `fraction` 256ths of a pixel to the right. */
function layRun(target: usize, source: usize, count: i32, fraction: i32, blend: usize): void {
  const weight = i16x8.splat(i16(fraction));
  for (; count > 0; count -= 4, source += 16, target += 16) {
    const here = v128.load(source);
    const before = v128.load(source - 4);
    const moved = i8x16.narrow_i16x8_u(
      inline.always(mix(firstPair(here), firstPair(before), weight)),
      inline.always(mix(secondPair(here), secondPair(before), weight)),
    );
    const over = v128.and(moved, firstLanes(count));
    v128.store(target, inline.always(combine(over, v128.load(target), blend)));
  }
}

/** Four pixels under one colour. Taking alternate bytes saves widening and narrowing them. */
function tint(under: v128, clearness: v128, evenPaint: v128, oddPaint: v128, evens: v128): v128 {
  const even = i16x8.add(i16x8.mul(v128.and(under, evens), clearness), evenPaint);
  const odd = i16x8.add(i16x8.mul(i16x8.shr_u(under, 8), clearness), oddPaint);
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, evens));
}

/** Lays `count` pixels of one colour plainly, which no shift can change. */
function layFlatRun(target: usize, count: i32, pixel: u32): void {
  const alpha = pixel >> 24;
  if (alpha === 255) return inline.always(fillRun(target, count, i32x4.splat(pixel)));
  // All in 256ths, with a half for rounding.
  const clearness = i16x8.splat(i16(WHOLE - alpha - (alpha >> 7)));
  const evenPaint = i32x4.splat(((pixel << 8) & 0xff00ff00) | 0x800080);
  const oddPaint = i32x4.splat((pixel & 0xff00ff00) | 0x800080);
  // This is 255 in every lane. A constant would be rebuilt on each pass of the loop.
  const evens = i16x8.splat(i16(alpha | 255));
  for (; count >= 4; count -= 4, target += 16) {
    v128.store(
      target,
      inline.always(tint(v128.load(target), clearness, evenPaint, oddPaint, evens)),
    );
  }
  if (count <= 0) return;
  const under = v128.load(target);
  const tinted = inline.always(tint(under, clearness, evenPaint, oddPaint, evens));
  v128.store(target, v128.bitselect(tinted, under, firstLanes(count)));
}

/** How many pixels from `x` on repeat the one before `x`. It stops at `end`. */
function flatLength(row: usize, x: i32, end: i32): i32 {
  const pixel = load<u32>(row + x * 4 - 4);
  let length = 0;
  while (x + length < end && load<u32>(row + (x + length) * 4) === pixel) length++;
  return length;
}

function isWorthARun(pixel: u32, length: i32, blend: usize): bool {
  return pixel === 0 ? length >= LEAST_BLANK : length >= LEAST_FLAT && blend === OVER;
}

/** Where the next stretch of one colour begins that is worth a run of its own. */
function endOfVariety(row: usize, x: i32, end: i32, blend: usize): i32 {
  while (x < end) {
    const length = inline.always(flatLength(row, x, end));
    if (inline.always(isWorthARun(load<u32>(row + x * 4 - 4), length, blend))) return x;
    x += length + 1;
  }
  return end;
}

/**
 * Lays some rows of a sheet on tiles that are `tileWidth` wide. Rows count down from a tile's top.
 *
 * `views` holds two words for each tile: the address of its top row, and how far to the right the
 * sheet's left edge lies, in 256ths of a pixel. `sheet` is the address of row `firstRow`. `spare`
 * must have room for a row of the sheet and its margins.
 */
export function layRows(
  views: usize,
  count: i32,
  tileWidth: i32,
  stride: isize,
  firstRow: i32,
  endRow: i32,
  sheet: usize,
  width: i32,
  blend: usize,
  spare: usize,
): void {
  const row = spare + MARGIN;
  // A shift spreads the last pixel over one more.
  const end = width + 1;
  memory.fill(spare, 0, width * 4 + 2 * MARGIN);
  for (let y = firstRow; y < endRow; y++, sheet += width * 4) {
    memory.copy(row, sheet, width * 4);
    for (let x = 0; x < end;) {
      const start = x;
      const pixel = load<u32>(row + start * 4 - 4);
      const flat = inline.always(flatLength(row, start, end));
      const isFlat = inline.always(isWorthARun(pixel, flat, blend));
      x = isFlat ? start + flat : endOfVariety(row, start, end, blend);
      if (isFlat && pixel === 0) continue;
      for (let view = views; view < views + count * 8; view += 8) {
        const offset = load<i32>(view, 4);
        const whole = offset >> 8;
        const from = max(0, start + whole);
        const length = min(tileWidth, x + whole) - from;
        const target = load<usize>(view) + y * stride + from * 4;
        if (isFlat) inline.always(layFlatRun(target, length, pixel));
        else inline.always(layRun(target, row + (from - whole) * 4, length, offset & 255, blend));
      }
    }
  }
}

/** Fills some rows of each tile with one colour. The arguments are those of `layRows`. */
export function fillRows(
  views: usize,
  count: i32,
  tileWidth: i32,
  stride: isize,
  firstRow: i32,
  endRow: i32,
  pixel: u32,
): void {
  for (let y = firstRow; y < endRow; y++) {
    for (let view = views; view < views + count * 8; view += 8) {
      inline.always(fillRun(load<usize>(view) + y * stride, tileWidth, i32x4.splat(pixel)));
    }
  }
}
