export type { BlendOptions } from "./color/blend";
export type { ColorBlindness } from "./color/color-blindness";
export type { HarmonyScheme } from "./color/harmony";
export type { GradientOptions, GrayscaleOptions, HarmonyOptions } from "./create";
export type { PaletteFormat, ReadableFormat } from "./formats/formats";
export type { PaletteContent, ParseOptions } from "./formats/read";
export type { ExtractOptions } from "./image/extract";
export type { RecolorOptions } from "./image/recolor";
export { Palette, type PaletteInput } from "./palette";
export type { DrawOptions } from "./host/draw";
export { Swatch } from "./swatch";
export type { ColorInput, ImageInput, OriginalColor, Pixels, RandomSource } from "./types";
export type { LoadOptions, PaletteSource } from "./web/load";
export type { PaletteServices } from "./web/services";
export {
  createGradientPalette,
  createGrayscalePalette,
  createHarmoniousPalette,
  createPalette,
  createPaletteFromImage,
  createRandomPalette,
  loadPalette,
  parsePalette,
} from "./without-p5";
