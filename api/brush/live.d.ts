import { C as ColorValue, P as PointValue } from "./arguments.part.js";
interface RubOptions {
    size?: number;
    strength?: number;
    paper?: ColorValue | null;
}
declare function erase(points: readonly PointValue[], options?: RubOptions): void;
declare function smudge(points: readonly PointValue[], options?: RubOptions): void;
type Tool = "brush" | "eraser" | "smudge";
interface LiveOptions extends RubOptions {
    tool?: Tool;
    smoothing?: number;
    taper?: number;
}
interface LiveStroke {
    add(x: number, y: number, pressure?: number, timeMs?: number, angle?: number): void;
    end(): void;
}
interface Painter {
    options: LiveOptions;
    dispose(): void;
    stop(): void;
}
declare function startStroke(options?: LiveOptions): LiveStroke;
declare function paintOn(canvas: HTMLElement | {
    elt: unknown;
}, options?: LiveOptions): Painter;
export { type LiveOptions, type LiveStroke, type Painter, type RubOptions, type Tool, erase, paintOn, smudge, startStroke };
