export { FrameTicker, FrameTicker as default, type TickArguments } from "./frame-ticker";
export type { Signal } from "./signal";
