export type { FillRule } from "./engine/marks/types";
export {
  crossHatch,
  stipple,
  type CrossHatchOptions,
  type StippleOptions,
} from "./extras/shapes/patterns";
export { path, shape, text, type PathOptions, type ShapeOptions } from "./extras/shapes/shapes";
