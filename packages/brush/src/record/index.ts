export { loadDrawing, record, type Drawing, type RecordOptions } from "./drawing";
export type { DrawingJSON } from "./format";
export { play, replay, type Playback, type ReplayOptions } from "./replay";
