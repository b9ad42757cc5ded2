export { DEGREES, RADIANS, fromRadians, toDegrees, toRadians, type AngleMode } from "./angles";
export { cssToRgba } from "./css-color";
export { download } from "./download";
export {
  describeValue,
  didYouMean,
  fail,
  requireName,
  unknownName,
  requireNumber,
  warnOnce,
  type NumberLimits,
} from "./errors";
export { isWebGl2, linkProgram, withPlainGlState, type GlContext, type PlainGlState } from "./gl";
export { attachAddon, registerAddon, type Addon, type Observer } from "./glue/addon";
export { globalP5, globalSketch, whenP5 } from "./glue/find-p5";
export { defineGlobals } from "./glue/globals";
export type { Hooks } from "./glue/lifecycle";
export {
  lackOfSupport,
  rendererKindOf,
  requireSupport,
  type RendererKind,
  type Support,
} from "./glue/support";
export { cameraOf, matricesOf, projectionOf, surfaceOf } from "./glue/camera";
export { sharpenFilters, wrapOutlinedText } from "./glue/canvas-2d";
export { supplyOldFields } from "./glue/old-fields";
export {
  applyBlendMode,
  paintsOf,
  webglStyleOf,
  type Light,
  type WebglStyle,
} from "./glue/paint-style";
export { removeGraphics } from "./glue/graphics";
export { beforeCallbacks } from "./glue/callbacks";
export { addHooks } from "./glue/hooks";
export {
  activeFramebufferOf,
  densityOf,
  framebufferOwner,
  planeTransformOf,
  rendererOf,
  type Renderer,
} from "./glue/renderer";
export {
  angleModeOf,
  checksArguments,
  colorToRgba,
  holdPreload,
  isGlobalMode,
  sketchOf,
  targetFrameRateOf,
  withoutChecks,
} from "./glue/sketch";
export {
  convertLength,
  LENGTH_FORMS,
  paperNames,
  paperSizeAdvice,
  parseLength,
  parsePaperSize,
  splitSides,
  type LengthUnit,
  type Measure,
  type PaperSize,
} from "./lengths";
export { createNoise2D, createNoise3D, type Noise2D, type Noise3D } from "./noise";
export { requireOptions, warnOfUnknownOptions, type OptionNames } from "./options";
export { Patches, type Method, type PropertyListeners } from "./patches";
export { createRandom, type Random } from "./random";
export type { Affine, DrawingTarget, P5Class, Rgba, Seed, Sketch } from "./types";
export { createWasmLoader } from "./wasm";
