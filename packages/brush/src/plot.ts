export type { PlotFills } from "./extras/plot/pens";
export { saveSVG, toSVG, type PlotOptions, type PlotResult } from "./extras/plot/svg";
