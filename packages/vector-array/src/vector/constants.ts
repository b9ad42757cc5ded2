// V8 reads a frozen array slowly, and so everything else at a place in the code that has met one.
// The package therefore never uses these itself, and a function that is likely to be given one
// reads its components rather than passing it on to a shared helper such as `dot`.
import type { Vector3 } from "../types";

/** `[0, 0, 0]`, frozen. */
export const ORIGIN: Readonly<Vector3> = /* @__PURE__ */ Object.freeze([0, 0, 0] as const);

/** `[1, 0, 0]`, frozen. */
export const X_AXIS: Readonly<Vector3> = /* @__PURE__ */ Object.freeze([1, 0, 0] as const);

/** `[0, 1, 0]`, frozen. */
export const Y_AXIS: Readonly<Vector3> = /* @__PURE__ */ Object.freeze([0, 1, 0] as const);

/** `[0, 0, 1]`, frozen. It is "up" wherever a function speaks of altitude. */
export const Z_AXIS: Readonly<Vector3> = /* @__PURE__ */ Object.freeze([0, 0, 1] as const);
