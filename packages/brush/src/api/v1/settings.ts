// What a sketch has set through the 1.x calls. p5's own `push` and `pop` do not touch any of it.
import type { Random, Rgba } from "@p5-atelier/core";
import type { Knot } from "../../engine/geometry/curves";
import type { Field, FieldRecipe } from "../fields/field";
import type { HatchOptions } from "../hatch-style";
import type { Plot } from "../plot";
import { Registry } from "../registry";
import { currentState, template, type SketchState } from "../state";
import type { Pen } from "../style";
import { builtInBrushes, type Definition } from "./built-in";
import { builtInFields } from "./fields";

/** What the one slot of `brush.push` holds. It is never changed in place. */
export interface Style {
  readonly pen: Pen;
  /** Whether shapes have outlines. Lines are drawn either way. */
  readonly stroking: boolean;
  /** x1, y1, x2, y2, in the sketch's coordinates. */
  readonly clip?: readonly number[];
  /** The angle is read when a shape is drawn, in the angle mode of that moment. */
  readonly hatch?: { distance: number; angle: number; options: HatchOptions };
  readonly hatchPen?: Pen;
  readonly filling: boolean;
  readonly fillColor: Rgba;
  /** From 0 to 255, although nothing changes above 155. */
  readonly opacity: number;
  readonly bleed: number;
  readonly texture: number;
  readonly border: number;
  /** The field that was last chosen, which `noField` does not forget. */
  readonly field?: string;
  readonly isFieldOn: boolean;
  /** Radians. */
  readonly rotation: number;
}

const FIRST_STYLE: Style = {
  pen: { name: "HB", color: [0, 0, 0, 1], weight: 1 },
  stroking: true,
  filling: false,
  fillColor: [0, 0.13, 0.52, 1],
  opacity: 80,
  bleed: 0.07,
  texture: 0.4,
  border: 0.4,
  isFieldOn: false,
  rotation: 0,
};

/** The built-in brushes' figures are for a canvas this wide. */
const USUAL_WIDTH = 250;

/** One sketch's settings. They start from those made before any sketch existed. */
export class Settings {
  style: Style = FIRST_STYLE;
  savedStyle?: Style;
  /** The release of p5.brush that the sketch was written for. */
  version: string = "1.1.4";
  bleedsOutwards: boolean = false;
  /** The product of the `scale` calls. */
  zoom: number = 1;
  /** The product of the `scaleBrushes` calls. */
  brushScale: number = 1;
  /** The last of them, which alone sizes the tip of marker2. */
  tipScale?: number;
  eraser?: Rgba;
  gravity?: readonly number[];
  mixesEachMark: boolean = false;
  /** Set once `seed` or `config` has taken over from p5's `randomSeed`. */
  random?: Random;
  shape?: { curvature: number; knots: Knot[] };
  stroke?: { plot: Plot; x: number; y: number };
  readonly brushes: Registry<Definition>;
  readonly recipes: Registry<FieldRecipe>;
  readonly fields: Map<string, Field> = new Map();
  /** Image brushes that are on their way. */
  readonly loading: Promise<unknown>[];
  private canvasScale?: number;

  constructor(parent?: Settings) {
    Object.assign(this, parent, { fields: this.fields });
    this.brushes = new Registry("brush", parent?.brushes, parent ? [] : builtInBrushes());
    this.recipes = new Registry("field", parent?.recipes, parent ? [] : builtInFields());
    this.loading = [...(parent?.loading ?? [])];
  }

  restyle(changes: Partial<Style>): void {
    this.style = { ...this.style, ...changes };
  }

  /** What suits the built-in brushes to the canvas. The first width that it is told stays. */
  scaleFor(width: number): number {
    return (this.canvasScale ??= width / USUAL_WIDTH);
  }
}

const byState = new WeakMap<SketchState, Settings>();

/** The settings of the sketch that is drawing. */
export function currentSettings(state: SketchState = currentState()): Settings {
  const settings =
    byState.get(state) ?? new Settings(state === template ? undefined : currentSettings(template));
  byState.set(state, settings);
  return settings;
}
