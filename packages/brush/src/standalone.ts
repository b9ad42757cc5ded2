import { enterStandalone } from "./hosts/standalone/host";

export { DEGREES, RADIANS } from "@p5-atelier/core";
export * from "./api/index";
export { clear, createCanvas, load, type CanvasOptions } from "./hosts/standalone/canvas";
export { Color } from "./hosts/standalone/color";
export { add, initStandaloneRuntime, instance } from "./hosts/standalone/functions";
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

enterStandalone();
