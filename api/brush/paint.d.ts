export { b as PaintParameters } from "./parameters.part.js";
import { C as ColorValue } from "./arguments.part.js";
import { Playback } from "./record.js";
export { dry } from "./paper.js";
import "./types.part.js";
import "./drawing.part.js";
declare function fillStrength(amount?: number): void;
declare function fillGradient(colors: Iterable<ColorValue>, angle?: number | "radial"): void;
interface LightOptions {
    strength?: number;
    gloss?: number;
}
declare function light(angle?: number, options?: LightOptions): void;
declare function secondColor(color: ColorValue, place?: "side" | "end"): void;
declare function noSecondColor(): void;
type PictureSource = {
    readonly width: number;
    readonly height: number;
} | {
    readonly elt: unknown;
} | CanvasImageSource;
interface PaintImageOptions {
    brush?: string;
    x?: number;
    y?: number;
    width?: number;
    height?: number;
    sizes?: readonly number[];
    detail?: number;
    gradually?: boolean;
    onProgress?: (share: number) => void;
}
declare function paintImage(image: PictureSource, options?: PaintImageOptions): Playback;
export { type LightOptions, type PaintImageOptions, type PictureSource, fillGradient, fillStrength, light, noSecondColor, paintImage, secondColor };
