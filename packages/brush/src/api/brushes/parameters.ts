import {
  describeValue,
  fail,
  requireNumber,
  warnOfUnknownOptions,
  warnOnce,
  type OptionNames,
} from "@p5-atelier/core";
import { clamp, lerp } from "../../engine/geometry/numbers";
import { PRESSURE_INTERVALS } from "../../engine/kernels/layout";
import type {
  Brush,
  BrushType,
  HeadShape,
  PressureProfile,
  TipRotation,
} from "../../engine/marks/types";
import { converted, readChoice, readSetting, withoutSign } from "../checks/leniency";
import type { PAINT_NAMES } from "./paint-names";

/** Pressure from 0 to 1 at a point from 0 (the start of a stroke) to 1 (its end). */
export type PressureFunction = (along: number) => number;

/** The bell that the built-in brushes use, or a function mapped onto a range. */
export interface PressureCurve {
  mode?: string;
  type?: string;
  /** How far the bell's centre wanders and how narrow it is, or a function. */
  curve?: readonly number[] | PressureFunction;
  /** The pressure at a stroke's ends, and in its middle. */
  min_max?: readonly number[];
}

/** The settings of a paintbrush, which needs the `paint` entry. Defaults depend on the `type`. */
export interface PaintParameters {
  /** The cut of its head. */
  shape?: HeadShape;
  /** How many streaks it leaves, from 2 to 400. Wider strokes show more. */
  bristles?: number;
  /** How far its paint lasts, from 0 (nearly dry) to 100. 1 is usual. */
  load?: number;
  /** From 0 (stiff, and skipping over the paper's tooth) to 1 (runny). */
  wetness?: number;
  /** How much wet paint it lifts and drags along, from 0 to 1. */
  pickup?: number;
  /** How high its paint stands, from 0 (flat) to 3. 1 is impasto. */
  thickness?: number;
  /** Holds its edge at this angle, anticlockwise, as a calligrapher does. */
  angle?: number;
}

/** What `add` takes. `Surface` is what a custom tip is drawn on. */
export interface BrushParameters<Surface = never> extends PaintParameters {
  /** Default `"default"`, a pencil. */
  type?: BrushType | "standard" | (typeof PAINT_NAMES)[number];
  /** The width of a dot or dab. Default 1. */
  weight?: number;
  /** How far dabs stray from the line. Default 0. */
  scatter?: number;
  /** From 0 (fuzzy) to 1 (even), for pencils. Default 0.5. */
  sharpness?: number;
  /** For pencils the chance of a dot at each step, and for sprays the dots per step. */
  grain?: number;
  /** Of each dab, from 0 to 255. Default 150. */
  opacity?: number;
  /** The distance between dabs. Default 0.1. */
  spacing?: number;
  /** Evenly spaced values from start to end, a function, or a bell. Default 1. */
  pressure?: number | readonly number[] | PressureFunction | PressureCurve;
  /** Draws a `"custom"` tip in dark tones, in a square from −50 to 50. Angles are radians. */
  tip?: (surface: Surface) => void;
  /** The picture of an `"image"` tip. Dark is ink. */
  image?: { src: string };
  /** How a tip turns. Default `"none"`. */
  rotate?: TipRotation;
  /** Whether ink pools at the ends of a marker's or tip's strokes. Default true. */
  markerTip?: boolean;
  /** How much opacity varies between strokes, from 0 to 1. Default 0.3. */
  noise?: number;
  /** Another name for `scatter`. */
  vibration?: number;
  /** Another name for `sharpness`. */
  definition?: number;
  /** Another name for `grain`. */
  quality?: number;
}

/** p5.brush accepts `blend` too, and its sketches often pass it. */
const SETTINGS: OptionNames<Omit<BrushParameters, keyof PaintParameters> & { blend?: boolean }> = {
  type: true,
  weight: true,
  scatter: true,
  sharpness: true,
  grain: true,
  opacity: true,
  spacing: true,
  pressure: true,
  tip: true,
  image: true,
  rotate: true,
  markerTip: true,
  noise: true,
  vibration: true,
  definition: true,
  quality: true,
  blend: true,
};

