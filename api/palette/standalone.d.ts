import { fixupHueShorter, fixupHueLonger, fixupHueIncreasing, fixupHueDecreasing } from "culori/fn";
import { Seed } from "@p5-atelier/core";
declare const SPACES: readonly [
    "rgb",
    "oklab",
    "oklch"
];
declare const HUE_ROUTES: {
    shorter: typeof fixupHueShorter;
    longer: typeof fixupHueLonger;
    increasing: typeof fixupHueIncreasing;
    decreasing: typeof fixupHueDecreasing;
};
interface BlendOptions {
    space?: (typeof SPACES)[number];
    hue?: keyof typeof HUE_ROUTES;
}
declare const SCHEMES: {
    monochrome: number[];
    analogous: number[];
    complementary: number[];
    "split-complementary": number[];
    triadic: number[];
};
type HarmonyScheme = keyof typeof SCHEMES;
type ColorInput = string | number | readonly number[] | object;
type RandomSource = () => number;
interface OriginalColor {
    model: "cmyk" | "lab" | "gray";
    values: number[];
}
interface SwatchDetails {
    name: string;
    group?: string;
    kind?: "global" | "spot" | "normal";
    original?: OriginalColor;
}
interface Pixels {
    width: number;
    height: number;
    data: Uint8ClampedArray | Uint8Array;
}
type ImageInput = Pixels | object;
type BinaryFormat = "ase" | "aco" | "riff" | "procreate";
type TextFormat = "gpl" | "jasc" | "paint.net" | "hex" | "json" | "css" | "coolors";
type PaletteFormat = BinaryFormat | TextFormat;
type ReadableFormat = PaletteFormat | "act" | "kpl" | "xml" | "text";
type PaletteContent = string | ArrayBuffer | ArrayBufferView;
interface ParseOptions {
    format?: ReadableFormat;
    encoding?: string;
}
interface ExtractOptions {
    amount?: number;
}
type ColorBlindness = "protanopia" | "deuteranopia" | "tritanopia" | "achromatopsia";
declare function diffuse(words: Int32Array, width: number, colors: number[]): void;
declare function ditherOrdered(words: Int32Array, width: number, colors: number[]): void;
declare const DITHERS: {
    diffusion: typeof diffuse;
    ordered: typeof ditherOrdered;
};
interface RecolorOptions {
    dither?: boolean | keyof typeof DITHERS;
}
interface DrawOptions {
    x?: number;
    y?: number;
    width?: number;
    height?: number;
    offset?: number;
    vertical?: boolean;
    drawBorder?: boolean;
    borderColor?: ColorInput;
    borderWeight?: number;
    showIndex?: boolean;
    fontSize?: number;
    showCursor?: boolean;
    showSkipped?: boolean;
    target?: object;
}
declare class Swatch<Color = string> implements SwatchDetails {
    color: Color;
    weight: number;
    skip: boolean;
    name: string;
    group?: string;
    kind?: SwatchDetails["kind"];
    original?: OriginalColor;
    constructor(color: Color, weight?: number, skip?: boolean);
}
type PaletteInput = readonly ColorInput[] | string | Palette<unknown, unknown>;
declare class Palette<Color = string, Image = Pixels> implements Iterable<Color> {
    swatches: Swatch<Color>[];
    index: number;
    name: string;
    author: string;
    constructor(colors?: PaletteInput, sketch?: object | null);
    static contrastRatio(ink: ColorInput, ground: ColorInput): number;
    add(color: ColorInput | Palette<unknown, unknown>, name?: string): this;
    remove(index: number): this;
    clear(): void;
    clone(): Palette<Color, Image>;
    lighten(): this;
    darken(): this;
    size(): number;
    getColors(): Color[];
    [Symbol.iterator](): Iterator<Color>;
    get(index?: number): Color;
    getNamed(name: string): Color;
    current(): Color;
    set(index: number): this | undefined;
    reset(): this;
    next(): Color;
    previous(): Color;
    skip(index: number): void;
    unskip(index: number): void;
    unskipAll(): void;
    setWeights(weights: readonly number[]): void;
    random(random?: RandomSource): Color | undefined;
    lerp(amount: number, options?: BlendOptions): Color;
    nearest(color: ColorInput): Color;
    mostReadable(ground: ColorInput): Color;
    reverse(): this;
    shuffle(random?: RandomSource): this;
    sortByBrightness(): this;
    sortByLightness(): this;
    sortBySaturation(): this;
    sortByHue(): this;
    getComplementary(): Palette<Color, Image>;
    getAnalogous(): Palette<Color, Image>;
    getSplitComplementary(): Palette<Color, Image>;
    getTriadic(): Palette<Color, Image>;
    addComplementaryColors(): this;
    addAnalogousColors(): this;
    addSplitComplementaryColors(): this;
    addTriadicColors(): this;
    insertGradients(amount?: number, loop?: boolean, options?: BlendOptions): this;
    getGradient(amount: number, options?: BlendOptions): Palette<Color, Image>;
    getColorBlind(type?: ColorBlindness, severity?: number): Palette<Color, Image>;
    recolor(image: ImageInput, options?: RecolorOptions): Image;
    toString({ separator, format }?: {
        separator?: string | undefined;
        format?: string | undefined;
    }): string;
    toHexString(): string;
    toBytes(format: PaletteFormat): Uint8Array<ArrayBuffer>;
    save(filename?: string, options?: {
        format?: PaletteFormat;
    }): this;
    log(horizontal?: boolean): void;
    draw(options?: DrawOptions): this;
}
interface GradientOptions extends BlendOptions {
    amount?: number;
    start?: ColorInput;
    end?: ColorInput;
}
interface GrayscaleOptions {
    amount?: number;
    start?: number;
    end?: number;
}
interface HarmonyOptions {
    amount?: number;
    seed?: Seed;
    scheme?: HarmonyScheme;
    base?: ColorInput;
}
interface PaletteServices {
    colormind?: string;
    colourLovers?: string;
    lospec?: string;
    timeoutMs?: number;
}
type PaletteSource = string | URL | Blob | {
    file: Blob;
};
interface LoadOptions extends ParseOptions, ExtractOptions, Pick<PaletteServices, "lospec" | "timeoutMs"> {
}
declare function createPalette(colors?: PaletteInput): Palette;
declare function createPalette(content: PaletteContent, options?: ParseOptions): Palette;
declare function createPalette(...colors: ColorInput[]): Palette;
declare function createRandomPalette(amount?: number, random?: RandomSource): Palette;
declare function createGradientPalette(options?: GradientOptions): Palette;
declare function createGrayscalePalette(options?: GrayscaleOptions): Palette;
declare function createHarmoniousPalette(options?: HarmonyOptions): Palette;
declare function createPaletteFromImage(image: ImageInput, options?: ExtractOptions): Palette;
declare function parsePalette(content: PaletteContent, options?: ParseOptions): Palette;
declare function loadPalette(source: PaletteSource, options?: LoadOptions): Promise<Palette>;
export { type BlendOptions, type ColorBlindness, type ColorInput, type DrawOptions, type ExtractOptions, type GradientOptions, type GrayscaleOptions, type HarmonyOptions, type HarmonyScheme, type ImageInput, type LoadOptions, type OriginalColor, Palette, type PaletteContent, type PaletteFormat, type PaletteInput, type PaletteServices, type PaletteSource, type ParseOptions, type Pixels, type RandomSource, type ReadableFormat, type RecolorOptions, Swatch, createGradientPalette, createGrayscalePalette, createHarmoniousPalette, createPalette, createPaletteFromImage, createRandomPalette, loadPalette, parsePalette };
