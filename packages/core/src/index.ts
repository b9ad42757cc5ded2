export { DEGREES, RADIANS, fromRadians, toDegrees, toRadians, type AngleMode } from "./angles";
export { download } from "./download";
export {
  describeValue,
  didYouMean,
  fail,
  requireName,
  requireNumber,
  type NumberLimits,
} from "./errors";
export {
  attachAddon,
  globalP5,
  globalSketch,
  registerAddon,
  type Addon,
  type Hooks,
  type Observer,
} from "./glue/addon";
export { cameraOf, matricesOf, projectionOf, surfaceOf } from "./glue/camera";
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
  colorToRgba,
  holdPreload,
  isGlobalMode,
  sketchOf,
  withoutChecks,
} from "./glue/sketch";
export { createNoise2D, createNoise3D, type Noise2D, type Noise3D } from "./noise";
export { createRandom, type Random } from "./random";
export type { Affine, DrawingTarget, P5Class, Rgba, Seed, Sketch } from "./types";
