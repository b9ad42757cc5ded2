import type { FillRule, Ring } from "../marks/types";
import type { Bounds } from "./bounds";
import { lengthOf } from "./numbers";

export function boundsOf(rings: readonly Ring[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const ring of rings) {
    for (let index = 0; index < ring.length; index += 2) {
      bounds.left = Math.min(bounds.left, ring[index]);
      bounds.right = Math.max(bounds.right, ring[index]);
      bounds.top = Math.min(bounds.top, ring[index + 1]);
      bounds.bottom = Math.max(bounds.bottom, ring[index + 1]);
    }
  }
  return bounds;
}

export function cornersOf({ left, top, right, bottom }: Bounds): Ring {
  return [left, top, right, top, right, bottom, left, bottom];
}

export function forEachEdge(
  rings: readonly Ring[],
  visit: (fromX: number, fromY: number, toX: number, toY: number) => void,
): void {
  for (const ring of rings) {
    for (let index = 0; index < ring.length; index += 2) {
      const next = (index + 2) % ring.length;
      visit(ring[index], ring[index + 1], ring[next], ring[next + 1]);
    }
  }
}

export function perimeterOf(rings: readonly Ring[]): number {
  let perimeter = 0;
  forEachEdge(rings, (fromX, fromY, toX, toY) => (perimeter += lengthOf(toX - fromX, toY - fromY)));
  return perimeter;
}

/** Whether a point is inside a convex ring of either winding. */
export function insideConvex(ring: Ring, x: number, y: number): boolean {
  let sides = 0;
  for (let index = 0, before = ring.length - 2; index < ring.length; before = index, index += 2) {
    const cross =
      (ring[index] - ring[before]) * (y - ring[before + 1]) -
      (ring[index + 1] - ring[before + 1]) * (x - ring[before]);
    sides |= cross > 0 ? 1 : 2;
  }
  // A ring without area fails every test alike, and holds nothing.
  return sides === 1 || (sides === 2 && (ring[0] !== ring[4] || ring[1] !== ring[5]));
}

interface Edge {
  top: number;
  bottom: number;
  xAtTop: number;
  slope: number;
  winding: number;
  x: number;
}

/**
 * Cuts rings with level lines. The returned function takes each line's y, in rising order, and
 * gives the stretches inside as start x, end x, start x, …
 */
export function createSlicer(rings: readonly Ring[], rule: FillRule): (y: number) => number[] {
  const waiting: Edge[] = [];
  forEachEdge(rings, (fromX, fromY, toX, toY) => {
    if (fromY === toY) return;
    const falls = toY > fromY;
    waiting.push({
      top: falls ? fromY : toY,
      bottom: falls ? toY : fromY,
      xAtTop: falls ? fromX : toX,
      slope: (toX - fromX) / (toY - fromY),
      winding: falls ? 1 : -1,
      x: 0,
    });
  });
  waiting.sort((first, second) => second.top - first.top);
  const active: Edge[] = [];
  const insideBits = rule === "evenodd" ? 1 : -1;

  return (y) => {
    while (waiting.length > 0 && waiting[waiting.length - 1].top <= y) active.push(waiting.pop()!);
    // An insertion sort, because the order hardly changes from one line to the next.
    let count = 0;
    for (const edge of active) {
      if (edge.bottom <= y) continue;
      edge.x = edge.xAtTop + (y - edge.top) * edge.slope;
      let place = count++;
      for (; place > 0 && active[place - 1].x > edge.x; place--) active[place] = active[place - 1];
      active[place] = edge;
    }
    if (count < active.length) active.length = count;

    const stretches: number[] = [];
    let winding = 0;
    for (const edge of active) {
      const wasInside = (winding & insideBits) !== 0;
      winding += edge.winding;
      if (wasInside !== ((winding & insideBits) !== 0)) stretches.push(edge.x);
    }
    return stretches;
  };
}

/** The area inside, estimated from slices, so that holes and crossings count correctly. */
export function estimateArea(rings: readonly Ring[], rule: FillRule): number {
  const slices = 48;
  const { top, bottom } = boundsOf(rings);
  const gap = (bottom - top) / slices;
  const slice = createSlicer(rings, rule);
  let area = 0;
  for (let index = 0; index < slices; index++) {
    slice(top + (index + 0.5) * gap).forEach((x, end) => (area += (end % 2 ? x : -x) * gap));
  }
  return area;
}

/** A ring's corners, each as x and y. */
export function pointsOf(ring: Ring): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, index) =>
    ring.slice(2 * index, 2 * index + 2),
  );
}
