import type { Rgba } from "@p5-atelier/core";
import type { Ruling } from "../engine/geometry/hatching";
import type { Shading } from "../engine/geometry/massing";
import type { Area, Light, Mark, Ring, SecondColor } from "../engine/marks/types";
import type { DrawingCall } from "./drawing-call";

/** A brush by name, with a colour and weight. */
export interface Pen {
  readonly name: string;
  readonly color: Rgba;
  readonly weight: number;
}

/** Hatches an area with something other than parallel lines. */
export type Pattern = (call: DrawingCall, area: Area, pen: Pen) => Mark[];

export interface MassStyle extends Omit<Shading, "gap"> {
  readonly pen: Pen;
  readonly outline: boolean;
}

/** How watercolour behaves, whatever its colour. */
export interface Water {
  readonly bleed: number;
  readonly inward: boolean;
  /** Degrees, anticlockwise. Undefined picks one for each shape. */
  readonly angle?: number;
  readonly texture: number;
  readonly border: number;
  readonly scatter: boolean;
  /** Default 1. */
  readonly strength?: number;
}

/** A change of colour across each shape. */
export interface Grading {
  readonly colors: readonly Rgba[];
  /** Degrees, anticlockwise. Undefined is outwards from the middle. */
  readonly angle?: number;
  /** The fill and wash that it was set for. */
  readonly owners: readonly (Rgba | undefined)[];
}

/** Everything that `push` saves. It is never changed in place, so saving it costs nothing. */
export interface Style {
  readonly pen: Pen;
  /** Undefined until a sketch says either way. */
  readonly stroking?: boolean;
  /** Its alpha is the opacity. Undefined is off, here and below. */
  readonly fill?: Rgba;
  readonly water: Water;
  readonly wash?: Rgba;
  readonly hatch?: Ruling & { readonly pattern?: Pattern };
  readonly hatchPen?: Pen;
  readonly mass?: MassStyle;
  readonly field?: string;
  /** Multiplies the angles of every field. */
  readonly wiggle: number;
  /** Marks repeat under this name, and change every so many frames. */
  readonly steady?: { readonly name: string; readonly frames: number };
  /** In sheet units. */
  readonly clip?: Ring;
  /** The `paint` entry sets these. */
  readonly grading?: Grading;
  readonly light?: Light;
  readonly second?: SecondColor;
}

export const DEFAULT_STYLE: Style = {
  pen: { name: "HB", color: [0, 0, 0, 1], weight: 1 },
  water: { bleed: 0.07, inward: false, texture: 0.8, border: 0.5, scatter: true },
  wiggle: 1,
};
