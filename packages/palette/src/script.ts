import { Palette } from "./palette";
import { registerWithGlobalP5 } from "./sketch/addon";
import { Swatch } from "./swatch";

if (!registerWithGlobalP5()) {
  console.warn("p5-atelier palette: p5 was not found. Put its script tag before this one.");
  Object.assign(globalThis, { Palette, Swatch });
}
