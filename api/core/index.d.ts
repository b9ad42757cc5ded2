type AngleMode = "degrees" | "radians";
declare const DEGREES = "degrees";
declare const RADIANS = "radians";
declare function toRadians(angle: number, mode: AngleMode): number;
declare function toDegrees(angle: number, mode: AngleMode): number;
declare function fromRadians(radians: number, mode: AngleMode): number;
declare function download(file: Blob, name: string): void;
declare function describeValue(value: unknown): string;
declare function fail(where: string, problem: string, cause?: unknown): never;
declare function didYouMean(typed: string, names: Iterable<string>): string | undefined;
declare function requireName<Name extends string>(where: string, kind: string, value: unknown, names: Iterable<Name>): Name;
interface NumberLimits {
    min?: number;
    max?: number;
    above?: number;
    integer?: boolean;
}
declare function requireNumber(where: string, name: string, value: unknown, limits?: NumberLimits): number;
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
interface Hooks {
    beforeSetup?: (sketch: Sketch) => void;
    afterSetup?: (sketch: Sketch) => void;
    beforeDraw?: (sketch: Sketch) => void;
    afterDraw?: (sketch: Sketch) => void;
    remove?: (sketch: Sketch) => void;
}
type Observer = (target: object, args: unknown[], result: unknown) => void;
interface Addon {
    methods?: Record<string, (this: Sketch, ...args: never[]) => unknown>;
    hooks?: Hooks;
    observers?: Record<string, Observer>;
}
declare function globalP5(): P5Class | undefined;
declare function globalSketch(): Sketch | undefined;
declare function registerAddon(p5Class: P5Class, addon: Addon): void;
declare function attachAddon(sketch: Sketch, addon: Addon): void;
declare function surfaceOf(target: object): object | undefined;
declare function cameraOf(target: object): object | undefined;
declare function projectionOf(target: object): {
    matrix: ArrayLike<number>;
    flipped: boolean;
} | undefined;
declare function matricesOf(target: object): Record<"model" | "view" | "projection", ArrayLike<number>> | undefined;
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
declare function colorToRgba(color: unknown): Rgba | undefined;
declare function withoutChecks<Result>(sketch: Sketch, calls: () => Result): Result;
declare function holdPreload(sketch: Sketch, work: Promise<unknown>): void;
type Noise2D = (x: number, y: number) => number;
type Noise3D = (x: number, y: number, z: number) => number;
declare function createNoise2D(seed?: Seed): Noise2D;
declare function createNoise3D(seed?: Seed): Noise3D;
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
export { type Addon, type Affine, type AngleMode, DEGREES, type DrawingTarget, type Hooks, type Noise2D, type Noise3D, type NumberLimits, type Observer, type P5Class, RADIANS, type Random, type Renderer, type Rgba, type Seed, type Sketch, activeFramebufferOf, addHooks, angleModeOf, attachAddon, beforeCallbacks, cameraOf, colorToRgba, createNoise2D, createNoise3D, createRandom, densityOf, describeValue, didYouMean, download, fail, framebufferOwner, fromRadians, globalP5, globalSketch, holdPreload, isGlobalMode, matricesOf, planeTransformOf, projectionOf, registerAddon, removeGraphics, rendererOf, requireName, requireNumber, sketchOf, surfaceOf, toDegrees, toRadians, withoutChecks };
