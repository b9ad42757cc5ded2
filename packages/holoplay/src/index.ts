export type { Hologram, HologramStats } from "./api";
export {
  cast,
  focalDistance,
  hologram,
  lensOf,
  loadCalibration,
  offAxisView,
  parallax,
  parseCalibration,
  parseQuiltFileName,
  placeLayer,
  presets,
  quiltFileName,
  subpixelPhase,
  subpixelViews,
  tileOf,
  viewAngle,
} from "./common";
export type { Calibration, CalibrationSource } from "./optics/calibration";
export type { Device } from "./devices/device";
export type { Preset, PresetName } from "./devices/presets";
export type { Engine } from "./engines/choice";
export type { LayerOptics, LayerPlacement } from "./optics/layers";
export type { PreviewMode } from "./optics/previews";
export type { OffAxisView, ViewOptions } from "./optics/projection";
export type { QuiltLayout, QuiltSettings, Tile } from "./optics/quilt";
export type { Lens } from "./optics/subpixels";
export type { HologramOptions, SketchOptions } from "./options";
export type { Meta, WebglMeta } from "./p5/meta";
export {
  sketchP2d,
  sketchP2d as p2dSketch,
  sketchWebgl,
  sketchWebgl as webglSketch,
} from "./p5/module-sketches";
export { registerHoloplay } from "./p5/register";
export type { AddLayer, P2dSketch } from "./p5/sketch-p2d";
export type { WebglSketch } from "./p5/sketch-webgl";
export type { CastOptions } from "./service/bridge";
