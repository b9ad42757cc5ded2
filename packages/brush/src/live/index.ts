export type { LiveOptions, Tool } from "./gesture";
export { paintOn, startStroke, type LiveStroke, type Painter } from "./input";
export { erase, smudge, type RubOptions } from "./tools";
