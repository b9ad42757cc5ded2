/// <reference types="node" />
import { nodeHost } from "./hosts/node/host";
import { enterStandalone } from "./hosts/standalone/host";

export { DEGREES, RADIANS } from "@p5-atelier/core";
export * from "./api/index";
export { erase, smudge, startStroke } from "./live";
export type { LiveOptions, LiveStroke, RubOptions, Tool } from "./live";
export * from "./paint";
export * from "./paper";
export { toSVG, type PlotFills, type PlotOptions, type PlotResult } from "./plot";
export { streamPNG, toPNG, type Length, type PageOptions, type PrintOptions } from "./print";
export * from "./record";
export { crossHatch, path, shape, stipple } from "./shapes";
export type {
  CrossHatchOptions,
  FillRule,
  PathOptions,
  ShapeOptions,
  StippleOptions,
} from "./shapes";
export { clear } from "./hosts/standalone/canvas";
export { Color } from "./hosts/standalone/color";
export { add } from "./hosts/standalone/functions";
export { noise, random } from "./hosts/standalone/random";
export type { TipSurface } from "./hosts/standalone/tip-surface";
export {
  angleMode,
  getAngleMode,
  pop,
  push,
  rotate,
  scale,
  translate,
} from "./hosts/standalone/transforms";
export { createCanvas, type Picture } from "./hosts/node/canvas";
export { savePNG, saveSVG } from "./extras/node-files";

enterStandalone(nodeHost);
