/** Helpers for single numbers. */
export const Scalar = {
  /** The straight blend from `from` at `t` = 0 to `to` at `t` = 1, exact at both ends. */
  mix: (from: number, to: number, t: number): number => (t === 1 ? to : from + (to - from) * t),

  /** 3t² − 2t³, for `t` from 0 to 1. */
  smoothstep: (t: number): number => t * t * (3 - 2 * t),

  /** 6t⁵ − 15t⁴ + 10t³, for `t` from 0 to 1. */
  smootherstep: (t: number): number => t * t * t * (t * (6 * t - 15) + 10),
};

/** Keeps `value` in a range. Where the bounds cross, `max` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** `angle` plus the whole turns that bring it within half a turn of `reference`. */
export function nearestTurn(angle: number, reference: number): number {
  return angle + 2 * Math.PI * Math.round((reference - angle) / (2 * Math.PI));
}
