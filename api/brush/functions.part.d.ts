import { Sketch, DrawingTarget } from "@p5-atelier/core";
import { B as BrushParameters } from "./stroke-style.part.js";
type TipGraphics = any;
declare function instance(sketch: Sketch): void;
declare function load(target?: DrawingTarget | false | null): void;
declare function add(name: string, parameters: BrushParameters<TipGraphics>): Promise<void> | undefined;
export { type TipGraphics as T, add as a, instance as i, load as l };
