import { a as Polygon } from "./polygon.part.js";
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
declare function render(): void;
export { type FieldGenerator as F, Plot as P, type FieldGrid as a, type PlotType as b, render as r };
