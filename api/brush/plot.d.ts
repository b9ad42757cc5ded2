import { P as PageOptions, L as Length } from "./page.part.js";
import { D as Drawing } from "./drawing.part.js";
import "./arguments.part.js";
type PlotFills = "outline" | "hatch" | "none";
interface PlotOptions extends PageOptions {
    fills?: PlotFills;
    penWidth?: Length;
    tolerance?: Length;
    reorder?: boolean;
}
interface PlotResult {
    svg: string;
    pens: string[];
    lines: number;
    drawnMm: number;
    travelMm: number;
    unorderedTravelMm: number;
}
declare function toSVG(drawing: Drawing, options?: PlotOptions): PlotResult;
declare function saveSVG(drawing: Drawing, fileName?: string, options?: PlotOptions): PlotResult;
export { type PlotFills, type PlotOptions, type PlotResult, saveSVG, toSVG };
