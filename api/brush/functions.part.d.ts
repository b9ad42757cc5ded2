import { DrawingTarget, P5Class } from "@p5-atelier/core";
import { B as BrushParameters } from "./parameters.part.js";
type TipGraphics = any;
declare function registerBrush(p5: P5Class): void;
declare function load(target?: DrawingTarget | false | null): void;
declare function add(name: string, parameters: BrushParameters<TipGraphics>): Promise<void> | undefined;
export { type TipGraphics as T, add as a, load as l, registerBrush as r };
