type FillRule = "nonzero" | "evenodd";
type BrushType = "default" | "spray" | "marker" | "custom" | "image";
type HeadShape = "round" | "flat" | "filbert" | "fan";
type TipRotation = "none" | "natural" | "random";
export type { BrushType as B, FillRule as F, HeadShape as H, TipRotation as T };
