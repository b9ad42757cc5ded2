import { Rgba, AngleMode } from "@p5-atelier/core";
export { DEGREES, RADIANS } from "@p5-atelier/core";
import { B as BrushParameters } from "./parameters.part.js";
export { P as PressureCurve, a as PressureFunction } from "./parameters.part.js";
import { C as ColorValue } from "./arguments.part.js";
export { P as PointValue } from "./arguments.part.js";
export { P as Position, a as addField, b as arc, c as beginShape, d as beginStroke, e as boil, f as box, g as circle, h as clip, i as ellipse, j as endShape, k as endStroke, l as field, m as flowLine, n as line, o as listFields, p as move, q as noClip, r as noField, s as noSteady, t as noStroke, u as noiseSeed, v as pick, w as polygon, x as rect, y as refreshField, z as scaleBrushes, A as seed, B as set, C as spline, D as steady, E as stroke, F as strokeWeight, G as vertex, H as wRand, I as wiggle } from "./stroke-style.part.js";
export { B as BleedDirection, H as HatchOptions, M as MassOptions, P as Point, a as Polygon, f as fill, b as fillBleed, c as fillTexture, h as hatch, d as hatchArray, e as hatchStyle, m as mass, g as massArray, n as noFill, i as noHatch, j as noMass, k as noWash, w as wash } from "./polygon.part.js";
export { F as FieldGenerator, a as FieldGrid, P as Plot, b as PlotType, r as render } from "./render.part.js";
export { B as BrushType, T as TipRotation } from "./types.part.js";
type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
interface CanvasOptions {
    pixelDensity?: number;
    parent?: string | Element | null;
    id?: string;
}
declare function createCanvas(width: number, height: number, options?: CanvasOptions): HTMLCanvasElement;
declare function load(canvas: HTMLCanvasElement | OffscreenCanvas): void;
declare function clear(color?: ColorValue, ...channels: number[]): void;
declare class Color {
    readonly r: number;
    readonly g: number;
    readonly b: number;
    readonly hex: string;
    readonly _array: Rgba;
    constructor(color: ColorValue, ...channels: number[]);
}
declare class TipSurface {
    readonly drawingContext: Context2D;
    pixels: Uint8ClampedArray;
    readonly width: number;
    readonly height: number;
    constructor(drawingContext: Context2D);
    push(): void;
    pop(): void;
    translate(x: number, y: number): void;
    scale(x: number, y?: number): void;
    rotate(radians: number): void;
    fill(...color: ColorValue[]): void;
    noFill(): void;
    stroke(...color: ColorValue[]): void;
    noStroke(): void;
    strokeWeight(weight: number): void;
    background(...color: ColorValue[]): void;
    rect(x: number, y: number, width: number, height?: number): void;
    circle(x: number, y: number, diameter: number): void;
    ellipse(x: number, y: number, width: number, height?: number): void;
    line(x1: number, y1: number, x2: number, y2: number): void;
    beginShape(): void;
    vertex(x: number, y: number): void;
    endShape(close?: boolean | string): void;
    loadPixels(): void;
    updatePixels(): void;
}
declare function add(name: string, parameters: BrushParameters<TipSurface>): Promise<void> | undefined;
declare function instance(): void;
declare function initStandaloneRuntime(): void;
declare function random(minOrMax?: number, max?: number): number;
declare function random<Item>(items: readonly Item[]): Item;
declare function noise(x: number, y?: number): number;
declare function push(): void;
declare function pop(): void;
declare function translate(x: number, y: number): void;
declare function rotate(angle: number): void;
declare function scale(x: number, y?: number): void;
declare function angleMode(mode: AngleMode): void;
declare function getAngleMode(): AngleMode;
export { BrushParameters, type CanvasOptions, Color, ColorValue, TipSurface, add, angleMode, clear, createCanvas, getAngleMode, initStandaloneRuntime, instance, load, noise, pop, push, random, rotate, scale, translate };
