import { F as FillRule } from "./types.part.js";
import { H as HatchOptions, a as Polygon } from "./polygon.part.js";
import { P as PointValue } from "./arguments.part.js";
interface CrossHatchOptions extends HatchOptions {
    layers?: number;
}
interface StippleOptions {
    gradient?: number;
    angle?: number;
}
declare function crossHatch(distance?: number, angle?: number, options?: CrossHatchOptions): void;
declare function stipple(distance?: number, options?: StippleOptions): void;
type Font = object;
interface ShapeOptions {
    rule?: FillRule;
}
interface PathOptions extends ShapeOptions {
    x?: number;
    y?: number;
    scale?: number;
}
declare function shape(outlines: readonly (readonly PointValue[] | Polygon)[], options?: ShapeOptions): void;
declare function path(data: string, options?: PathOptions): void;
declare function text(font: Font, words: string, x: number, y: number, size: number): void;
export { type CrossHatchOptions, FillRule, type PathOptions, type ShapeOptions, type StippleOptions, crossHatch, path, shape, stipple, text };