export const BRUSH_TYPES: BrushType[] = ["default", "spray", "marker", "custom", "image"];
export const TIP_ROTATIONS: TipRotation[] = ["none", "natural", "random"];

const WHERE = "brush.add";
export const MOST_PRESSURES = 4096;

function readPair(name: string, pair: unknown): [number, number] {
  if (!Array.isArray(pair)) fail(WHERE, `${name} must be two numbers; got ${describeValue(pair)}.`);
  return [readNumber(name, pair[0]), readNumber(name, pair[1])];
}

function readNumber(name: string, value: unknown): number {
  return requireNumber(WHERE, name, converted(WHERE, name, value));
}

function readSize(name: string, value: unknown): number {
  return withoutSign(WHERE, name, readNumber(name, value));
}

export function readPressure(pressure: BrushParameters["pressure"]): PressureProfile {
  if (typeof pressure === "function") return readPressure({ curve: pressure, min_max: [0, 1] });
  if (typeof pressure !== "object") return [readSize("pressure", pressure)];
  if (Array.isArray(pressure)) {
    requireNumber(WHERE, "the number of pressures", pressure.length, {
      min: 1,
      max: MOST_PRESSURES,
    });
    return pressure.map((value) => readSize("pressure", value));
  }
  const { curve = [0.15, 0.2], min_max: ends = [1.1, 0.9] } = pressure as PressureCurve;
  const [from, to] = readPair("pressure.min_max", ends);
  if (from < 0 || to < 0)
    warnOnce(WHERE, "pressure.min_max is below 0, where a brush leaves no ink.");
  if (typeof curve !== "function") {
    return {
      curve: readPair("pressure.curve", curve),
      range: [Math.max(0, from), Math.max(0, to)],
    };
  }
  // Sampled now, so that marks stay plain data.
  return Array.from({ length: PRESSURE_INTERVALS + 1 }, (_, index) => {
    const along = index / PRESSURE_INTERVALS;
    const value = requireNumber(
      WHERE,
      `pressure(${along})`,
      converted(WHERE, "pressure", curve(along)),
    );
    return Math.max(0, lerp(from, to, clamp(value, 0, 1)));
  });
}

/** Checks a brush's parameters and fills in the defaults. The tip, if any, comes later. */
export function readBrush(name: string, given: BrushParameters): Brush {
  if (typeof given !== "object" || given === null) {
    fail(WHERE, `the second argument must be an object of settings; got ${describeValue(given)}.`);
  }
  warnOfUnknownOptions<object>(WHERE, given, SETTINGS);
  const kind = given.type === "standard" ? undefined : given.type;
  const type = readChoice(WHERE, "brush type", kind ?? "default", BRUSH_TYPES, "default");
  if (type === "custom" && typeof given.tip !== "function") {
    fail(WHERE, `a "custom" brush needs a tip function, such as tip: (g) => g.circle(0, 0, 80).`);
  }
  if (type === "image" && !given.image?.src) {
    fail(WHERE, `an "image" brush needs image: { src: "tip.png" }.`);
  }
  const amount = (label: string, value: unknown, fallback: number): number => {
    const size = withoutSign(WHERE, label, readSetting(WHERE, label, value, fallback));
    return requireNumber(WHERE, label, size, { max: 1e6 });
  };
  return {
    name,
    type,
    weight: amount("weight", given.weight, 1),
    scatter: amount("scatter", given.scatter ?? given.vibration, 0),
    sharpness: amount("sharpness", given.sharpness ?? given.definition, 0.5),
    grain: amount("grain", given.grain ?? given.quality, type === "spray" ? 40 : 1),
    opacity: amount("opacity", given.opacity, 150),
    spacing: requireNumber(WHERE, "spacing", converted(WHERE, "spacing", given.spacing ?? 0.1), {
      above: 0,
    }),
    noise: amount("noise", given.noise, 0.3),
    pressure: readPressure(given.pressure ?? 1),
    rotate: readChoice(WHERE, "rotation", given.rotate || "none", TIP_ROTATIONS, "none"),
    markerTip: Boolean(given.markerTip ?? true),
  };
}
