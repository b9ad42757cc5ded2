export type { LiveOptions, Tool } from "./extras/live/gesture";
export { paintOn, startStroke, type LiveStroke, type Painter } from "./extras/live/input";
export { erase, smudge, type RubOptions } from "./extras/live/tools";
