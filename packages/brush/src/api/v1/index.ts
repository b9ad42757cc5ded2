// The calls of p5.brush 1.x that need nothing of p5.
export type { ColorValue, PointValue } from "../arguments";
export type { FieldGenerator, FieldGrid } from "../fields/field";
export type { HatchOptions } from "../hatch-style";
export { render as reBlend, render as reDraw } from "../render";
export { box, scaleBrushes, type BrushParameters } from "./brushes";
export { Plot, Polygon, Position } from "./classes";
export { colorCache, config, seed, type Configuration } from "./configuration";
export { addField, field, listFields, noField, refreshField } from "./field-calls";
export {
  arc,
  beginShape,
  beginStroke,
  circle,
  endShape,
  endStroke,
  flowLine,
  hatchArray,
  line,
  plot,
  point,
  point as tip,
  polygon,
  rect,
  segment,
  spline,
  vertex,
} from "./shape-calls";
export {
  bleed,
  clip,
  erase,
  fill,
  fillAnimatedMode,
  fillTexture,
  gravity,
  hatch,
  noClip,
  noErase,
  noFill,
  noGravity,
  noHatch,
  noStroke,
  pick,
  pop,
  push,
  rotate,
  scale,
  set,
  setHatch,
  stroke,
  strokeWeight,
} from "./style-calls";
