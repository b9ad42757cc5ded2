export type { PlotFills } from "./pens";
export { saveSVG, toSVG, type PlotOptions, type PlotResult } from "./svg";
