// AssemblyScript. Paints round points and round-ended lines, four pixels at a time, for
// src/draw/layer.ts. A pixel is shaded by its distance from the mark's middle.
//
// A layer holds 16-bit levels, from 0 to FULL. With one ink a pixel has only its opacity. With
// several, red, green and blue times that opacity come first. Rows have four spare pixels, for the
// last group to run into.

const FULL: f32 = 32767;
/** Adding this leaves a float's whole part in its low bits, far faster than a conversion. */
const ROUNDER: f32 = 8388608;

// The arguments: an affine transform at 0 to 5, and then these.
const WEIGHT = 6;
const SCALE = 7;
const INK = 8;
const OPACITY = 12;
const ADDS = 13;
const WIDTH = 14;
const HEIGHT = 15;
const CHANNELS = 16;

/** @inline */
function argument(index: i32): f32 {
  return load<f32>(index * 4);
}

/** Unlike the scalar min and max, these are one instruction each. @inline */
function clampLanes(lanes: v128, most: f32): v128 {
  return f32x4.pmin(f32x4.pmax(f32x4.splat(0), lanes), f32x4.splat(most));
}

/** Four floats from 0 to FULL as 16-bit lanes, twice over. @inline */
function toLevels(lanes: v128): v128 {
  const whole = f32x4.add(lanes, f32x4.splat(ROUNDER));
  return v128.shuffle<i16>(whole, whole, 0, 2, 4, 6, 0, 2, 4, 6);
}

/** Where a point lies in the layer. Pixels have their centres on whole numbers. @inline */
function across(point: usize): f32 {
  return argument(0) * load<f32>(point) + argument(2) * load<f32>(point, 4) + argument(4) - 0.5;
}

/** @inline */
function down(point: usize): f32 {
  return argument(1) * load<f32>(point) + argument(3) * load<f32>(point, 4) + argument(5) - 0.5;
}

/** How much ink four pixels take, as 16-bit lanes, from how far inside the mark's edge they lie. @inline */
function sharesOf(depths: v128, opacity: v128, ones: v128, rounder: v128): v128 {
  const covered = f32x4.pmin(f32x4.pmax(f32x4.splat(0), depths), ones);
  const whole = i32x4.sub(f32x4.add(f32x4.mul(covered, opacity), rounder), rounder);
  return i16x8.narrow_i32x4_s(whole, whole);
}

/** `hiding` has all its bits set, or none where light adds up. @inline */
function mixed(levels: v128, ink: v128, shares: v128, hiding: v128): v128 {
  const change = i16x8.q15mulr_sat_s(shares, i16x8.sub(ink, v128.and(levels, hiding)));
  return i16x8.add_sat_s(levels, change);
}

/** Mixes `ink` into the four pixels from number `pixel` on, each by its lane of `shares`. @inline */
function paintFour(
  layer: usize,
  pixel: i32,
  shares: v128,
  ink: v128,
  hiding: v128,
  hasColors: bool,
): void {
  if (hasColors) {
    const at = layer + pixel * 8;
    const doubled = v128.shuffle<i16>(shares, shares, 0, 0, 1, 1, 2, 2, 3, 3);
    const first = v128.shuffle<i32>(doubled, doubled, 0, 0, 1, 1);
    const second = v128.shuffle<i32>(doubled, doubled, 2, 2, 3, 3);
    v128.store(at, mixed(v128.load(at), ink, first, hiding));
    v128.store(at, mixed(v128.load(at, 16), ink, second, hiding), 16);
  } else {
    const at = layer + pixel * 2;
    v128.store64_lane(at, mixed(v128.load64_zero(at), ink, shares, hiding), 0);
  }
}

/** Red, green, blue and alpha from 0 to 255, as the levels of an opaque pixel. @inline */
function inkOf(color: v128, hasColors: bool): v128 {
  if (!hasColors) return i16x8.splat(32767);
  const opaque = f32x4.replace_lane(clampLanes(color, 255), 3, 255);
  return toLevels(f32x4.mul(opaque, f32x4.splat(FULL / 255)));
}

/** The level that a mark has in its middle. `strength` is 1, or less for one under a pixel wide. @inline */
function opacityOf(colors: usize, index: i32, colorSize: i32, strength: f32): v128 {
  const alpha = colorSize === 4 ? load<f32>(colors + index * 16, 12) : argument(INK + 3);
  return clampLanes(f32x4.splat(alpha * argument(OPACITY) * strength * (FULL / 255)), FULL);
}

