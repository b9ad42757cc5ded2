export { loadDrawing, record, type Drawing, type RecordOptions } from "./extras/record/drawing";
export type { DrawingJSON } from "./extras/record/format";
export { play, replay, type Playback, type ReplayOptions } from "./extras/record/replay";
