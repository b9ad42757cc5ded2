// Shading as a hand does it: back and forth, in arcs around a wrist that rests outside the shape.
// Hatching in polar coordinates about the wrist gives arcs that end on the outline.
import type { Random } from "@p5-atelier/core";
import type { FillRule, Ring } from "../marks/types";
import { hatchLines } from "./hatching";
import { clamp, FULL_TURN, lengthOf, lerp } from "./numbers";
import { boundsOf, forEachEdge } from "./rings";

/** How to shade a shape. All but `gap` run from 0 to 1. */
export interface Shading {
  readonly gap: number;
  readonly precision: number;
  readonly strength: number;
  readonly gradient: number;
}

/** The gap of each layer, as a multiple of the shading's. */
const LAYER_GAPS = [1.1, 0.95, 0.95];
const BROKEN_SHARE = 0.35;

/** Paths, as x, y, pressure, …, that shade the inside of rings. */
export function massPaths(
  where: string,
  rings: readonly Ring[],
  rule: FillRule,
  { gap, precision, strength, gradient }: Shading,
  random: Random,
): number[][] {
  const { left, top, right, bottom } = boundsOf(rings);
  const size = lengthOf(right - left, bottom - top);
  if (!(size > 0)) return [];
  const bearing = random.uniform(0, FULL_TURN);
  const looseness = 1 - precision;
  const layers = strength > 0.66 ? 3 : strength > 0.33 ? 2 : 1;

  return LAYER_GAPS.slice(0, layers).flatMap((gapShare) => {
    const facing = bearing + random.uniform(-0.3, 0.3);
    const arm = size * random.uniform(0.75, 1.3);
    const wristX = (left + right) / 2 - arm * Math.cos(facing);
    const wristY = (top + bottom) / 2 - arm * Math.sin(facing);

    const unrolled = rings.map((ring) => {
      const points: number[] = [];
      forEachEdge([ring], (fromX, fromY, toX, toY) => {
        const pieces = Math.ceil((24 * lengthOf(toX - fromX, toY - fromY)) / size);
        for (let piece = 0; piece < pieces; piece++) {
          const x = lerp(fromX, toX, piece / pieces) - wristX;
          const y = lerp(fromY, toY, piece / pieces) - wristY;
          const ahead = x * Math.cos(facing) + y * Math.sin(facing);
          const aside = y * Math.cos(facing) - x * Math.sin(facing);
          points.push(arm * Math.atan2(aside, ahead), lengthOf(x, y));
        }
      });
      return points;
    });
    const ruling = {
      gap: gap * gapShare,
      angle: 0,
      jitter: 0.1 + 0.6 * looseness,
      gradient: gradient * clamp((50 * gap) / size, 0.3, 1.6),
      continuous: true,
    };

    /** Rolls part of a line back up, with a slight waver. */
    const arcOf = (line: number[], from: number, to: number): number[] => {
      const pieces = clamp(
        Math.ceil((40 * (to - from) * Math.abs(line[2] - line[0])) / size),
        1,
        40,
      );
      const phase = random.uniform(0, FULL_TURN);
      const waver = 0.012 * size * looseness * random.next();
      const pressure = random.uniform(0.85, 1.12);
      const path: number[] = [];
      for (let piece = 0; piece <= pieces; piece++) {
        const share = lerp(from, to, piece / pieces);
        const angle = facing + lerp(line[0], line[2], share) / arm;
        const reach = lerp(line[1], line[3], share) + waver * Math.sin(phase + 5 * share);
        path.push(wristX + reach * Math.cos(angle), wristY + reach * Math.sin(angle), pressure);
      }
      return path;
    };

    return hatchLines(where, unrolled, rule, ruling, random).flatMap((line) => {
      if (random.next() >= BROKEN_SHARE) return [arcOf(line, 0, 1)];
      const lift = random.uniform(0.25, 0.65);
      return [arcOf(line, 0, lift), arcOf(line, lift + random.uniform(0.03, 0.15), 1)];
    });
  });
}
