import { P5Class } from "@p5-atelier/core";
import p5 from "p5";
import { PaletteServices, ColorInput, PaletteInput, Palette, PaletteContent, ParseOptions, RandomSource, GradientOptions, GrayscaleOptions, HarmonyOptions, ImageInput, ExtractOptions, PaletteSource, LoadOptions, Swatch } from "./standalone.js";
export { BlendOptions, ColorBlindness, DrawOptions, HarmonyScheme, OriginalColor, PaletteFormat, Pixels, ReadableFormat, RecolorOptions, createGradientPalette, createGrayscalePalette, createHarmoniousPalette, createPalette, createPaletteFromImage, createRandomPalette, loadPalette, parsePalette } from "./standalone.js";
import "culori/fn";
declare function registerPalette(p5: P5Class): void;
interface ColormindOptions extends Pick<PaletteServices, "colormind" | "timeoutMs"> {
    model?: string;
    input?: readonly (ColorInput | null)[];
}
declare const LISTS: readonly [
    "top",
    "new",
    "random"
];
interface ColourLoversOptions extends Pick<PaletteServices, "colourLovers" | "timeoutMs"> {
    list?: (typeof LISTS)[number];
    id?: number;
}
type SketchPalette = Palette<p5.Color, p5.Image>;
type PendingPalette = SketchPalette & Pick<Promise<SketchPalette>, "then" | "catch" | "finally">;
type PaletteConstructor = typeof Palette<p5.Color, p5.Image>;
type SwatchConstructor = typeof Swatch<p5.Color>;
type SketchSwatch = Swatch<p5.Color>;
type OnLoad = (palette: SketchPalette) => unknown;
type OnError = (error: Error) => unknown;
interface PaletteMethods {
    createPalette(colors?: PaletteInput): SketchPalette;
    createPalette(content: PaletteContent, options?: ParseOptions): SketchPalette;
    createPalette(...colors: ColorInput[]): SketchPalette;
    createRandomPalette(amount?: number, random?: RandomSource): SketchPalette;
    createGradientPalette(options?: GradientOptions): SketchPalette;
    createGrayscalePalette(options?: GrayscaleOptions): SketchPalette;
    createHarmoniousPalette(options?: HarmonyOptions): SketchPalette;
    createPaletteFromImage(image: ImageInput, options?: ExtractOptions): SketchPalette;
    parsePalette(content: PaletteContent, options?: ParseOptions): SketchPalette;
    loadPalette(source: PaletteSource, onLoad?: OnLoad, onError?: OnError): PendingPalette;
    loadPalette(source: PaletteSource, options: LoadOptions, onLoad?: OnLoad, onError?: OnError): PendingPalette;
    loadColormindPalette(): SketchPalette;
    loadColormindPalette(options: ColormindOptions): PendingPalette;
    loadColormindPalette(onLoad: OnLoad, onError?: OnError): void;
    loadColormindPalette(options: ColormindOptions, onLoad: OnLoad, onError?: OnError): void;
    loadColourLoversPalette(onLoad?: OnLoad, onError?: OnError): PendingPalette;
    loadColourLoversPalette(options: ColourLoversOptions, onLoad?: OnLoad, onError?: OnError): PendingPalette;
    setPaletteServices(services: PaletteServices): void;
    loadPalettes(list: readonly PaletteInput[]): SketchPalette[];
    loadPalettes(): null;
    storePalette(palette: Palette<unknown, unknown>): void;
    loadStoredPalettes(): SketchPalette[] | null;
    clearStoredPalettes(): void;
    exportStoredPalettes(): void;
}
declare module "p5" {
    export default interface WithPalettes extends PaletteMethods {
    }
    interface p5InstanceExtensions extends PaletteMethods {
    }
}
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
export { ColorInput, type ColormindOptions, type ColourLoversOptions, ExtractOptions, GradientOptions, GrayscaleOptions, HarmonyOptions, ImageInput, LoadOptions, Palette, PaletteContent, PaletteInput, type PaletteMethods, PaletteServices, PaletteSource, ParseOptions, type PendingPalette, RandomSource, type SketchPalette, Swatch, registerPalette };
