/// <reference types="node" />
import { install } from "./install";

export { DEGREES, RADIANS } from "@p5-atelier/core";
export * from "../api";
export { erase, smudge, startStroke } from "../live";
export type { LiveOptions, LiveStroke, RubOptions, Tool } from "../live";
export * from "../paper";
export { toSVG, type PlotFills, type PlotOptions, type PlotResult } from "../plot";
export { streamPNG, toPNG, type Length, type PageOptions, type PrintOptions } from "../print";
export * from "../record";
export { crossHatch, path, shape, stipple } from "../shapes";
export type {
  CrossHatchOptions,
  FillRule,
  PathOptions,
  ShapeOptions,
  StippleOptions,
} from "../shapes";
export { clear } from "../standalone/canvas";
export { Color } from "../standalone/color";
export { add } from "../standalone/functions";
export { noise, random } from "../standalone/random";
export type { TipSurface } from "../standalone/tip-surface";
export {
  angleMode,
  getAngleMode,
  pop,
  push,
  rotate,
  scale,
  translate,
} from "../standalone/transforms";
export { createCanvas, type Picture } from "./canvas";
export { savePNG, saveSVG } from "./files";

install();
