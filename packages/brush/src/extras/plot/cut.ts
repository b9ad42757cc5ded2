// A pen cannot be masked or rubbed out, so clips and erasers are applied to the lines themselves.
import { clamp, lengthOf, lerp, wrap } from "../../engine/geometry/numbers";
import { forEachEdge } from "../../engine/geometry/rings";
import type { Bounds } from "../../engine/geometry/bounds";
import type { Area, Ring } from "../../engine/marks/types";
import { boundsOfEntry, HARDEST_RUB, type Rub } from "../replay/entries";

/** A line for the pen, as x, y, x, y, … */
export type Line = number[];

/** Shares of a segment, from 0 to 1. */
type Stretch = [from: number, to: number];

/** Keeps the stretches of each segment that `select` gives, and joins those that meet. */
function keep(
  line: Line,
  select: (x: number, y: number, toX: number, toY: number) => Stretch[],
): Line[] {
  const pieces: Line[] = [];
  let isJoined = false;
  for (let index = 2; index < line.length; index += 2) {
    const [x, y, toX, toY] = line.slice(index - 2, index + 2);
    const stretches = select(x, y, toX, toY);
    for (const [from, to] of stretches) {
      if (!isJoined || from > 0) pieces.push([lerp(x, toX, from), lerp(y, toY, from)]);
      pieces[pieces.length - 1].push(lerp(x, toX, to), lerp(y, toY, to));
    }
    isJoined = stretches.at(-1)?.[1] === 1;
  }
  return pieces;
}

/** The parts of a line inside a convex ring (Cyrus and Beck, 1978). */
export function clipLine(line: Line, ring: Ring): Line[] {
  let area = 0;
  forEachEdge([ring], (x, y, toX, toY) => (area += x * toY - toX * y));
  if (area === 0) return [];
  return keep(line, (x, y, toX, toY) => {
    let [from, to] = [0, 1];
    forEachEdge([ring], (edgeX, edgeY, nextX, nextY) => {
      const depthOf = (pointX: number, pointY: number): number =>
        Math.sign(area) * ((nextX - edgeX) * (pointY - edgeY) - (nextY - edgeY) * (pointX - edgeX));
      const [start, end] = [depthOf(x, y), depthOf(toX, toY)];
      if (start < 0 && end < 0) to = -1;
      else if (start < 0) from = Math.max(from, start / (start - end));
      else if (end < 0) to = Math.min(to, start / (start - end));
    });
    return from < to ? [[from, to]] : [];
  });
}

function isInside({ rings, rule }: Area, x: number, y: number): boolean {
  let winding = 0;
  forEachEdge(rings, (fromX, fromY, toX, toY) => {
    if (fromY <= y === toY <= y) return;
    if (lerp(fromX, toX, (y - fromY) / (toY - fromY)) > x) winding += Math.sign(toY - fromY);
  });
  return rule === "evenodd" ? winding % 2 !== 0 : winding !== 0;
}

/** The parts of a line that are inside an area of any shape, or else those outside it. */
export function cutLine(line: Line, area: Area, bounds: Bounds, keepsInside: boolean): Line[] {
  return keep(line, (x, y, toX, toY) => {
    if (misses(bounds, x, y, toX, toY)) return keepsInside ? [] : [[0, 1]];
    const cuts = [0, 1];
    forEachEdge(area.rings, (edgeX, edgeY, nextX, nextY) => {
      const cross = (toX - x) * (nextY - edgeY) - (toY - y) * (nextX - edgeX);
      const share = ((edgeX - x) * (nextY - edgeY) - (edgeY - y) * (nextX - edgeX)) / cross;
      const along = ((edgeX - x) * (toY - y) - (edgeY - y) * (toX - x)) / cross;
      if (share > 0 && share < 1 && along >= 0 && along <= 1) cuts.push(share);
    });
    cuts.sort((first, second) => first - second);
    const stretches: Stretch[] = [];
    cuts.slice(1).forEach((to, index) => {
      const middle = (cuts[index] + to) / 2;
      if (isInside(area, lerp(x, toX, middle), lerp(y, toY, middle)) === keepsInside)
        extend(stretches, cuts[index], to);
    });
    return stretches;
  });
}

/** A line's dashes. `pattern` has the lengths of a dash, a gap, and so on. */
export function dashLine(line: Line, pattern: readonly number[], offset: number): Line[] {
  const period = pattern.reduce((sum, length) => sum + length, 0);
  // No pen could show finer dashes than these.
  if (!(period > 0.05)) return [line];
  let [index, left] = [0, pattern[0] - wrap(offset, period)];
  return keep(line, (x, y, toX, toY) => {
    const length = Math.min(lengthOf(toX - x, toY - y), 1e5);
    const stretches: Stretch[] = [];
    for (let passed = 0; passed < length;) {
      while (left < 0) left += pattern[++index % pattern.length];
      const end = Math.min(length, passed + left);
      if (index % 2 === 0) stretches.push([passed / length, end / length]);
      left = end < length ? pattern[++index % pattern.length] : Math.max(0, left - (end - passed));
      passed = end;
    }
    return stretches;
  });
}

function misses(
  { left, top, right, bottom }: Bounds,
  x: number,
  y: number,
  toX: number,
  toY: number,
): boolean {
  const missesAcross = Math.max(x, toX) < left || Math.min(x, toX) > right;
  return missesAcross || Math.max(y, toY) < top || Math.min(y, toY) > bottom;
}

function extend(stretches: Stretch[], from: number, to: number): void {
  const last = stretches.at(-1);
  if (last?.[1] === from) last[1] = to;
  else stretches.push([from, to]);
}

function isErased({ path, size }: Rub, x: number, y: number): boolean {
  for (let index = 3; index < path.length; index += 3) {
    const [runX, runY] = [path[index] - path[index - 3], path[index + 1] - path[index - 2]];
    const [offX, offY] = [x - path[index - 3], y - path[index - 2]];
    const share = clamp((offX * runX + offY * runY) / (runX * runX + runY * runY) || 0, 0, 1);
    // The eraser's soft edge has done half its work at about this share of its width.
    const radius =
      0.42 * size * Math.min(HARDEST_RUB, lerp(path[index - 1], path[index + 2], share));
    if (lengthOf(offX - share * runX, offY - share * runY) < radius) return true;
  }
  return false;
}

/** The parts of a line, which must lie on the sheet, that an eraser has not passed over. */
export function eraseLine(line: Line, rub: Rub): Line[] {
  const bounds = boundsOfEntry(rub);
  return keep(line, (x, y, toX, toY) => {
    if (misses(bounds, x, y, toX, toY)) return [[0, 1]];
    const samples = Math.ceil(lengthOf(toX - x, toY - y) / Math.max(0.25, rub.size / 32)) || 1;
    const stretches: Stretch[] = [];
    for (let sample = 0; sample < samples; sample++) {
      const middle = (sample + 0.5) / samples;
      if (isErased(rub, lerp(x, toX, middle), lerp(y, toY, middle))) continue;
      extend(stretches, sample / samples, (sample + 1) / samples);
    }
    return stretches;
  });
}
