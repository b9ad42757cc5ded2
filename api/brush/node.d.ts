export { DEGREES, RADIANS } from "@p5-atelier/core";
export { B as BrushParameters, F as FieldGenerator, a as FieldGrid, P as Plot, b as PlotType, c as Position, d as PressureCurve, e as PressureFunction, f as addField, g as arc, h as beginShape, i as beginStroke, j as box, k as circle, l as clip, m as endShape, n as endStroke, o as field, p as flowLine, q as line, r as listFields, s as move, t as noClip, u as noField, v as noStroke, w as noiseSeed, x as pick, y as polygon, z as rect, A as refreshField, C as render, D as scaleBrushes, E as seed, G as set, H as spline, I as stroke, J as strokeWeight, K as vertex, L as wRand, M as wiggle } from "./stroke-style.part.js";
export { C as ColorValue, P as PointValue } from "./arguments.part.js";
export { B as BleedDirection, a as BrushType, F as FillRule, H as HatchOptions, M as MassOptions, P as Point, b as Polygon, T as TipRotation, f as fill, c as fillBleed, d as fillTexture, h as hatch, e as hatchArray, g as hatchStyle, m as mass, i as massArray, n as noFill, j as noHatch, k as noMass, l as noWash, w as wash } from "./polygon.part.js";
export { LiveOptions, LiveStroke, RubOptions, Tool, erase, smudge, startStroke } from "./live.js";
export { PaperOptions, dry, noPaper, paper } from "./paper.js";
import { PlotOptions, PlotResult } from "./plot.js";
export { PlotFills, toSVG } from "./plot.js";
export { L as Length, P as PageOptions } from "./page.part.js";
import { PrintOptions } from "./print.js";
export { streamPNG, toPNG } from "./print.js";
import { D as Drawing } from "./drawing.part.js";
export { a as DrawingJSON, R as RecordOptions, l as loadDrawing, r as record } from "./drawing.part.js";
export { Playback, ReplayOptions, play, replay } from "./record.js";
export { CrossHatchOptions, PathOptions, ShapeOptions, StippleOptions, crossHatch, path, shape, stipple } from "./shapes.js";
export { Color, TipSurface, add, angleMode, clear, getAngleMode, noise, pop, push, random, rotate, scale, translate } from "./standalone.js";
interface Picture {
    readonly width: number;
    readonly height: number;
    readonly pixels: Uint8ClampedArray;
    toPNG(): Uint8Array;
}
declare function createCanvas(width: number, height: number, options?: {
    pixelDensity?: number;
}): Picture;
declare function savePNG(drawing: Drawing, path: string, options?: PrintOptions): Promise<void>;
declare function saveSVG(drawing: Drawing, path: string, options?: PlotOptions): Promise<PlotResult>;
export { Drawing, type Picture, PlotOptions, PlotResult, PrintOptions, createCanvas, savePNG, saveSVG };
