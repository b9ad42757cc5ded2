import type { InputHost } from "./host";
import type { Handler } from "./mouse";

/** Two touches that begin within this time are a double tap. */
const DOUBLE_TAP_MS = 350;
/** A finger that travels farther than this, in canvas pixels, is not tapping. */
const TAP_SLOP = 12;

/** Follows the fingers that came down in a camera's viewport. */
export class Touches {
  private readonly host: InputHost;
  private readonly fingers = new Map<number, number[]>();
  private tap?: { timeMs: number; point: number[]; isSecond: boolean };

  constructor(host: InputHost) {
    this.host = host;
  }

  /** The handler for the fingers that are down. */
  get handler(): Handler {
    const { touchmoveSingle, touchmoveMulti, touchmoveTriple } = this.host.mouse;
    const count = this.fingers.size;
    if (count > 2 && touchmoveTriple !== undefined) return touchmoveTriple;
    return count > 1 ? touchmoveMulti : count === 1 ? touchmoveSingle : null;
  }

  has(id: number): boolean {
    return this.fingers.has(id);
  }

  /** The fingers' centroid, and a number that grows to zoom out: as they close, or as one falls. */
  sample(): number[] {
    const points = [...this.fingers.values()];
    const mean = (read: (point: number[]) => number): number =>
      points.reduce((sum, point) => sum + read(point), 0) / points.length;
    const [x, y] = [mean((point) => point[0]), mean((point) => point[1])];
    const spread = mean((point) => Math.hypot(point[0] - x, point[1] - y));
    return [x, y, points.length > 1 ? -spread : y];
  }

  press(id: number, point: number[], timeMs: number): void {
    this.fingers.set(id, point);
    const isSecond = this.tap !== undefined && timeMs - this.tap.timeMs < DOUBLE_TAP_MS;
    this.tap = this.fingers.size === 1 ? { timeMs, point, isSecond } : undefined;
  }

  move(id: number, point: number[]): void {
    this.fingers.set(id, point);
    const start = this.tap?.point;
    if (start && Math.hypot(point[0] - start[0], point[1] - start[1]) > TAP_SLOP) {
      this.tap = undefined;
    }
  }

  /** Lifts a finger, and returns whether that completed a double tap. */
  release(id: number, isCancelled: boolean): boolean {
    this.fingers.delete(id);
    const isDoubleTap = !isCancelled && this.tap?.isSecond === true;
    if (isCancelled || isDoubleTap) this.tap = undefined;
    return isDoubleTap;
  }

  get count(): number {
    return this.fingers.size;
  }
}
