import { template } from "./api/state";
import { createPaintKit } from "./extras/paint/kit";

export type { PaintParameters } from "./api/brushes/parameters";
export { fillGradient, fillStrength } from "./extras/paint/fills";
export { light, noSecondColor, secondColor, type LightOptions } from "./extras/paint/style";
export { paintImage, type PaintImageOptions } from "./extras/portrayal/paint-image";
export type { PictureSource } from "./extras/portrayal/picture";
export { dry } from "./extras/paper/paper";

template.useKit(createPaintKit());
