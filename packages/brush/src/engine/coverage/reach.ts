import { LIGHTEST_PRESSURE } from "../kernels/pencil";
import type { Brush, StrokeMark } from "../marks/types";
import { NORMAL_LIMIT } from "../kernels/chance";
import { peakPressure } from "./pressure";
import { pathLength } from "./walk";

/** About half a minute of pixel updates. No single call that is meant comes near it. */
export const MOST_WORK = 2e10;

/** What a pixel of paint costs, in updates. */
const PAINT_WORK = 10;

/** How large a stroke's dabs get and how far from its centre line its ink can land. */
export interface Reach {
  diameter: number;
  distance: number;
}

/** Whether a brush leaves dots, as pencils and sprays do, rather than wet dabs. */
export function isDotted({ type }: Pick<Brush, "type">): boolean {
  return type === "default" || type === "spray";
}

/** Whether a stroke is a cloud of dots of the 1.x dialect. */
export function hasFineDots({ brush }: StrokeMark): boolean {
  return brush.dialect === 1 && isDotted(brush);
}

/** The distance between a stroke's steps, in sheet units. */
export function spacingOf(mark: StrokeMark): number {
  return (mark.brush.spacing * mark.scale) / (hasFineDots(mark) ? mark.weight : 1);
}

/** Upper limits, in sheet units. */
export function reachOf({ brush, weight, scale, path, laying }: StrokeMark): Reach {
  let pressure = 0;
  for (let index = 2; index < path.length; index += 3) pressure = Math.max(pressure, path[index]);
  pressure *= peakPressure(brush.pressure);

  if (brush.head) {
    const widest = brush.weight * weight * scale * Math.max(1, pressure * pressure);
    return { diameter: widest, distance: 1.25 * widest + 1.5 * (laying?.spread ?? 0) };
  }
  let diameter = brush.weight * weight * pressure;
  let spread = 1.5;
  if (brush.type === "spray") {
    diameter = brush.weight;
    spread = pressure + NORMAL_LIMIT / 3;
  } else if (brush.type === "default") {
    diameter = 1.15 * pressure * (brush.dialect === 1 ? brush.weight : diameter);
    const fuzz = (Math.abs(1 - brush.sharpness) * NORMAL_LIMIT) / LIGHTEST_PRESSURE;
    spread = (brush.dialect === 1 ? 1.1 : 1.05) * (brush.sharpness + fuzz);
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
  if (brush.head) {
    const across = (2 * distance * density + 8) * PAINT_WORK;
    return (visible + 2 * diameter) * density * across;
  }
  // Markers merge dabs that lie close together.
  const spacing = Math.max(spacingOf(mark), brush.type === "marker" ? diameter / 32 : 0);
  const dabs = (visible / spacing) * (brush.type === "spray" ? 2 * brush.grain : 1);
  return dabs * (100 + Math.min(diameter ** 2, width * height) * density ** 2);
}
