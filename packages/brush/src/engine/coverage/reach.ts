import type { StrokeMark } from "../marks/types";
import { NORMAL_LIMIT } from "./chance";
import { peakPressure } from "./pressure";
import { pathLength } from "./walk";

/** Brushes divide by pressure, so they treat anything lighter as this. */
export const LIGHTEST_PRESSURE = 0.2;

/** About half a minute of pixel updates. No single call that is meant comes near it. */
export const MOST_WORK = 2e10;

/** How large a stroke's dabs get and how far from its centre line its ink can land. */
export interface Reach {
  diameter: number;
  distance: number;
}

/** Upper limits, in sheet units. */
export function reachOf({ brush, weight, scale, path }: StrokeMark): Reach {
  let pressure = 0;
  for (let index = 2; index < path.length; index += 3) pressure = Math.max(pressure, path[index]);
  pressure *= peakPressure(brush.pressure);

  let diameter = brush.weight * weight * pressure;
  let spread = 1.5;
  if (brush.type === "spray") {
    diameter = brush.weight;
    spread = pressure + NORMAL_LIMIT / 3;
  } else if (brush.type === "default") {
    diameter *= 1.15 * pressure;
    const fuzz = (Math.abs(1 - brush.sharpness) * NORMAL_LIMIT) / LIGHTEST_PRESSURE;
    spread = 1.05 * (brush.sharpness + fuzz);
  }
  return {
    diameter: diameter * scale,
    distance: (0.75 * diameter + brush.scatter * weight * spread) * scale,
  };
}

/** Roughly how many pixel updates a stroke takes on a canvas of this size in sheet units. */
export function workOf(mark: StrokeMark, width: number, height: number, density: number): number {
  const { brush, path } = mark;
  const { diameter, distance } = reachOf(mark);
  const visible = pathLength(path, width + height + 4 * distance);
  // Markers merge dabs that lie close together.
  const spacing = Math.max(brush.spacing * mark.scale, brush.type === "marker" ? diameter / 32 : 0);
  const dabs = (visible / spacing) * (brush.type === "spray" ? 2 * brush.grain : 1);
  return dabs * (100 + Math.min(diameter ** 2, width * height) * density ** 2);
}
