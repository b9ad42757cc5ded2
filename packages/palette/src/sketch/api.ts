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
  /**
   * Makes a palette from your own colours, however they are written.
   *
   * @usage createPalette(text)
   * @usage createPalette(list)
   * @usage createPalette(color, color, …)
   * @usage createPalette()
   * @param text Such as `"264653-2a9d8f"`, a link from a palette site, or anything pasted from
   *   code or a spreadsheet.
   * @param list An array of colours, or another palette to copy.
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @returns A `Palette`.
   * @keywords colours, colors, swatches
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  createPalette(colors?: PaletteInput): SketchPalette;
  /** A palette from a file's bytes, text or lines, as `parsePalette` reads them. */
  createPalette(content: PaletteContent, options?: ParseOptions): SketchPalette;
  /** A palette of these colours. */
  createPalette(...colors: ColorInput[]): SketchPalette;
  /**
   * Makes a palette of random colours. It follows `randomSeed`.
   *
   * @param amount How many. Default 5.
   * @param random A function of your own that gives numbers from 0 to 1. By default p5's
   *   `random`.
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createRandomPalette(5);
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  createRandomPalette(amount?: number, random?: RandomSource): SketchPalette;
  /**
   * Makes even steps from one colour to another.
   *
   * @param options.start The first colour. Default black.
   * @param options.end The last. Default white.
   * @param options.amount How many steps. Default 5.
   * @param options.space How to blend: `"rgb"` (the default), `"oklab"` (even to the eye) or
   *   `"oklch"` (vivid).
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const space = "oklch"; // Try "rgb", "oklab" or "oklch".
   *   const palette = createGradientPalette({
   *     start: "navy",
   *     end: "gold",
   *     amount: 10,
   *     space,
   *   });
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  createGradientPalette(options?: GradientOptions): SketchPalette;
  /**
   * Makes even steps from one grey to another.
   *
   * @param options.amount How many, from 2 to 255. Default 5.
   * @param options.start The first grey, from 0 (black, the default) to 255.
   * @param options.end The last. Default 255.
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createGrayscalePalette({ amount: 6, start: 20, end: 230 });
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  createGrayscalePalette(options?: GrayscaleOptions): SketchPalette;
  /**
   * Makes up colours that go together, from dark to light.
   *
   * @param options.amount How many. Default 5.
   * @param options.seed Any number or text. The same seed gives the same colours.
   * @param options.base A colour to build around.
   * @param options.scheme `"monochrome"`, `"analogous"`, `"complementary"`,
   *   `"split-complementary"` or `"triadic"`. By default the seed chooses.
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const scheme = "analogous"; // Try "monochrome", "analogous", "complementary" or "triadic".
   *   const palette = createHarmoniousPalette({ seed: 3, base: "tomato", scheme });
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  createHarmoniousPalette(options?: HarmonyOptions): SketchPalette;
  /**
   * Finds a picture's main colours, commonest first. A picture of swatches gives exactly those,
   * in order.
   *
   * @param image A p5.Image, a p5.Graphics, a video or a canvas.
   * @param options.amount The most colours to give, up to 256. A photo gives 5 by default.
   * @group Making palettes
   * @example
   * ```js
   * async function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const amount = 6; // Try 2, 4, 6 or 12.
   *   const photo = await loadImage("poppies.jpg");
   *   image(photo, 0, 0, 300, 200);
   *   const palette = createPaletteFromImage(photo, { amount });
   *   palette.draw({ y: 150, width: 300 / palette.size() });
   * }
   * ```
   */
  createPaletteFromImage(image: ImageInput, options?: ExtractOptions): SketchPalette;
  /**
   * Reads a palette from the text or bytes of a file. It works out the format for itself.
   *
   * @param content Text, a list of lines, or bytes.
   * @param options Such as `{ format: "gpl" }`, to name the format.
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = parsePalette("Sea, #264653\nLagoon, #2a9d8f\nSand, #e9c46a");
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  parsePalette(content: PaletteContent, options?: ParseOptions): SketchPalette;

  /**
   * Loads a palette file or a photo. It reads Adobe, Procreate, Krita, GIMP and many other
   * formats.
   *
   * @usage await loadPalette(source, [options])
   * @usage loadPalette(source, onLoad, [onError])
   * @param source A file's name or address, a file that was dropped on the page, or the name of
   *   a Lospec palette.
   * @param options Such as `{ amount: 8 }`, for the colours of a photo.
   * @param onLoad A function to call with the palette, if you are not using `await`.
   * @param onError A function to call if it fails.
   * @group Making palettes
   * @example
   * ```js
   * async function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = await loadPalette("poppies.jpg");
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  loadPalette(source: PaletteSource, onLoad?: OnLoad, onError?: OnError): PendingPalette;
  loadPalette(
    source: PaletteSource,
    options: LoadOptions,
    onLoad?: OnLoad,
    onError?: OnError,
  ): PendingPalette;

  /**
   * Asks the Colormind website for a palette. That site has no HTTPS, so a secure page needs a
   * proxy: see `setPaletteServices`.
   *
   * @usage await loadColormindPalette()
   * @usage loadColormindPalette(onLoad, [onError])
   * @param onLoad A function to call with the palette, if you are not using `await`.
   * @param onError A function to call if it fails.
   * @group From the web
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   createGrayscalePalette().draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * async function mousePressed() {
   *   (await loadColormindPalette()).draw({ y: 40, width: 60, height: 160 });
   * }
   * ```
   */
  loadColormindPalette(): SketchPalette;
  /** Five colours from Colormind, without blocking. */
  loadColormindPalette(options: ColormindOptions): PendingPalette;
  loadColormindPalette(onLoad: OnLoad, onError?: OnError): void;
  loadColormindPalette(options: ColormindOptions, onLoad: OnLoad, onError?: OnError): void;

  /**
   * Asks the COLOURlovers website for a palette. It often refuses.
   *
   * @usage await loadColourLoversPalette()
   * @usage loadColourLoversPalette(onLoad, [onError])
   * @param onLoad A function to call with the palette, if you are not using `await`.
   * @param onError A function to call if it fails.
   * @group From the web
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   createGrayscalePalette().draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * async function mousePressed() {
   *   (await loadColourLoversPalette()).draw({ y: 40, width: 60, height: 160 });
   * }
   * ```
   */
  loadColourLoversPalette(onLoad?: OnLoad, onError?: OnError): PendingPalette;
  loadColourLoversPalette(
    options: ColourLoversOptions,
    onLoad?: OnLoad,
    onError?: OnError,
  ): PendingPalette;

  /**
   * Changes where palettes from the web are asked for, such as to a proxy of your own.
   *
   * @param services The addresses to change, such as `{ colormind: "/proxy/colormind/" }`.
   * @group From the web
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   setPaletteServices({ colormind: "/proxy/colormind/" });
   *   createGrayscalePalette().draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * async function mousePressed() {
   *   (await loadColormindPalette()).draw({ y: 40, width: 60, height: 160 });
   * }
   * ```
   */
  setPaletteServices(services: PaletteServices): void;

  /**
   * Makes several palettes at once.
   *
   * @usage loadPalettes(list)
   * @param list An array of anything that `createPalette` takes.
   * @returns An array of palettes.
   * @group Making palettes
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palettes = loadPalettes([
   *     "264653-2a9d8f-e9c46a",
   *     "6d597a-e56b6f-eaac8b",
   *   ]);
   *   palettes.forEach((palette, row) =>
   *     palette.draw({ y: 100 * row, width: 100, height: 100 }),
   *   );
   * }
   * ```
   */
  loadPalettes(list: readonly PaletteInput[]): SketchPalette[];
  loadPalettes(): null;
  /**
   * Keeps a palette in the browser, for another day.
   *
   * @param palette The palette to keep. Its names and transparency are not kept.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   storePalette(createRandomPalette());
   *   const latest = loadStoredPalettes().slice(-4);
   *   latest.forEach((palette, row) => palette.draw({ y: 50 * row, width: 60 }));
   * }
   * ```
   */
  storePalette(palette: PaletteClass<unknown, unknown>): void;
  /**
   * Gives back the palettes that `storePalette` has kept.
   *
   * @returns An array, or null if there are none.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   if (!loadStoredPalettes())
   *     storePalette(createPalette("264653-2a9d8f-e9c46a"));
   *   const [palette] = loadStoredPalettes();
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  loadStoredPalettes(): SketchPalette[] | null;
  /**
   * Forgets every stored palette.
   *
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   storePalette(createRandomPalette());
   *   loadStoredPalettes().at(-1).draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * function mousePressed() {
   *   clearStoredPalettes();
   * }
   * ```
   */
  clearStoredPalettes(): void;
  /**
   * Downloads all the stored palettes as one file.
   *
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   const palette = createHarmoniousPalette({ seed: 9 });
   *   storePalette(palette);
   *   palette.draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * function mousePressed() {
   *   exportStoredPalettes();
   * }
   * ```
   */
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
