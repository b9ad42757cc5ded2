import { AngleMode, Seed } from "@p5-atelier/core";
import { F as FieldGenerator, P as Plot, b as PlotType } from "./render.part.js";
import { P as PointValue, C as ColorValue } from "./arguments.part.js";
import { a as Polygon } from "./polygon.part.js";
declare function box(): string[];
declare function scaleBrushes(factor: number): void;
declare function field(name: string): void;
declare function noField(): void;
declare function wiggle(strength?: number): void;
declare function refreshField(time?: number): void;
declare function listFields(): string[];
declare function addField(name: string, generator: FieldGenerator, options?: AngleMode | {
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
    isIn(): boolean;
    isInCanvas(): boolean;
    angle(): number;
    moveTo(direction: number, length: number, stepLength?: number): void;
    plotTo(plot: Plot, length: number, stepLength?: number, scale?: number): void;
    reset(): void;
}
declare function seed(value: Seed): void;
declare function noiseSeed(value: Seed): void;
declare function wRand(weights: Record<string, number>): string | number;
declare function steady(name?: string | number): void;
declare function boil(frames?: number, name?: string | number): void;
declare function noSteady(): void;
declare function rect(x: number, y: number, width: number, height?: number, mode?: "corner" | "center" | boolean): void;
declare function circle(x: number, y: number, radius: number, irregularity?: number | boolean): [
    plot: Plot,
    startX: number,
    startY: number
];
declare function ellipse(x: number, y: number, radiusX: number, radiusY?: number, irregularity?: number | boolean): [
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
export { seed as A, set as B, spline as C, steady as D, stroke as E, strokeWeight as F, vertex as G, wRand as H, wiggle as I, Position as P, addField as a, arc as b, beginShape as c, beginStroke as d, boil as e, box as f, circle as g, clip as h, ellipse as i, endShape as j, endStroke as k, field as l, flowLine as m, line as n, listFields as o, move as p, noClip as q, noField as r, noSteady as s, noStroke as t, noiseSeed as u, pick as v, polygon as w, rect as x, refreshField as y, scaleBrushes as z };