/** Rounds down a number that is above −64. @inline */
function wholeBelow(value: f32): i32 {
  return (reinterpret<i32>(value + 63.5 + ROUNDER) & 0xfffff) - 64;
}

/** An address of 0 stands for no sizes, or no colours. Strides are in floats. */
export function paintPoints(
  layer: usize,
  points: usize,
  _ends: usize,
  sizes: usize,
  colors: usize,
  count: i32,
  stride: i32,
  _endStride: i32,
  colorSize: i32,
): void {
  const hasColors = argument(CHANNELS) === 4;
  const rowLength = i32(argument(WIDTH)) + 4;
  const height = i32(argument(HEIGHT));
  const hiding = i16x8.splat(argument(ADDS) ? 0 : -1);
  // Made from a variable, or the compiler would build each again for every row.
  const ones = f32x4.splat(f32(min(height, 1)));
  const rounder = f32x4.mul(ones, f32x4.splat(ROUNDER));
  const steps = f32x4.mul(ones, f32x4(0, 1, 2, 3));
  let ink = inkOf(v128.load(INK * 4), hasColors);
  let opacity = ones;
  let reach: f32 = 0;
  let strength: f32 = 0;
  let side = 0;
  for (let index = 0; index < count; index++) {
    if (index === 0 || sizes) {
      const width = (sizes ? load<f32>(sizes + index * 4) : argument(WEIGHT)) * argument(SCALE);
      // A disc under a pixel wide is spread over one, and fainter. Its soft edge adds to its area.
      const spread = width > 1 ? width : f32(1);
      strength = width > 0 ? (width * width) / (spread * spread + f32(1) / 3) : f32(0);
      reach = spread / 2 + 0.5;
      side = i32(ceil(spread)) + 1;
    }
    if (index === 0 || sizes || colorSize === 4)
      opacity = opacityOf(colors, index, colorSize, strength);
    if (colors) ink = inkOf(v128.load(colors + index * colorSize * 4), true);
    const point = points + index * stride * 4;
    const x = across(point);
    const y = down(point);
    if (!(x > -reach && y > -reach && x < argument(WIDTH) + reach && y < argument(HEIGHT) + reach))
      continue;

    // Every disc of one size takes as many rows, so that the processor foresees the loop's end.
    const left = wholeBelow(x - reach) + 1;
    const top = wholeBelow(y - reach) + 1;
    const bottom = min(top + side, height);
    for (let column = max(left, 0); column < min(left + side, rowLength - 4); column += 4) {
      const gapX = f32x4.add(f32x4.splat(f32(column) - x), steps);
      const gapXSq = f32x4.mul(gapX, gapX);
      let gapY = f32x4.splat(f32(max(top, 0)) - y);
      for (let row = max(top, 0); row < bottom; row++) {
        const distance = f32x4.sqrt(f32x4.add(gapXSq, f32x4.mul(gapY, gapY)));
        const shares = sharesOf(f32x4.sub(f32x4.splat(reach), distance), opacity, ones, rounder);
        paintFour(layer, row * rowLength + column, shares, ink, hiding, hasColors);
        gapY = f32x4.add(gapY, ones);
      }
    }
  }
}

