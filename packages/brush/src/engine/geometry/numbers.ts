export const RADIANS_PER_DEGREE = Math.PI / 180;
export const FULL_TURN = 2 * Math.PI;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases from 0 at `from` to 1 at `to`. */
export function smoothstep(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

/** `value` wrapped into 0 ≤ result < `period`. */
export function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** The shorter way round between two headings, in degrees. */
export function shortestTurn(from: number, to: number): number {
  const turn = (to - from) % 360;
  return turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn;
}

/** `Math.hypot` is several times slower, and engines round it differently. */
export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
