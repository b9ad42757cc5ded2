import { b as Polygon, a as BrushType, T as TipRotation } from "./polygon.part.js";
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
declare function render(): void;
export { type BrushParameters as B, type FieldGenerator as F, Plot as P, type FieldGrid as a, type PlotType as b, type PressureCurve as c, type PressureFunction as d, render as r };
