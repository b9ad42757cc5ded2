import { registerWithGlobalP5 } from "./sketch/addon";

export { registerPalette } from "./sketch/addon";
export type { PaletteMethods, PendingPalette, SketchPalette } from "./sketch/api";
export * from "./standalone";
export type { ColormindOptions } from "./web/colormind";
export type { ColourLoversOptions } from "./web/colour-lovers";

registerWithGlobalP5();