/** The arguments are as for `paintPoints`. */
export function paintLines(
  layer: usize,
  starts: usize,
  ends: usize,
  sizes: usize,
  colors: usize,
  count: i32,
  startStride: i32,
  endStride: i32,
  colorSize: i32,
): void {
  const hasColors = argument(CHANNELS) === 4;
  const rowLength = i32(argument(WIDTH)) + 4;
  const lastX = argument(WIDTH) - 1;
  const lastY = argument(HEIGHT) - 1;
  const hiding = i16x8.splat(argument(ADDS) ? 0 : -1);
  const ones = f32x4.splat(f32(min(rowLength, 1)));
  const rounder = f32x4.mul(ones, f32x4.splat(ROUNDER));
  const steps = f32x4.mul(ones, f32x4(0, 1, 2, 3));
  let ink = inkOf(v128.load(INK * 4), hasColors);
  for (let index = 0; index < count; index++) {
    const x = across(starts + index * startStride * 4);
    const y = down(starts + index * startStride * 4);
    const alongX = across(ends + index * endStride * 4) - x;
    const alongY = down(ends + index * endStride * 4) - y;
    const lengthSq = alongX * alongX + alongY * alongY;
    const width = (sizes ? load<f32>(sizes + index * 4) : argument(WEIGHT)) * argument(SCALE);
    if (!(width > 0 && lengthSq < Infinity)) continue;
    const spread = width > 1 ? width : f32(1);
    const reach = spread / 2 + 0.5;
    const opacity = opacityOf(colors, index, colorSize, width / spread);
    if (colors) ink = inkOf(v128.load(colors + index * colorSize * 4), true);

    const halfX = abs(alongX) / 2 + reach;
    const halfY = abs(alongY) / 2 + reach;
    const middles = f32x4(x + alongX / 2, y + alongY / 2, x + alongX / 2, y + alongY / 2);
    // Rounding from half a pixel inside finds the first and last pixels.
    const edges = f32x4.add(middles, f32x4(0.5 - halfX, 0.5 - halfY, halfX - 0.5, halfY - 0.5));
    const cropped = f32x4.pmin(
      f32x4.pmax(f32x4.splat(0), edges),
      f32x4(lastX, lastY, lastX, lastY),
    );
    const box = v128.and(f32x4.add(cropped, rounder), i32x4.splat(0xfffff));
    const isLong = abs(alongX) > 8 && abs(alongY) > 1;
    const perLengthSq = f32x4.splat(lengthSq > 0 ? 1 / lengthSq : 0);
    const alongXs = f32x4.splat(alongX);
    const alongYs = f32x4.splat(alongY);
    for (let row = i32x4.extract_lane(box, 1); row <= i32x4.extract_lane(box, 3); row++) {
      let left = i32x4.extract_lane(box, 0);
      let right = i32x4.extract_lane(box, 2);
      if (isLong) {
        const middle = x + ((f32(row) - y) * alongX) / alongY;
        const half = (reach * sqrt(lengthSq)) / abs(alongY);
        left = max(left, i32(middle - half));
        right = min(right, i32(middle + half));
      }
      const fromY = f32x4.splat(f32(row) - y);
      for (let column = left; column <= right; column += 4) {
        const fromX = f32x4.add(f32x4.splat(f32(column) - x), steps);
        const dot = f32x4.add(f32x4.mul(fromX, alongXs), f32x4.mul(fromY, alongYs));
        const nearest = f32x4.pmin(f32x4.pmax(f32x4.splat(0), f32x4.mul(dot, perLengthSq)), ones);
        const gapX = f32x4.sub(fromX, f32x4.mul(nearest, alongXs));
        const gapY = f32x4.sub(fromY, f32x4.mul(nearest, alongYs));
        const distance = f32x4.sqrt(f32x4.add(f32x4.mul(gapX, gapX), f32x4.mul(gapY, gapY)));
        const shares = sharesOf(f32x4.sub(f32x4.splat(reach), distance), opacity, ones, rounder);
        paintFour(layer, row * rowLength + column, shares, ink, hiding, hasColors);
      }
    }
  }
}

/** Turns `count` pixels of a layer into those of an ImageData, and wipes them. */
export function resolveOneColor(image: usize, layer: usize, count: i32): void {
  const ink = toLevels(v128.load(INK * 4));
  const color = v128.and(i8x16.narrow_i16x8_u(ink, ink), i32x4.splat(0xffffff));
  for (let pixel = 0; pixel < count; pixel += 4) {
    const levels = i32x4.extend_low_i16x8_u(v128.load64_zero(layer + pixel * 2));
    v128.store(image + pixel * 4, v128.or(color, i32x4.shl(i32x4.shr_u(levels, 7), 24)));
    store<u64>(layer + pixel * 2, 0);
  }
}

/** One pixel's levels as bytes in 32-bit lanes, no longer multiplied by its opacity. @inline */
function straighten(levels: v128): v128 {
  const floats = f32x4.convert_i32x4_s(levels);
  const opacity = f32x4.pmax(f32x4.splat(1), v128.shuffle<f32>(floats, floats, 3, 3, 3, 3));
  const shares = f32x4.div(floats, f32x4.replace_lane(opacity, 3, FULL));
  const bytes = f32x4.add(f32x4.mul(shares, f32x4.splat(255)), f32x4.splat(ROUNDER));
  return v128.and(bytes, i32x4.splat(0x7fff));
}

export function resolveColors(image: usize, layer: usize, count: i32): void {
  for (let pixel = 0; pixel < count; pixel += 2) {
    const levels = v128.load(layer + pixel * 8);
    const first = straighten(i32x4.extend_low_i16x8_s(levels));
    const both = i16x8.narrow_i32x4_s(first, straighten(i32x4.extend_high_i16x8_s(levels)));
    v128.store64_lane(image + pixel * 4, i8x16.narrow_i16x8_u(both, both), 0);
    v128.store(layer + pixel * 8, i32x4.splat(0));
  }
}
