import { Rgba, AngleMode } from "@p5-atelier/core";
export { DEGREES, RADIANS } from "@p5-atelier/core";
import { B as BrushParameters } from "./stroke-style.part.js";
export { F as FieldGenerator, a as FieldGrid, P as Plot, b as PlotType, c as Position, d as PressureCurve, e as PressureFunction, f as addField, g as arc, h as beginShape, i as beginStroke, j as box, k as circle, l as clip, m as endShape, n as endStroke, o as field, p as flowLine, q as line, r as listFields, s as move, t as noClip, u as noField, v as noStroke, w as noiseSeed, x as pick, y as polygon, z as rect, A as refreshField, C as render, D as scaleBrushes, E as seed, G as set, H as spline, I as stroke, J as strokeWeight, K as vertex, L as wRand, M as wiggle } from "./stroke-style.part.js";
import { C as ColorValue } from "./arguments.part.js";
export { P as PointValue } from "./arguments.part.js";
export { B as BleedDirection, a as BrushType, H as HatchOptions, M as MassOptions, P as Point, b as Polygon, T as TipRotation, f as fill, c as fillBleed, d as fillTexture, h as hatch, e as hatchArray, g as hatchStyle, m as mass, i as massArray, n as noFill, j as noHatch, k as noMass, l as noWash, w as wash } from "./polygon.part.js";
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
type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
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
