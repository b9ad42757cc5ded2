// Numbers are the WebGL specification's constants.

/** Bytes per texel of the sized formats that do not take 4. Drivers may pad; this does not. */
const SIZED_FORMATS: [bytes: number, formats: number[]][] = [
  // R8, R8_SNORM, R8I, R8UI, STENCIL_INDEX8
  [1, [0x8229, 0x8f94, 0x8231, 0x8232, 0x8d48]],
  // RG8, RG8_SNORM, R16F, R16I, R16UI, RG8I, RG8UI, RGB565, RGBA4, RGB5_A1, DEPTH_COMPONENT16
  [2, [0x822b, 0x8f95, 0x822d, 0x8233, 0x8234, 0x8237, 0x8238, 0x8d62, 0x8056, 0x8057, 0x81a5]],
  // RGB8, SRGB8, RGB8_SNORM, RGB8I, RGB8UI
  [3, [0x8051, 0x8c41, 0x8f96, 0x8d8f, 0x8d7d]],
  // RGB16F, RGB16I, RGB16UI
  [6, [0x881b, 0x8d89, 0x8d77]],
  // RGBA16F, RGBA16I, RGBA16UI, RG32F, RG32I, RG32UI, DEPTH32F_STENCIL8
  [8, [0x881a, 0x8d88, 0x8d76, 0x8230, 0x823b, 0x823c, 0x8cad]],
  // RGB32F, RGB32I, RGB32UI
  [12, [0x8815, 0x8d83, 0x8d71]],
  // RGBA32F, RGBA32I, RGBA32UI
  [16, [0x8814, 0x8d82, 0x8d70]],
  // Compressed: DXT1, ETC1, ETC2 RGB
  [0.5, [0x83f0, 0x83f1, 0x8c4c, 0x8c4d, 0x8d64, 0x9274, 0x9275]],
  // Compressed: DXT3, DXT5, ETC2 RGBA, BPTC, ASTC 4×4
  [1, [0x83f2, 0x83f3, 0x8c4e, 0x8c4f, 0x9278, 0x9279, 0x8e8c, 0x8e8d, 0x93b0, 0x93d0]],
];

/** DEPTH_COMPONENT, ALPHA, RGB, RGBA, LUMINANCE and LUMINANCE_ALPHA, whose size follows the type. */
const CHANNELS: Record<number, number> = {
  0x1902: 1,
  0x1906: 1,
  0x1907: 3,
  0x1908: 4,
  0x1909: 1,
  0x190a: 2,
};
/** UNSIGNED_SHORT, UNSIGNED_INT, FLOAT, HALF_FLOAT and HALF_FLOAT_OES. */
const CHANNEL_BYTES: Record<number, number> = {
  0x1403: 2,
  0x1405: 4,
  0x1406: 4,
  0x140b: 2,
  0x8d61: 2,
};
/** 4444, 5551 and 565. */
const PACKED_TYPES = [0x8033, 0x8034, 0x8363];

/** Bytes that one texel of a texture or renderbuffer takes. */
export function texelBytes(format: number, type = 0): number {
  const channels = CHANNELS[format];
  if (channels) return PACKED_TYPES.includes(type) ? 2 : channels * (CHANNEL_BYTES[type] ?? 1);
  return SIZED_FORMATS.find(([, formats]) => formats.includes(format))?.[0] ?? 4;
}

/** Texels in the first `levels` levels of a mipmap chain, or in all of it. */
export function chainTexels(width: number, height: number, depth: number, levels = 32): number {
  let texels = 0;
  for (let level = 0; level < Math.min(levels, 31); level++) {
    const size = (side: number): number => Math.max(1, side >> level);
    const here = size(width) * size(height) * size(depth);
    texels += here;
    if (here === 1) break;
  }
  return texels;
}
