import { C as ColorValue, P as PointValue } from "./arguments.part.js";
interface HatchOptions {
    rand?: number | boolean;
    continuous?: boolean;
    gradient?: number | boolean;
}
interface MassOptions {
    precision?: number;
    strength?: number;
    gradient?: number;
    outline?: boolean;
}
declare function hatch(distance?: number, angle?: number, options?: HatchOptions): void;
declare function hatchStyle(brushName: string, color?: ColorValue, weight?: number): void;
declare function noHatch(): void;
declare function mass(brushName: string, color?: ColorValue, options?: MassOptions): void;
declare function noMass(): void;
type BleedDirection = "out" | "in";
declare function fill(color: ColorValue, ...channelsAndOpacity: number[]): void;
declare function noFill(): void;
declare function fillBleed(strength: number, direction?: BleedDirection, angle?: number | null): void;
declare function fillTexture(texture?: number, border?: number, scatter?: boolean): void;
declare function wash(color: ColorValue, ...channelsAndOpacity: number[]): void;
declare function noWash(): void;
interface Point {
    x: number;
    y: number;
}
declare class Polygon {
    a: readonly PointValue[];
    vertices: Point[];
    sides: [
        Point,
        Point
    ][];
    constructor(points: readonly PointValue[]);
    intersect(line: {
        point1: Point;
        point2: Point;
    }): Point[];
    draw(brushName?: string | false, color?: ColorValue, weight?: number): this;
    fill(color?: ColorValue | false, opacity?: number, bleed?: number, texture?: number, border?: number, direction?: BleedDirection, angle?: number | null): this;
    wash(color?: ColorValue | false, opacity?: number): this;
    hatch(distance?: number | false, angle?: number, options?: HatchOptions): this;
    mass(): this;
    show(): this;
}
declare function hatchArray(polygons: Polygon | readonly Polygon[]): void;
declare function massArray(polygons: Polygon | readonly Polygon[]): void;
export { type BleedDirection as B, type HatchOptions as H, type MassOptions as M, type Point as P, Polygon as a, fillBleed as b, fillTexture as c, hatchArray as d, hatchStyle as e, fill as f, massArray as g, hatch as h, noHatch as i, noMass as j, noWash as k, mass as m, noFill as n, wash as w };
