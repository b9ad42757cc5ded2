import "@p5-atelier/core";
export { B as BoundBrush } from "./bound-brush.part.js";
export { B as BrushParameters, F as FieldGenerator, a as FieldGrid, P as Plot, b as PlotType, c as PressureCurve, d as PressureFunction, r as render } from "./render.part.js";
export { C as ColorValue, P as PointValue } from "./arguments.part.js";
export { P as Position, a as addField, b as arc, c as beginShape, d as beginStroke, e as boil, f as box, g as circle, h as clip, i as ellipse, j as endShape, k as endStroke, l as field, m as flowLine, n as line, o as listFields, p as move, q as noClip, r as noField, s as noSteady, t as noStroke, u as noiseSeed, v as pick, w as polygon, x as rect, y as refreshField, z as scaleBrushes, A as seed, B as set, C as spline, D as steady, E as stroke, F as strokeWeight, G as vertex, H as wRand, I as wiggle } from "./stroke-style.part.js";
export { B as BleedDirection, a as BrushType, H as HatchOptions, M as MassOptions, P as Point, b as Polygon, T as TipRotation, f as fill, c as fillBleed, d as fillTexture, h as hatch, e as hatchArray, g as hatchStyle, m as mass, i as massArray, n as noFill, j as noHatch, k as noMass, l as noWash, w as wash } from "./polygon.part.js";
export { T as TipGraphics, a as add, l as load, r as registerBrush } from "./functions.part.js";
export { i as instance } from "./index.part.js";
