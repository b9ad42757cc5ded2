import { H as HeadShape, B as BrushType, T as TipRotation } from "./types.part.js";
declare const PAINT_NAMES: readonly [
    "oil",
    "gouache",
    "ink",
    "watercolour",
    "watercolor",
    "knife"
];
type PressureFunction = (along: number) => number;
interface PressureCurve {
    mode?: string;
    type?: string;
    curve?: readonly number[] | PressureFunction;
    min_max?: readonly number[];
}
interface PaintParameters {
    shape?: HeadShape;
    bristles?: number;
    load?: number;
    wetness?: number;
    pickup?: number;
    thickness?: number;
    angle?: number;
}
interface BrushParameters<Surface = never> extends PaintParameters {
    type?: BrushType | "standard" | (typeof PAINT_NAMES)[number];
    weight?: number;
    scatter?: number;
    sharpness?: number;
    grain?: number;
    opacity?: number;
    spacing?: number;
    pressure?: number | readonly number[] | PressureFunction | PressureCurve;
    tip?: (surface: Surface) => void;
    image?: {
        src: string;
    };
    rotate?: TipRotation;
    markerTip?: boolean;
    noise?: number;
    vibration?: number;
    definition?: number;
    quality?: number;
}
export type { BrushParameters as B, PressureCurve as P, PressureFunction as a, PaintParameters as b };
