import { describeValue, fail, warnOnce, type Random } from "@p5-atelier/core";
import { isDotted } from "../../engine/coverage/reach";
import { clamp, lerp } from "../../engine/geometry/numbers";
import { PRESSURE_INTERVALS } from "../../engine/kernels/layout";
import type { Brush, PressureProfile } from "../../engine/marks/types";
import { BRUSH_TYPES, TIP_ROTATIONS } from "../brushes/parameters";
import { currentState } from "../state";
import { asNumbers, numberOr } from "./arguments";
import type { Definition, FittedTip } from "./built-in";
import { currentSettings, type Settings } from "./settings";
import { fitTip } from "./tips";

/** What `add` takes. `Surface` is what a custom tip is drawn on. */
export interface BrushParameters<Surface = never> {
  /** `"spray"`, `"marker"`, `"custom"` or `"image"`. Anything else is a pencil. */
  type?: string;
  /** The width of a dot or dab, in canvas units. A custom tip has the size it is drawn at. */
  weight?: number;
  /** How far dabs stray from the line. */
  vibration?: number;
  /** From 0 (fuzzy) to 1 (even), for pencils. */
  definition?: number;
  /** For pencils, higher leaves fewer gaps. For sprays, the dots at each step. */
  quality?: number;
  /** From 0 to 255. */
  opacity?: number;
  /** The distance between dabs. */
  spacing?: number;
  /** Mixes as pigment, at half the opacity. Default: true for markers and tips. */
  blend?: boolean;
  /** A bell's wander and narrowness, or a function of 0 to 1, and the range that it is spread over. */
  pressure?: {
    type?: string;
    curve?: readonly number[] | ((along: number) => number);
    min_max?: readonly number[];
  };
  /** Draws one dab in canvas units, with the ink as its fill. Angles are degrees. */
  tip?: (surface: Surface) => void;
  /** The picture of an `"image"` tip. Dark is ink. */
  image?: { src: string };
  /** `"none"`, `"natural"` or `"random"`. */
  rotate?: string;
}

const WHERE = "brush.add";
/** How far a pressure function shifts along a stroke, as a share of its length. */
const MOST_SHIFT = 0.2;

function readPressure({
  curve,
  min_max: range,
}: BrushParameters["pressure"] = {}): PressureProfile {
  const [from, to] = [0, 1].map((end) => numberOr(range?.[end], 1));
  if (typeof curve !== "function") {
    const bell = [numberOr(curve?.[0], 0.15), numberOr(curve?.[1], 0.2)] as const;
    return { curve: bell, range: [Math.max(0, from), Math.max(0, to)] };
  }
  return Array.from({ length: PRESSURE_INTERVALS + 1 }, (_, index) => {
    const value = clamp(numberOr(curve(index / PRESSURE_INTERVALS), 0), 0, 1);
    return Math.max(0, lerp(from, to, value));
  });
}

/** Early 1.x paints solid specks for a picture that is missing, and published work is made of them. */
function speck(side: number): FittedTip {
  const tip = { size: 8, ink: new Uint8Array(64).fill(255) };
  return { tip, side: side / 2, layers: 1, isSolid: true };
}

function tipFinder(given: BrushParameters, side: number): Definition["findTip"] {
  let found: FittedTip | undefined;
  if (given.type === "custom") {
    // It is drawn when it is first used, since there may be no canvas yet.
    return () => (found ??= given.tip && fitTip(currentState().host, given.tip));
  }
  if (given.type !== "image") return undefined;
  const loading = currentState()
    .host.loadTip(String(given.image?.src))
    .then(
      (tip) => (found = { tip, side, layers: 1 }),
      (error: Error) => {
        console.warn(`${error.message} Until then it paints specks.`);
        found = speck(side);
      },
    );
  currentSettings().loading.push(loading);
  return () => found;
}

/** Adds a brush, or replaces one. It can be called before `setup`. */
export function addBrush(name: string, given: BrushParameters): void {
  if (typeof given !== "object" || given === null) {
    fail(WHERE, `the second argument must be an object of settings; got ${describeValue(given)}.`);
  }
  const amount = (value: unknown, fallback: number): number =>
    Math.min(1e6, Math.abs(numberOr(value, fallback)));
  const type = BRUSH_TYPES.find((each) => each === given.type) ?? "default";
  const blends = given.blend ?? !isDotted({ type });
  const brush: Brush = {
    name: String(name),
    type,
    weight: amount(given.weight, 1),
    scatter: amount(given.vibration, 0),
    sharpness: amount(given.definition, 1),
    grain: amount(given.quality, 8),
    opacity: amount(given.opacity, 150),
    spacing: amount(given.spacing, 0) || 0.1,
    pressure: readPressure(given.pressure ?? undefined),
    noise: 0,
    rotate: TIP_ROTATIONS.find((each) => each === given.rotate) ?? "none",
    markerTip: Boolean(blends),
    dialect: 1,
  };
  const shifts = typeof given.pressure?.curve === "function";
  const findTip = tipFinder(given, brush.weight);
  currentSettings().brushes.set(brush.name, { brush, blends, shifts, findTip });
}

/** The names of all brushes, built-in and added. */
export function box(): string[] {
  return currentSettings().brushes.names();
}

/** Multiplies the size of the built-in brushes, on top of what suits them to the canvas. */
export function scaleBrushes(factor: number): void {
  const [size] = asNumbers("brush.scaleBrushes", [factor]) ?? [];
  if (!(size > 0)) return;
  const settings = currentSettings();
  settings.brushScale *= size;
  settings.tipScale = size;
}

function shifted(values: readonly number[], random: Random): number[] {
  const shift = Math.round(random.uniform(-MOST_SHIFT, MOST_SHIFT) * PRESSURE_INTERVALS);
  return values.map((_, index) => values[clamp(index + shift, 0, PRESSURE_INTERVALS)]);
}

/** 1.x mixes at half the opacity, and each dab loses about a level to rounding. */
function mixingOpacity(opacity: number, weight: number): number {
  return Math.max(0, 0.46 * opacity - 0.8 * weight);
}

/** The engine's brush for one stroke. Undefined if its tip is not there yet. */
export function brushFor(
  { brush, blends, isBuiltIn, shifts, findTip }: Definition,
  settings: Settings,
  canvasScale: number,
  weight: number,
  random: Random,
): Brush | undefined {
  const fitted = findTip?.();
  if (findTip && !fitted) {
    warnOnce(
      "brush",
      `${describeValue(brush.name)} has no tip yet. For an image, call brush.preload() in preload.`,
    );
    return undefined;
  }
  const scale = isBuiltIn ? canvasScale * settings.brushScale : 1;
  const tipScale = isBuiltIn ? (settings.tipScale ?? canvasScale) : 1;
  const opacity = blends ? mixingOpacity(brush.opacity, weight) : brush.opacity;
  return {
    ...brush,
    weight: fitted ? fitted.side * tipScale : brush.weight * scale,
    scatter: brush.scatter * scale,
    spacing: brush.spacing * scale,
    opacity: fitted?.isSolid ? 255 * weight : opacity * (fitted?.layers ?? 1),
    pressure: shifts ? shifted(brush.pressure as number[], random) : brush.pressure,
    tip: fitted?.tip,
  };
}
