import type { Bounds } from "../../engine/geometry/bounds";
import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";

/** Where a paintbrush is and how it is held, in sheet units. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  /** The unit heading. */
  readonly headingX: number;
  readonly headingY: number;
  readonly pressure: number;
  /** How much of its edge lies across the stroke, and how much along it, each from −1 to 1. */
  readonly across: number;
  readonly along: number;
}

type Point = [x: number, y: number, pressure: number, edgeX: number, edgeY: number];

/** A stroke's width at pressure 1, in sheet units. */
export function widthOf({ brush, weight, scale }: StrokeMark): number {
  return brush.weight * weight * scale;
}

/** Whether a stroke is of water, which does not mix with thick paint. */
export function isWatery({ brush: { head } }: Pick<StrokeMark, "brush">): boolean {
  return head?.medium === "ink" || head?.medium === "watercolour";
}

/** Bristles take this many widths to follow a turn, which rounds corners. */
export const TURNING = 0.45;

/** A stroke's centre line, by distance along it. It runs straight on past both ends. */
export class Spine {
  /** Of the whole stroke. Infinite while it is still being drawn. */
  readonly length: number;
  /** Where the head is last, so far. */
  readonly end: number;
  private readonly distances: number[];
  private readonly turning: number;

  constructor(private readonly mark: StrokeMark) {
    const { path, piece } = mark;
    let passed = piece?.start ?? 0;
    this.distances = [passed];
    for (let index = 3; index < path.length; index += 3) {
      passed += lengthOf(path[index] - path[index - 3], path[index + 1] - path[index - 2]);
      this.distances.push(passed);
    }
    this.length = piece?.whole ?? passed;
    this.end = mark.span?.[1] === Infinity ? passed : this.length;
    this.turning = TURNING * widthOf(mark);
  }

  poseAt(distance: number): Pose {
    const before = this.pointAt(distance - this.turning);
    const [x, y, pressure, edgeX, edgeY] = this.pointAt(distance);
    const after = this.pointAt(distance + this.turning);
    // A stroke that doubles back exactly has no heading at the turn.
    const ahead = after[0] === before[0] && after[1] === before[1] ? [x, y] : after;
    const run = lengthOf(ahead[0] - before[0], ahead[1] - before[1]);
    const headingX = run > 0 ? (ahead[0] - before[0]) / run : 1;
    const headingY = run > 0 ? (ahead[1] - before[1]) / run : 0;
    const edge = lengthOf(edgeX, edgeY);
    return {
      x: (before[0] + 4 * x + after[0]) / 6,
      y: (before[1] + 4 * y + after[1]) / 6,
      headingX,
      headingY,
      pressure: (before[2] + 2 * pressure + after[2]) / 4,
      across: edge > 0 ? (edgeY * headingX - edgeX * headingY) / edge : 1,
      along: edge > 0 ? (edgeX * headingX + edgeY * headingY) / edge : 0,
    };
  }

  /** The stretches of distance, in order, over which the path lies in a rectangle. */
  within({ left, top, right, bottom }: Bounds): [from: number, to: number][] {
    const { distances } = this;
    const { path } = this.mark;
    const stretches: [number, number][] = [];
    for (let point = 1; point < distances.length; point++) {
      let [enter, leave] = [0, 1];
      for (const [axis, low, high] of [
        [0, left, right],
        [1, top, bottom],
      ]) {
        const from = path[3 * point - 3 + axis];
        const run = path[3 * point + axis] - from;
        if (run === 0 && (from < low || from > high)) leave = -1;
        if (run === 0) continue;
        enter = Math.max(enter, ((run > 0 ? low : high) - from) / run);
        leave = Math.min(leave, ((run > 0 ? high : low) - from) / run);
      }
      if (enter > leave) continue;
      const [start, end] = [distances[point - 1], distances[point]];
      const last = stretches.at(-1);
      const to = leave === 1 ? end : lerp(start, end, leave);
      if (enter === 0 && last?.[1] === start) last[1] = to;
      else stretches.push([lerp(start, end, enter), to]);
    }
    return stretches;
  }

  private pointAt(distance: number): Point {
    const [start, end] = [this.distances[0], this.distances[this.distances.length - 1]];
    const held = clamp(distance, start, end);
    const point = this.pointOnPath(held);
    if (held === distance) return point;
    // The last segment alone may be a tremor of the hand.
    const inner = this.pointOnPath(
      clamp(held + (distance < start ? 1 : -1) * this.turning, start, end),
    );
    const share =
      Math.abs(distance - held) / (lengthOf(point[0] - inner[0], point[1] - inner[1]) || 1);
    point[0] += (point[0] - inner[0]) * share;
    point[1] += (point[1] - inner[1]) * share;
    return point;
  }

  private pointOnPath(distance: number): Point {
    const { distances } = this;
    const { path, laying, brush } = this.mark;
    let [low, high] = [0, distances.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (distances[middle] <= distance) low = middle;
      else high = middle;
    }
    const share = (distance - distances[low]) / (distances[high] - distances[low] || 1);
    const angle = laying?.angles?.[share < 0.5 ? low : high] ?? brush.head?.angle;
    return [
      lerp(path[3 * low], path[3 * high], share),
      lerp(path[3 * low + 1], path[3 * high + 1], share),
      lerp(path[3 * low + 2], path[3 * high + 2], share),
      angle === undefined ? 0 : Math.cos(angle),
      angle === undefined ? 0 : Math.sin(angle),
    ];
  }
}
