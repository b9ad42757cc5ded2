export { DEGREES, RADIANS } from "@p5-atelier/core";
export { B as BrushParameters, b as PaintParameters, P as PressureCurve, a as PressureFunction } from "./parameters.part.js";
export { C as ColorValue, P as PointValue } from "./arguments.part.js";
export { P as Position, a as addField, b as arc, c as beginShape, d as beginStroke, e as boil, f as box, g as circle, h as clip, i as ellipse, j as endShape, k as endStroke, l as field, m as flowLine, n as line, o as listFields, p as move, q as noClip, r as noField, s as noSteady, t as noStroke, u as noiseSeed, v as pick, w as polygon, x as rect, y as refreshField, z as scaleBrushes, A as seed, B as set, C as spline, D as steady, E as stroke, F as strokeWeight, G as vertex, H as wRand, I as wiggle } from "./stroke-style.part.js";
export { B as BleedDirection, H as HatchOptions, M as MassOptions, P as Point, a as Polygon, f as fill, b as fillBleed, c as fillTexture, h as hatch, d as hatchArray, e as hatchStyle, m as mass, g as massArray, n as noFill, i as noHatch, j as noMass, k as noWash, w as wash } from "./polygon.part.js";
export { F as FieldGenerator, a as FieldGrid, P as Plot, b as PlotType, r as render } from "./render.part.js";
export { B as BrushType, F as FillRule, T as TipRotation } from "./types.part.js";
export { LiveOptions, LiveStroke, RubOptions, Tool, erase, smudge, startStroke } from "./live.js";
export { LightOptions, PaintImageOptions, PictureSource, fillGradient, fillStrength, light, noSecondColor, paintImage, secondColor } from "./paint.js";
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
