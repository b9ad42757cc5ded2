import type { GlazeStack } from "./glazes";
import { coverPixel, mixPixel, piledInk, PILING_STARTS } from "./mix";

/** Packed pixels of part of a surface. Pixel x, y is at `origin + y × stride + x`. */
export interface Patch {
  readonly pixels: Int32Array;
  readonly origin: number;
  /** Negative where the rows run upwards, as in WebGL. */
  readonly stride: number;
  readonly premultiplied: boolean;
}

// Most paint lands on plain paper or on a few flat colours, so results are remembered.
// An entry is the ground, the ink and level, and their mix.
const CACHE_BITS = 14;
const cache = new Int32Array(3 << CACHE_BITS);
const LAST_UNPILED_LEVEL = Math.floor(255 * PILING_STARTS);

/** Scales a pixel's colour channels, to convert to or from premultiplied alpha. */
export function scaleColor(pixel: number, factor: number): number {
  return (
    (pixel & 0xff000000) |
    Math.min(255, (pixel & 255) * factor + 0.5) |
    (Math.min(255, ((pixel >> 8) & 255) * factor + 0.5) << 8) |
    (Math.min(255, ((pixel >> 16) & 255) * factor + 0.5) << 16)
  );
}

function cachedMix(ground: number, ink: number, level: number): number {
  const key = (ink << 8) | level;
  const slot =
    3 * (Math.imul(Math.imul(ground, 0x2c1b3c6d) ^ key, 0x9e3779b1) >>> (32 - CACHE_BITS));
  if (cache[slot] !== ground || cache[slot + 1] !== key) {
    cache[slot] = ground;
    cache[slot + 1] = key;
    cache[slot + 2] = mixPixel(ground, ink, level);
  }
  return cache[slot + 2];
}

/** Mixes a stack's coats into pixels, in order. */
export function applyGlazes(
  stack: GlazeStack,
  { pixels, origin, stride, premultiplied }: Patch,
): void {
  const { positions, levels } = stack;
  for (const { ink, piles, covers, start, end } of stack.glazes) {
    for (let entry = start; entry < end; entry++) {
      const index = origin + (positions[entry] >>> 16) * stride + (positions[entry] & 65535);
      const level = levels[entry];
      let ground = pixels[index];
      const alpha = ground >>> 24;
      const converts = premultiplied && alpha < 255;
      if (converts && alpha > 0) ground = scaleColor(ground, 255 / alpha);

      const shade = piles && level > LAST_UNPILED_LEVEL ? piledInk(ink, level) : ink;
      const mixed = covers ? coverPixel(ground, ink, level) : cachedMix(ground, shade, level);
      pixels[index] = converts ? scaleColor(mixed, (mixed >>> 24) / 255) : mixed;
    }
  }
}
