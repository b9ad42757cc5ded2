import type p5 from "p5";
import type { GradientOptions, GrayscaleOptions, HarmonyOptions } from "../create";
import type { PaletteContent, ParseOptions } from "../formats/read";
import type { ExtractOptions } from "../image/extract";
import type { Palette as PaletteClass, PaletteInput } from "../palette";
import type { Swatch as SwatchClass } from "../swatch";
import type { ColorInput, ImageInput, RandomSource } from "../types";
import type { ColormindOptions } from "../web/colormind";
import type { ColourLoversOptions } from "../web/colour-lovers";
import type { LoadOptions, PaletteSource } from "../web/load";
import type { PaletteServices } from "../web/services";

/** A palette that belongs to a sketch. */
export type SketchPalette = PaletteClass<p5.Color, p5.Image>;

/** A palette that is empty until it has loaded. Await it, or ask for it in p5 1.11's `preload`. */
export type PendingPalette = SketchPalette &
  Pick<Promise<SketchPalette>, "then" | "catch" | "finally">;

// Named apart, because bundled types would otherwise define each global by itself.
type PaletteConstructor = typeof PaletteClass<p5.Color, p5.Image>;
type SwatchConstructor = typeof SwatchClass<p5.Color>;
type SketchSwatch = SwatchClass<p5.Color>;

type OnLoad = (palette: SketchPalette) => unknown;
type OnError = (error: Error) => unknown;

/** The functions that this package adds to p5. */
export interface PaletteMethods {
  /** A palette from a list of colours, text such as `"264653-2a9d8f"`, or another palette. */
  createPalette(colors?: PaletteInput): SketchPalette;
  /** A palette from a file's bytes, text or lines, as `parsePalette` reads them. */
  createPalette(content: PaletteContent, options?: ParseOptions): SketchPalette;
  /** A palette of these colours. */
  createPalette(...colors: ColorInput[]): SketchPalette;
  /** `amount` colours, each from three calls of `random`: red, green and blue. */
  createRandomPalette(amount?: number, random?: RandomSource): SketchPalette;
  /** Even steps from one colour to another. */
  createGradientPalette(options?: GradientOptions): SketchPalette;
  /** Even steps from one grey to another. */
  createGrayscalePalette(options?: GrayscaleOptions): SketchPalette;
  /** Colours that go together, from dark to light. */
  createHarmoniousPalette(options?: HarmonyOptions): SketchPalette;
  /** A picture's swatches in order, or else its main colours, weighted by their shares of it. */
  createPaletteFromImage(image: ImageInput, options?: ExtractOptions): SketchPalette;
  /** Reads the bytes or text of a palette file, whose format is detected from its content. */
  parsePalette(content: PaletteContent, options?: ParseOptions): SketchPalette;

  /** Loads a palette file or picture from a URL, File or p5.File, or a Lospec name or link. */
  loadPalette(source: PaletteSource, onLoad?: OnLoad, onError?: OnError): PendingPalette;
  loadPalette(
    source: PaletteSource,
    options: LoadOptions,
    onLoad?: OnLoad,
    onError?: OnError,
  ): PendingPalette;

  /** Five colours from Colormind, ready to use. Outside `preload` and an async `setup` it blocks. */
  loadColormindPalette(): SketchPalette;
  /** Five colours from Colormind, without blocking. */
  loadColormindPalette(options: ColormindOptions): PendingPalette;
  loadColormindPalette(onLoad: OnLoad, onError?: OnError): void;
  loadColormindPalette(options: ColormindOptions, onLoad: OnLoad, onError?: OnError): void;

  /** A palette from COLOURlovers. */
  loadColourLoversPalette(onLoad?: OnLoad, onError?: OnError): PendingPalette;
  loadColourLoversPalette(
    options: ColourLoversOptions,
    onLoad?: OnLoad,
    onError?: OnError,
  ): PendingPalette;

  /** Changes this sketch's service addresses or timeout. */
  setPaletteServices(services: PaletteServices): void;

  /** A palette for each item of a list, such as the exported `hexPalettes`. */
  loadPalettes(list: readonly PaletteInput[]): SketchPalette[];
  loadPalettes(): null;
  /** Appends a palette's colours, without alpha or names, to those in `localStorage`. */
  storePalette(palette: PaletteClass<unknown, unknown>): void;
  /** The stored palettes, or null if there are none. */
  loadStoredPalettes(): SketchPalette[] | null;
  /** Forgets the stored palettes. */
  clearStoredPalettes(): void;
  /** Downloads the stored palettes as `palettes-exported.js`, which declares `hexPalettes`. */
  exportStoredPalettes(): void;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithPalettes extends PaletteMethods {}
  // For @types/p5.
  export interface p5InstanceExtensions extends PaletteMethods {}
}
/* eslint-enable */

declare global {
  const createPalette: PaletteMethods["createPalette"];
  const createRandomPalette: PaletteMethods["createRandomPalette"];
  const createGradientPalette: PaletteMethods["createGradientPalette"];
  const createGrayscalePalette: PaletteMethods["createGrayscalePalette"];
  const createHarmoniousPalette: PaletteMethods["createHarmoniousPalette"];
  const createPaletteFromImage: PaletteMethods["createPaletteFromImage"];
  const parsePalette: PaletteMethods["parsePalette"];
  const loadPalette: PaletteMethods["loadPalette"];
  const loadColormindPalette: PaletteMethods["loadColormindPalette"];
  const loadColourLoversPalette: PaletteMethods["loadColourLoversPalette"];
  const setPaletteServices: PaletteMethods["setPaletteServices"];
  const loadPalettes: PaletteMethods["loadPalettes"];
  const storePalette: PaletteMethods["storePalette"];
  const loadStoredPalettes: PaletteMethods["loadStoredPalettes"];
  const clearStoredPalettes: PaletteMethods["clearStoredPalettes"];
  const exportStoredPalettes: PaletteMethods["exportStoredPalettes"];
  const Palette: PaletteConstructor;
  const Swatch: SwatchConstructor;
  type Palette = SketchPalette;
  type Swatch = SketchSwatch;
}
