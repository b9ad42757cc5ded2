import { describeValue, fail } from "@p5-atelier/core";
import type { ReadonlyNumbers } from "../types";

const WHERE = "VectorArray.sortSegmentsIntoPaths";

interface Junction<Point> {
  point: Point;
  /** Segments that start here, and that end here. They are dropped as they are looked at. */
  leaving: Link<Point>[];
  arriving: Link<Point>[];
  /** How many segments here are in no path yet. */
  unused: number;
}

interface Link<Point> {
  start: Junction<Point>;
  end: Junction<Point>;
  isUsed: boolean;
}

/** One point of a walk, and whether the segment that led to it was followed from start to end. */
interface Step<Point> {
  junction: Junction<Point>;
  isForward: boolean;
}

function isPoint(point: ReadonlyNumbers | undefined): boolean {
  return Number.isFinite(point?.[0]) && Number.isFinite(point?.[1]);
}

function connect<Point extends ReadonlyNumbers>(
  segments: readonly (readonly Point[])[],
): Junction<Point>[] {
  const junctions = new Map<string, Junction<Point>>();
  const junctionAt = (point: Point): Junction<Point> => {
    const key = `${point[0]} ${point[1]} ${point[2] ?? 0}`;
    const junction = junctions.get(key) ?? { point, leaving: [], arriving: [], unused: 0 };
    junctions.set(key, junction);
    return junction;
  };
  segments.forEach((segment, index) => {
    if (!isPoint(segment?.[0]) || !isPoint(segment[1])) {
      fail(WHERE, `segment ${index} must be two points; got ${describeValue(segment)}.`);
    }
    const link = { start: junctionAt(segment[0]), end: junctionAt(segment[1]), isUsed: false };
    if (link.start === link.end) return;
    link.start.leaving.push(link);
    link.end.arriving.push(link);
    link.start.unused++;
    link.end.unused++;
  });
  return [...junctions.values()];
}

/** Uses up one segment at `from`, in its own direction if possible. */
function advance<Point>(from: Junction<Point>): Step<Point> {
  let link: Link<Point>;
  do link = (from.leaving.pop() ?? from.arriving.pop())!;
  while (link.isUsed);
  link.isUsed = true;
  link.start.unused--;
  link.end.unused--;
  const isForward = link.start === from;
  return { junction: isForward ? link.end : link.start, isForward };
}

/** The points of a walk, in the direction that most of its segments have. */
function toPath<Point>(steps: Step<Point>[]): Point[] {
  const points = steps.map(({ junction }) => junction.point);
  const forward = steps.slice(1).filter(({ isForward }) => isForward).length;
  return forward * 2 < steps.length - 1 ? points.reverse() : points;
}

/** Walks from `start` until it is stuck, setting a loop aside whenever it meets its own trail. */
function walk<Point>(start: Junction<Point>, paths: Point[][]): void {
  const trail: Step<Point>[] = [{ junction: start, isForward: true }];
  const places = new Map([[start, 0]]);
  for (let here = start; here.unused > 0;) {
    const step = advance(here);
    here = step.junction;
    const place = places.get(here);
    if (place === undefined) {
      places.set(here, trail.push(step) - 1);
    } else {
      const loop = trail.splice(place + 1);
      for (const { junction } of loop) places.delete(junction);
      paths.push(toPath([trail[place], ...loop, step]));
    }
  }
  if (trail.length > 1) paths.push(toPath(trail));
}

/**
 * Joins `[start, end]` segments, given in any order and direction, into paths of the same point
 * arrays. Ends meet when their coordinates are equal. A loop ends with its first point. Segments
 * of no length are left out.
 *
 * @group Triangles and paths
 */
export function sortSegmentsIntoPaths<Point extends ReadonlyNumbers>(
  segments: readonly (readonly Point[])[],
): Point[][] {
  if (typeof segments?.forEach !== "function") {
    fail(WHERE, `expected a list of [start, end] pairs; got ${describeValue(segments)}.`);
  }
  const junctions = connect(segments);
  const paths: Point[][] = [];
  // Open paths go first, from their ends, or a walk from the middle would cut one in two.
  for (const junction of junctions) if (junction.unused % 2 === 1) walk(junction, paths);
  for (const junction of junctions) if (junction.unused > 0) walk(junction, paths);
  return paths;
}
