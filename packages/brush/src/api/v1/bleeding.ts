// How 1.x's fills lose their shape: each side bows out, or in, in proportion to its own length.
// So a square swells far more than a circle does. The method is midpoint displacement.
import type { Random } from "@p5-atelier/core";
import { forEachEdge, perimeterOf } from "../../engine/geometry/rings";
import { lerp } from "../../engine/geometry/numbers";
import type { Ring } from "../../engine/marks/types";

const HALVINGS = 5;
/** A side that would bow less than this, in sheet units, stays straight. */
const LEAST_BOW = 0.4;
/** The furthest that a side bows, as a share of its length. */
const MOST_BOW = 0.45;

/** Positive if the ring runs clockwise on the screen. */
function twiceArea(ring: Ring): number {
  let sum = 0;
  forEachEdge([ring], (x1, y1, x2, y2) => (sum += x1 * y2 - x2 * y1));
  return sum;
}

/** The outline after bleeding. A `bleed` below 0 goes inwards. */
export function swell(ring: Ring, bleed: number, random: Random): number[] {
  const share = Math.min(MOST_BOW, Math.abs(bleed)) * (bleed < 0 ? -0.8 : 0.95);
  const area = twiceArea(ring);
  const bow = share * Math.sign(area);
  // The long sides of a thin shape must not meet in its middle.
  const highest = bleed < 0 ? (0.28 * Math.abs(area)) / perimeterOf([ring]) : Infinity;
  const swollen: number[] = [];
  const halve = (x1: number, y1: number, x2: number, y2: number, depth: number): void => {
    const [across, down] = [x2 - x1, y2 - y1];
    const bowed = Math.abs(bow) * Math.hypot(across, down);
    if (depth === HALVINGS || bowed < LEAST_BOW) {
      swollen.push(x1, y1);
      return;
    }
    const along = random.uniform(0.4, 0.6);
    const height = bow * Math.min(1, highest / 2 ** depth / bowed) * random.uniform(0.4, 1.6);
    const x = x1 + along * across + height * down;
    const y = y1 + along * down - height * across;
    halve(x1, y1, x, y, depth + 1);
    halve(x, y, x2, y2, depth + 1);
  };
  forEachEdge([ring], (x1, y1, x2, y2) => halve(x1, y1, x2, y2, 0));
  return swollen;
}

/**
 * A curved outline as the polygon that 1.x fills: the more it bleeds, the fewer corners each of
 * its `segments` has. They are given by their lengths.
 */
export function coarsen(ring: Ring, segments: readonly number[], bleed: number): Ring {
  const total = segments.reduce((sum, length) => sum + length, 0);
  if (bleed < 0.02 || !(total > 0)) return ring;
  const perSegment = Math.max(1, Math.round(1 / (0.04 + 1.6 * bleed)));
  const gap = Math.hypot(ring[0] - ring.at(-2)!, ring[1] - ring.at(-1)!);
  const stretch = (perimeterOf([ring]) - gap) / total;
  let start = 0;
  const stops = segments.flatMap((length) => {
    start += length;
    return Array.from(
      { length: length > 0 ? perSegment : 0 },
      (_, index) => stretch * (start - length * (1 - index / perSegment)),
    );
  });

  const corners: number[] = [];
  let walked = 0;
  forEachEdge([ring], (x1, y1, x2, y2) => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    while (stops[corners.length / 2] < walked + length) {
      const share = (stops[corners.length / 2] - walked) / length;
      corners.push(lerp(x1, x2, share), lerp(y1, y2, share));
    }
    walked += length;
  });
  corners.push(ring.at(-2)!, ring.at(-1)!);
  return corners.length < 8 ? ring : corners;
}
