import { whenP5 } from "@p5-atelier/core";
import { exposeClasses, registerPalette } from "./sketch/addon";

export { registerPalette } from "./sketch/addon";
export type { PaletteMethods, PendingPalette, SketchPalette } from "./sketch/api";
export * from "./standalone";
export type { ColormindOptions } from "./web/colormind";
export type { ColourLoversOptions } from "./web/colour-lovers";

whenP5((p5) => {
  registerPalette(p5);
  exposeClasses();
});
