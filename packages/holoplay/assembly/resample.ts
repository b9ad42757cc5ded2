import { firstPair, loadSquare, mix, secondPair, WHOLE } from "./lanes";

/** Where pixel `index` samples a side of `size` pixels, in 256ths of a pixel. */
function placeOf(index: i32, start: f32, step: f32, size: i32): i32 {
  const place = i32((start + (f32(index) + 0.5) * step - 0.5) * f32(WHOLE) + 0.5);
  return min(max(place, 0), (size - 1) * WHOLE);
}

/**
 * Fills a picture from another, bilinearly. The target's corner lies at (`left`, `top`) in the
 * source, and its pixels are `stepX` and `stepY` apart. `forcedBits` are set in every pixel.
 */
export function resample(
  target: usize,
  width: i32,
  height: i32,
  source: usize,
  sourceWidth: i32,
  sourceHeight: i32,
  stride: isize,
  left: f32,
  top: f32,
  stepX: f32,
  stepY: f32,
  forcedBits: u32,
): void {
  for (let y = 0; y < height; y++) {
    const row = placeOf(y, top, stepY, sourceHeight);
    const start = source + (row >> 8) * stride;
    const rowWeight = i16x8.splat(i16(row & 255));
    // The last row has no weight on the next, which may lie outside the memory.
    const next = row & 255 ? stride : 0;
    for (let x = 0; x < width; x++, target += 4) {
      const column = inline.always(placeOf(x, left, stepX, sourceWidth));
      const square = inline.always(loadSquare(start + (column >> 8) * 4, next));
      const pair = inline.always(mix(firstPair(square), secondPair(square), rowWeight));
      const right = v128.shuffle<u64>(pair, pair, 1, 1);
      const pixel = inline.always(mix(pair, right, i16x8.splat(i16(column & 255))));
      store<u32>(target, i32x4.extract_lane(i8x16.narrow_i16x8_u(pixel, pixel), 0) | forcedBits);
    }
  }
}
