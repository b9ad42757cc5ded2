import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";

/** The time constant of full smoothing. */
const SLOWEST_MS = 60;
/** At this speed, in units per millisecond, a mouse's pressure is half-way to its lightest. */
const BRISK = 0.9;
/** Movements shorter than this are the sensor's noise. */
const SMALLEST_MOVE = 0.4;

type Point = [x: number, y: number, pressure: number];

function between(from: Point, to: Point, share: number): Point {
  return [lerp(from[0], to[0], share), lerp(from[1], to[1], share), lerp(from[2], to[2], share)];
}

/** Turns a pointer's samples into a smooth path with pressure. Each sample costs the same. */
export class Hand {
  private raw?: { point: Point; timeMs: number };
  private steadied!: Point;
  /** The last point that steers the curve, and the point that the path has reached. */
  private control!: Point;
  private reached!: Point;

  /** `smoothing` runs from 0 to 1. */
  constructor(private readonly smoothing: number) {}

  /** Returns the points that the path gains. `force` is a stylus's, from 0 to 1. */
  add(x: number, y: number, force?: number, timeMs?: number): Point[] {
    const { raw } = this;
    timeMs ??= (raw?.timeMs ?? 0) + 16;
    const elapsed = clamp(timeMs - (raw?.timeMs ?? 0), 1, 100);
    let pressure = 0.35 + 1.1 * (force ?? 0.6);
    if (raw && force === undefined) {
      const speed = lengthOf(x - raw.point[0], y - raw.point[1]) / elapsed;
      // Speed is noisy, so it always gets some smoothing of its own.
      pressure = lerp(
        raw.point[2],
        lerp(1.25, 0.55, speed / (speed + BRISK)),
        1 - Math.exp(-elapsed / 50),
      );
    }
    const point: Point = [x, y, pressure];
    this.raw = { point, timeMs };
    if (!raw) return [(this.steadied = this.control = this.reached = point)];
    this.steadied = between(
      this.steadied,
      point,
      1 - Math.exp(-elapsed / (SLOWEST_MS * this.smoothing)),
    );
    return this.steer(this.steadied);
  }

  /** Returns the points that take the path to where the pointer last was. */
  finish(): Point[] {
    return this.raw ? [...this.steer(this.raw.point), this.raw.point] : [];
  }

  /** Extends the path by a parabola that ends half-way to `point`, so it has no corners. */
  private steer(point: Point): Point[] {
    const { control, reached } = this;
    const distance = lengthOf(point[0] - control[0], point[1] - control[1]);
    if (distance < SMALLEST_MOVE) return [];
    const end = between(control, point, 0.5);
    this.control = point;
    this.reached = end;
    const count = clamp(Math.ceil(lengthOf(end[0] - reached[0], end[1] - reached[1]) / 3), 1, 16);
    return Array.from({ length: count }, (_, index) => {
      const share = (index + 1) / count;
      return between(between(reached, control, share), between(control, end, share), share);
    });
  }
}
