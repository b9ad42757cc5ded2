import { D as Drawing } from "./drawing.part.js";
export { a as DrawingJSON, R as RecordOptions, l as loadDrawing, r as record } from "./drawing.part.js";
import "./arguments.part.js";
interface ReplayOptions {
    x?: number;
    y?: number;
    scale?: number;
}
interface Playback {
    readonly progress: number;
    readonly isDone: boolean;
    advance(share: number): void;
}
declare function replay(drawing: Drawing, options?: ReplayOptions): void;
declare function play(drawing: Drawing, options?: ReplayOptions): Playback;
export { Drawing, type Playback, type ReplayOptions, play, replay };
