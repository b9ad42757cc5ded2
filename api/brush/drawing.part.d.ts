import { C as ColorValue } from "./arguments.part.js";
declare const FORMAT = "p5-atelier/brush";
interface DrawingJSON {
    format: typeof FORMAT;
    version: number;
    width: number;
    height: number;
}
interface RecordOptions {
    background?: ColorValue | null;
    native?: boolean;
}
declare class Drawing {
    get width(): number;
    get height(): number;
    get length(): number;
    get canRedo(): boolean;
    get isRecording(): boolean;
    get leftOut(): string[];
    stop(): this;
    dispose(): void;
    resume(): this;
    group(draw: () => void): void;
    undo(): boolean;
    redo(): boolean;
    toJSON(): DrawingJSON;
}
declare function record(options?: RecordOptions): Drawing;
declare function loadDrawing(saved: string | object): Drawing;
export { Drawing as D, type RecordOptions as R, type DrawingJSON as a, loadDrawing as l, record as r };
