/** The unit of an angle. The values equal p5's constants of the same names. */
export type AngleMode = "degrees" | "radians";

/** Angles are in degrees. */
export const DEGREES = "degrees";

/** Angles are in radians. */
export const RADIANS = "radians";

/** Converts an angle given in `mode` to radians. */
export function toRadians(angle: number, mode: AngleMode): number {
  return mode === DEGREES ? (angle * Math.PI) / 180 : angle;
}

/** Converts an angle given in `mode` to degrees. */
export function toDegrees(angle: number, mode: AngleMode): number {
  return mode === DEGREES ? angle : (angle * 180) / Math.PI;
}

/** Converts radians to `mode`, for handing an angle back to a sketch. */
export function fromRadians(radians: number, mode: AngleMode): number {
  return mode === DEGREES ? toDegrees(radians, RADIANS) : radians;
}
