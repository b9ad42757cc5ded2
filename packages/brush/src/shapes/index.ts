export type { FillRule } from "../marks/types";
export { crossHatch, stipple, type CrossHatchOptions, type StippleOptions } from "./patterns";
export { path, shape, text, type PathOptions, type ShapeOptions } from "./shapes";
