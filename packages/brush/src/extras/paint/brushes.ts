import {
  requireName,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
} from "@p5-atelier/core";
import { readAngle } from "../../api/arguments";
import { PAINT_NAMES } from "../../api/brushes/paint-names";
import {
  readPressure,
  type BrushParameters,
  type PaintParameters,
} from "../../api/brushes/parameters";
import { converted } from "../../api/checks/leniency";
import { RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import type { Brush, Head, PaintMedium, PressureProfile } from "../../engine/marks/types";
import { HEAD_LIMITS, HEAD_SHAPES } from "../bristles/limits";

const USUAL_WIDTH = 6;

const HEADS: Record<PaintMedium, Omit<Head, "medium">> = {
  oil: { shape: "filbert", bristles: 24, load: 1, wetness: 0.5, pickup: 0.5, thickness: 1 },
  gouache: { shape: "flat", bristles: 30, load: 1.6, wetness: 0.45, pickup: 0, thickness: 0.12 },
  ink: { shape: "round", bristles: 30, load: 0.8, wetness: 0.5, pickup: 0, thickness: 0 },
  watercolour: { shape: "round", bristles: 20, load: 1.8, wetness: 0.7, pickup: 0.4, thickness: 0 },
  knife: { shape: "flat", bristles: 24, load: 0.8, wetness: 0.5, pickup: 0.7, thickness: 1 },
};

const OWN_SETTINGS: OptionNames<PaintParameters> = {
  shape: true,
  bristles: true,
  load: true,
  wetness: true,
  pickup: true,
  thickness: true,
  angle: true,
};

function createBrush(name: string, head: Head, weight: number, pressure: PressureProfile): Brush {
  return {
    ...{ name, head, weight, pressure, type: "marker", rotate: "none", markerTip: false },
    ...{ scatter: 0, sharpness: 0, grain: 0, opacity: 255, spacing: 1, noise: 0 },
  };
}

function headOf(type: (typeof PAINT_NAMES)[number]): Head {
  const medium = type === "watercolor" ? "watercolour" : type;
  return { medium, ...HEADS[medium] };
}

/** One for each medium. */
export function builtInPaintbrushes(): Brush[] {
  return PAINT_NAMES.map((name) => createBrush(name, headOf(name), USUAL_WIDTH, [1]));
}

/** Reads the settings for `add`, if they name a medium, or have no type and one of a head's. */
export function readPaintbrush(name: string, given: BrushParameters): Brush | undefined {
  const where = "brush.add";
  if (typeof given !== "object" || given === null) return undefined;
  const { shape, angle, type } = given;
  const isMeant =
    HEAD_SHAPES.includes(shape!) || Object.keys(HEAD_LIMITS).some((key) => key in given);
  const medium = PAINT_NAMES.find((known) => known === (type ?? (isMeant && "oil")));
  if (!medium) return undefined;

  warnOfUnknownOptions<object>(where, given, {
    ...OWN_SETTINGS,
    type: true,
    weight: true,
    pressure: true,
  });
  const usual = headOf(medium);
  const read = (key: keyof typeof HEAD_LIMITS): number =>
    requireNumber(where, key, converted(where, key, given[key] ?? usual[key]), HEAD_LIMITS[key]);
  const head: Head = {
    medium: usual.medium,
    shape: requireName(where, "shape", shape ?? usual.shape, HEAD_SHAPES),
    bristles: read("bristles"),
    load: read("load"),
    wetness: read("wetness"),
    pickup: read("pickup"),
    thickness: read("thickness"),
    angle: angle === undefined ? undefined : -readAngle(where, "angle", angle) * RADIANS_PER_DEGREE,
  };
  const weight = requireNumber(
    where,
    "weight",
    converted(where, "weight", given.weight ?? USUAL_WIDTH),
    { above: 0, max: 1e6 },
  );
  return createBrush(name, head, weight, readPressure(given.pressure ?? 1));
}
