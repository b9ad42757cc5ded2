import {
  givenPalette,
  gradientPalette,
  grayscalePalette,
  harmoniousPalette,
  imagePalette,
  parsedPalette,
  randomPalette,
  type GradientOptions,
  type GrayscaleOptions,
  type HarmonyOptions,
  type PaletteArguments,
} from "./create";
import type { PaletteContent, ParseOptions } from "./formats/read";
import type { ExtractOptions } from "./image/extract";
import { paletteOf, type Palette, type PaletteInput } from "./palette";
import type { ColorInput, ImageInput, RandomSource } from "./types";
import { prepareLoad, type LoadOptions, type PaletteSource } from "./web/load";
import { DEFAULT_SERVICES } from "./web/services";

// These palettes belong to no sketch, and their colours are hex strings.

/** A palette from a list of colours, text such as `"264653-2a9d8f"`, or another palette. */
export function createPalette(colors?: PaletteInput): Palette;
/** A palette from a file's bytes, text or lines, as `parsePalette` reads them. */
export function createPalette(content: PaletteContent, options?: ParseOptions): Palette;
/** A palette of these colours. */
export function createPalette(...colors: ColorInput[]): Palette;
export function createPalette(...given: PaletteArguments): Palette {
  return givenPalette(null, ...given);
}

/** `amount` colours, each from three calls of `random`: red, green and blue. */
export function createRandomPalette(amount?: number, random?: RandomSource): Palette {
  return randomPalette(null, amount, random);
}

/** Even steps from one colour to another. */
export function createGradientPalette(options?: GradientOptions): Palette {
  return gradientPalette(null, options);
}

/** Even steps from one grey to another. */
export function createGrayscalePalette(options?: GrayscaleOptions): Palette {
  return grayscalePalette(null, options);
}

/** Colours that go together, from dark to light. */
export function createHarmoniousPalette(options?: HarmonyOptions): Palette {
  return harmoniousPalette(null, options);
}

/** A picture's swatches in order, or else its main colours, weighted by their shares of it. */
export function createPaletteFromImage(image: ImageInput, options?: ExtractOptions): Palette {
  return imagePalette(null, image, options);
}

/** Reads the bytes or text of a palette file, whose format is detected from its content. */
export function parsePalette(content: PaletteContent, options?: ParseOptions): Palette {
  return parsedPalette(null, content, options);
}

/** Loads a palette file or picture from a URL or File, or a Lospec palette by name or link. */
export async function loadPalette(
  source: PaletteSource,
  options: LoadOptions = {},
): Promise<Palette> {
  return paletteOf(null, await prepareLoad(source, options, DEFAULT_SERVICES)());
}
