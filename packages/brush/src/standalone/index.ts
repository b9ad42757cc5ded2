import { enterStandalone } from "./host";

export { DEGREES, RADIANS } from "@p5-atelier/core";
export * from "../api";
export { clear, createCanvas, load, type CanvasOptions } from "./canvas";
export { Color } from "./color";
export { add, initStandaloneRuntime, instance } from "./functions";
export { noise, random } from "./random";
export type { TipSurface } from "./tip-surface";
export { angleMode, getAngleMode, pop, push, rotate, scale, translate } from "./transforms";

enterStandalone();
