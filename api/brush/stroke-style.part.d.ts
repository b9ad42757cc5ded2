import { b as Polygon, a as BrushType, T as TipRotation } from "./polygon.part.js";
import { AngleMode, Seed } from "@p5-atelier/core";
import { P as PointValue, C as ColorValue } from "./arguments.part.js";
type FieldGrid = Float32Array[];
type FieldGenerator = (time: number, grid: FieldGrid) => ArrayLike<ArrayLike<number>> | void;
type PlotType = "curve" | "segments";
declare class Plot {
    type: PlotType;
    segments: number[];
    angles: number[];
    press: number[];
    dir: number;
    origin?: [
        x: number,
        y: number
    ];
    pol: Polygon | false;
    constructor(type: PlotType);
    get pres(): number[];
    set pres(pressures: number[]);
    get length(): number;
    addSegment(angle?: number, length?: number, pressure?: number): void;
    endPlot(angle?: number, pressure?: number): void;
    rotate(angle: number): void;
    angle(distance: number): number;
    pressure(distance: number): number;
    genPol(x?: number, y?: number, scale?: number): Polygon;
    draw(x?: number, y?: number, scale?: number): this;
    fill(x?: number, y?: number, scale?: number): this;
    wash(x?: number, y?: number, scale?: number): this;
    hatch(x?: number, y?: number, scale?: number): this;
    mass(x?: number, y?: number, scale?: number): this;
    show(x?: number, y?: number, scale?: number): this;
}
type PressureFunction = (along: number) => number;
interface PressureCurve {
    mode?: string;
    type?: string;
    curve?: readonly number[] | PressureFunction;
    min_max?: readonly number[];
}
interface BrushParameters<Surface = never> {
    type?: BrushType | "standard";
    weight?: number;
    scatter?: number;
    sharpness?: number;
    grain?: number;
    opacity?: number;
    spacing?: number;
    pressure?: number | readonly number[] | PressureFunction | PressureCurve;
    tip?: (surface: Surface) => void;
    image?: {
        src: string;
    };
    rotate?: TipRotation;
    markerTip?: boolean;
    noise?: number;
    vibration?: number;
    definition?: number;
    quality?: number;
}
declare function box(): string[];
declare function scaleBrushes(factor: number): void;
declare function field(name: string): void;
declare function noField(): void;
declare function wiggle(strength?: number): void;
declare function refreshField(time?: number): void;
declare function listFields(): string[];
declare function addField(name: string, generator: FieldGenerator, options?: {
    angleMode?: AngleMode;
}): void;
declare function line(x1: number, y1: number, x2: number, y2: number): void;
declare function flowLine(x: number, y: number, length: number, direction?: number): void;
declare function spline(points: readonly PointValue[], curvature?: number): Plot;
declare function arc(x: number, y: number, radius: number, start: number, end: number): Plot | null;
declare function beginStroke(type: PlotType, x: number, y: number): void;
declare function move(angle: number, length: number, pressure?: number): void;
declare function endStroke(angle?: number, pressure?: number): void;
declare class Position {
    x: number;
    y: number;
    plotted: number;
    constructor(x: number, y: number);
    update(x: number, y: number): void;
    angle(): number;
    moveTo(direction: number, length: number, stepLength?: number): void;
    plotTo(plot: Plot, length: number, stepLength?: number, scale?: number): void;
    reset(): void;
}
declare function render(): void;
declare function seed(value: Seed): void;
declare function noiseSeed(value: Seed): void;
declare function wRand(weights: Record<string, number>): string | number;
declare function rect(x: number, y: number, width: number, height?: number, mode?: "corner" | "center" | boolean): void;
declare function circle(x: number, y: number, radius: number, irregularity?: number | boolean): [
    plot: Plot,
    startX: number,
    startY: number
];
declare function polygon(points: readonly PointValue[]): Polygon;
declare function beginShape(curvature?: number): void;
declare function vertex(x: number, y: number, pressure?: number): void;
declare function endShape(close?: boolean | string): Plot;
declare function set(brushName: string, color?: ColorValue, weight?: number): void;
declare function pick(brushName: string): void;
declare function stroke(color: ColorValue, ...channels: number[]): void;
declare function noStroke(): void;
declare function strokeWeight(weight: number): void;
declare function clip(region: readonly number[]): void;
declare function noClip(): void;
export { refreshField as A, type BrushParameters as B, render as C, scaleBrushes as D, seed as E, type FieldGenerator as F, set as G, spline as H, stroke as I, strokeWeight as J, vertex as K, wRand as L, wiggle as M, Plot as P, type FieldGrid as a, type PlotType as b, Position as c, type PressureCurve as d, type PressureFunction as e, addField as f, arc as g, beginShape as h, beginStroke as i, box as j, circle as k, clip as l, endShape as m, endStroke as n, field as o, flowLine as p, line as q, listFields as r, move as s, noClip as t, noField as u, noStroke as v, noiseSeed as w, pick as x, polygon as y, rect as z };
