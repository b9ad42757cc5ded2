// What the p5 and standalone builds have in common.
export type { BrushParameters, PressureCurve, PressureFunction } from "./brushes/parameters";
export type { ColorValue, PointValue } from "./arguments";
export { box, scaleBrushes } from "./brush-calls";
export { addField, field, listFields, noField, refreshField, wiggle } from "./field-calls";
export {
  fill,
  fillBleed,
  fillTexture,
  noFill,
  noWash,
  wash,
  type BleedDirection,
} from "./fill-style";
export {
  hatch,
  hatchStyle,
  mass,
  noHatch,
  noMass,
  type HatchOptions,
  type MassOptions,
} from "./hatch-style";
export { arc, beginStroke, endStroke, flowLine, line, move, spline } from "./lines";
export { Plot, type PlotType } from "./plot";
export { hatchArray, massArray, Polygon, type Point } from "./polygon";
export { Position } from "./position";
export { render } from "./render";
export { noiseSeed, seed, wRand } from "./seeds";
export { boil, noSteady, steady } from "./steady";
export { beginShape, circle, ellipse, endShape, polygon, rect, vertex } from "./shapes";
export { clip, noClip, noStroke, pick, set, stroke, strokeWeight } from "./stroke-style";
export type { FieldGenerator, FieldGrid } from "./fields/field";
export type { BrushType, TipRotation } from "../engine/marks/types";
