// What the p5 and standalone builds have in common.
export type { BrushParameters, PressureCurve, PressureFunction } from "./brushes/parameters";
export type { ColorValue, PointValue } from "./drawing/arguments";
export { box, scaleBrushes } from "./drawing/brushes";
export { addField, field, listFields, noField, refreshField, wiggle } from "./drawing/fields";
export {
  fill,
  fillBleed,
  fillTexture,
  noFill,
  noWash,
  wash,
  type BleedDirection,
} from "./drawing/fill-style";
export {
  hatch,
  hatchStyle,
  mass,
  noHatch,
  noMass,
  type HatchOptions,
  type MassOptions,
} from "./drawing/hatch-style";
export { arc, beginStroke, endStroke, flowLine, line, move, spline } from "./drawing/lines";
export { Plot, type PlotType } from "./drawing/plot";
export { hatchArray, massArray, Polygon, type Point } from "./drawing/polygon";
export { Position } from "./drawing/position";
export { render } from "./drawing/render";
export { noiseSeed, seed, wRand } from "./drawing/seeds";
export { beginShape, circle, endShape, polygon, rect, vertex } from "./drawing/shapes";
export { clip, noClip, noStroke, pick, set, stroke, strokeWeight } from "./drawing/stroke-style";
export type { FieldGenerator, FieldGrid } from "./fields/field";
export type { BrushType, TipRotation } from "./marks/types";
