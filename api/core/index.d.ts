type AngleMode = "degrees" | "radians";
declare const DEGREES = "degrees";
declare const RADIANS = "radians";
declare function toRadians(angle: number, mode: AngleMode): number;
declare function toDegrees(angle: number, mode: AngleMode): number;
declare function fromRadians(radians: number, mode: AngleMode): number;
type Seed = number | string;
type Rgba = readonly [
    red: number,
    green: number,
    blue: number,
    alpha: number
];
type Affine = readonly [
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number
];
interface DrawingTarget {
    readonly width: number;
    readonly height: number;
}
interface Sketch extends DrawingTarget {
    readonly frameCount: number;
}
type P5Class = new (...args: never[]) => unknown;
declare function cssToRgba(text: string): Rgba | undefined;
declare function download(file: Blob, name: string): void;
declare function describeValue(value: unknown): string;
declare function fail(where: string, problem: string, cause?: unknown): never;
declare function warnOnce(where: string, problem: string): void;
declare function didYouMean(typed: string, names: Iterable<string>): string | undefined;
declare function unknownName(kind: string, value: unknown, known: string[]): string;
declare function requireName<Name extends string>(where: string, kind: string, value: unknown, names: Iterable<Name>): Name;
interface NumberLimits {
    min?: number;
    max?: number;
    above?: number;
    integer?: boolean;
}
declare function requireNumber(where: string, name: string, value: unknown, limits?: NumberLimits): number;
type GlContext = WebGLRenderingContext | WebGL2RenderingContext;
declare function isWebGl2(context: object): context is WebGL2RenderingContext;
declare function linkProgram(gl: GlContext, program: WebGLProgram, shaders: readonly (readonly [
    type: GLenum,
    source: string
])[]): boolean;
interface PlainGlState {
    textureUnits: number;
    unclipped?: boolean;
    rawUploads?: boolean;
}
declare function withPlainGlState<Result>(gl: GlContext, { textureUnits, unclipped, rawUploads }: PlainGlState, work: () => Result): Result;
type Method = (this: unknown, ...args: unknown[]) => unknown;
interface PropertyListeners {
    beforeGet?: () => void;
    beforeSet?: () => void;
    afterSet?: () => void;
}
declare class Patches {
    active: boolean;
    wrap(owner: object | null | undefined, name: string, make: (original: Method) => Method): void;
    intercept(owner: object, name: string, make: (original: (...args: unknown[]) => unknown) => Method): void;
    before(owner: object | null | undefined, name: string, listener: () => void): void;
    after(owner: object | null | undefined, name: string, listener: (args: never[], result: unknown, target: object) => void): void;
    hear(owner: object | null | undefined, name: string, listener: (...args: never[]) => void): void;
    watch(owner: object, name: string, { beforeGet, beforeSet, afterSet }: PropertyListeners): void;
    define(owner: object, name: string, descriptor: PropertyDescriptor): void;
    dispose(): void;
}
interface Hooks {
    beforeSetup?: (sketch: Sketch) => void;
    afterSetup?: (sketch: Sketch) => void;
    beforeDraw?: (sketch: Sketch) => void;
    afterDraw?: (sketch: Sketch) => void;
    remove?: (sketch: Sketch) => void;
}
type Methods = Record<string, (this: Sketch, ...args: never[]) => unknown>;
type Observer = (target: object, args: unknown[], result: unknown) => void;
interface Addon {
    methods?: Methods;
    hooks?: Hooks;
    observers?: Record<string, Observer>;
}
declare function registerAddon(p5Class: P5Class, addon: Addon, where?: string): void;
declare function attachAddon(sketch: Sketch, addon: Addon): void;
declare function globalP5(): P5Class | undefined;
declare function globalSketch(): Sketch | undefined;
declare function whenP5(join: (p5Class: P5Class) => void): void;
declare function defineGlobals(values: Record<string, unknown>): void;
type RendererKind = "P2D" | "WEBGL 1" | "WEBGL 2" | "WEBGPU" | "SVG" | "unknown";
interface Support {
    renderers?: readonly RendererKind[];
    since?: string;
    q5?: boolean;
    advice?: string;
}
declare function rendererKindOf(target: object): RendererKind | undefined;
declare function lackOfSupport(target: object, support: Support): string | undefined;
declare function requireSupport(where: string, target: object, support: Support): void;
declare function surfaceOf(target: object): object | undefined;
declare function cameraOf(target: object): object | undefined;
declare function projectionOf(target: object): {
    matrix: ArrayLike<number>;
    flipped: boolean;
} | undefined;
declare function matricesOf(target: object): Record<"model" | "view" | "projection", ArrayLike<number>> | undefined;
declare function sharpenFilters(target: object): void;
declare function wrapOutlinedText(target: object, patches: Patches, wrapper: (line: string, draw: () => void) => void): void;
declare function supplyOldFields(target: object): void;
interface Light {
    place: [
        x: number,
        y: number,
        z: number,
        w: number
    ];
    color: number[];
}
interface WebglStyle {
    stroke: Rgba;
    fill: Rgba;
    weight: number;
    linesRecede: boolean;
    pointsRecede: boolean;
    lighting?: {
        ambient: number[];
        lights: Light[];
    };
}
declare function paintsOf(target: object): {
    hasStroke: boolean;
    hasFill: boolean;
};
declare function webglStyleOf(target: object): WebglStyle;
declare function applyBlendMode(target: object): void;
declare function removeGraphics(graphics: {
    remove(): void;
}): void;
declare function beforeCallbacks(sketch: Sketch, listener: (sketch: Sketch) => void): void;
declare function addHooks(sketch: Sketch, hooks: Hooks): () => void;
interface Renderer {
    readonly canvas: HTMLCanvasElement;
    readonly drawingContext: CanvasRenderingContext2D | WebGLRenderingContext | WebGL2RenderingContext;
    readonly isP3D?: boolean;
}
declare function rendererOf(target: object): Renderer | undefined;
declare function densityOf(target: object): number;
declare function activeFramebufferOf(target: object): object | undefined;
declare function framebufferOwner(framebuffer: object): object | undefined;
declare function planeTransformOf(target: object): Affine;
declare function sketchOf(target: object): Sketch;
declare function isGlobalMode(sketch: Sketch): boolean;
declare function angleModeOf(target: object): AngleMode;
declare function targetFrameRateOf(sketch: Sketch): number;
declare function colorToRgba(color: unknown): Rgba | undefined;
declare function withoutChecks<Result>(sketch: Sketch, calls: () => Result): Result;
declare function checksArguments(sketch: Sketch): boolean;
declare function holdPreload(sketch: Sketch, work: Promise<unknown>): void;
type LengthUnit = "px" | "in" | "cm" | "mm" | "pt";
interface Measure {
    amount: number;
    unit: LengthUnit;
}
interface PaperSize {
    width: Measure;
    height: Measure;
    orientation?: "portrait" | "landscape" | "any";
}
declare const LENGTH_FORMS = "a number with px, in, cm, mm or pt, such as \"8.5in\", \"8 1/2 in\" or \"21,0 cm\"";
declare function parseLength(value: unknown, bareUnit: LengthUnit): Measure | undefined;
declare function convertLength({ amount, unit }: Measure, to: LengthUnit, dpi?: number): number;
declare function paperNames(): string[];
declare function splitSides(text: string): string[];
declare function parsePaperSize(text: string, bareUnit: LengthUnit): PaperSize | undefined;
declare function paperSizeAdvice(value: unknown): string;
type Noise2D = (x: number, y: number) => number;
type Noise3D = (x: number, y: number, z: number) => number;
declare function createNoise2D(seed?: Seed): Noise2D;
declare function createNoise3D(seed?: Seed): Noise3D;
type OptionNames<Options> = Readonly<Record<keyof NonNullable<Options>, unknown>>;
declare function requireOptions<Options>(where: string, options: Options, names: NoInfer<OptionNames<Options>>, onUnknownName?: "throw" | "warn"): Options & object;
declare function warnOfUnknownOptions<Options>(where: string, options: Options, names: NoInfer<OptionNames<Options>>): void;
interface Random {
    readonly next: () => number;
    readonly uint32: () => number;
    readonly uniform: (min: number, max: number) => number;
    readonly integer: (min: number, max: number) => number;
    readonly gaussian: (mean?: number, deviation?: number) => number;
    readonly pick: <Item>(items: ArrayLike<Item>) => Item;
    readonly weightedPick: <Item>(items: ArrayLike<Item>, weights: readonly number[]) => Item;
    readonly shuffle: <Item>(items: Iterable<Item>) => Item[];
    readonly child: (label: Seed) => Random;
}
declare function createRandom(seed?: Seed): Random;
declare function createWasmLoader(base64: string): () => WebAssembly.Module | null;
export { type Addon, type Affine, type AngleMode, DEGREES, type DrawingTarget, type GlContext, type Hooks, LENGTH_FORMS, type LengthUnit, type Light, type Measure, type Method, type Noise2D, type Noise3D, type NumberLimits, type Observer, type OptionNames, type P5Class, type PaperSize, Patches, type PlainGlState, type PropertyListeners, RADIANS, type Random, type Renderer, type RendererKind, type Rgba, type Seed, type Sketch, type Support, type WebglStyle, activeFramebufferOf, addHooks, angleModeOf, applyBlendMode, attachAddon, beforeCallbacks, cameraOf, checksArguments, colorToRgba, convertLength, createNoise2D, createNoise3D, createRandom, createWasmLoader, cssToRgba, defineGlobals, densityOf, describeValue, didYouMean, download, fail, framebufferOwner, fromRadians, globalP5, globalSketch, holdPreload, isGlobalMode, isWebGl2, lackOfSupport, linkProgram, matricesOf, paintsOf, paperNames, paperSizeAdvice, parseLength, parsePaperSize, planeTransformOf, projectionOf, registerAddon, removeGraphics, rendererKindOf, rendererOf, requireName, requireNumber, requireOptions, requireSupport, sharpenFilters, sketchOf, splitSides, supplyOldFields, surfaceOf, targetFrameRateOf, toDegrees, toRadians, unknownName, warnOfUnknownOptions, warnOnce, webglStyleOf, whenP5, withPlainGlState, withoutChecks, wrapOutlinedText };
