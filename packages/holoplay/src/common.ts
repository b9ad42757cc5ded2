// What the modules and the script bundle both export.
export { loadCalibration, parseCalibration } from "./optics/calibration";
export { presets } from "./devices/presets";
export { placeLayer } from "./optics/layers";
export { focalDistance, offAxisView, parallax, viewAngle } from "./optics/projection";
export { parseQuiltFileName, quiltFileName, tileOf } from "./optics/quilt";
export { lensOf, subpixelPhase, subpixelViews } from "./optics/subpixels";
export { hologram } from "./p5/hologram";
export { cast } from "./service/bridge";
