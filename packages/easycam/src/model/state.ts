import { describeValue, didYouMean, fail, requireNumber } from "@p5-atelier/core";
import { isRecord, requireQuaternion, requireVector, type VectorLike } from "../math/checks";
import { Rotation, type Quaternion } from "../math/rotation";
import { overwrite, type Vector } from "../math/vec3";

/** Where a camera is: `distance` away from `center`, turned by `rotation`. */
export interface CameraState {
  distance: number;
  center: Vector;
  rotation: Quaternion;
}

/** Any part of a state. What is left out stays as it is. */
export interface PartialState {
  distance?: number;
  center?: VectorLike;
  rotation?: ArrayLike<number>;
}

/** A camera's own state, which changes as it moves. */
export interface LiveState extends CameraState {
  /** A snapshot, written into `target` if there is one. */
  copy(target?: object): CameraState;
}

/** The name of one part of a state. */
export type StatePart = keyof CameraState;

export const STATE_PARTS: readonly StatePart[] = ["distance", "center", "rotation"];

/** The nearest that the eye comes to the centre. With both in one place there is no view. */
export const LEAST_DISTANCE = 0.01;

/** Differences this small, relative to the value, are rounding errors. */
const ROUNDING = 1e-12;

export function copyState({ distance, center, rotation }: CameraState): CameraState {
  return { distance, center: [...center], rotation: [...rotation] };
}

/** Changes `target` without replacing its arrays. */
export function overwriteState(target: CameraState, source: CameraState): void {
  target.distance = source.distance;
  overwrite(target.center, source.center);
  overwrite(target.rotation, source.rotation);
}

export function createLiveState(initial: Partial<CameraState>): LiveState {
  return {
    distance: 500,
    center: [0, 0, 0],
    rotation: Rotation.identity(),
    ...initial,
    copy(target = {}) {
      return Object.assign(target, copyState(this));
    },
  };
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * (1 + Math.abs(a));
}

/** Whether two states give the same view. */
export function isSameState(a: CameraState, b: CameraState): boolean {
  return (
    isClose(a.distance, b.distance) &&
    a.center.every((value, index) => isClose(value, b.center[index])) &&
    (a.rotation.every((value, index) => isClose(value, b.rotation[index])) ||
      a.rotation.every((value, index) => isClose(value, -b.rotation[index])))
  );
}

/** Zero is let through as the least distance, because sliders often start there. */
export function requireDistance(where: string, value: unknown): number {
  return requireNumber(where, "distance", value, { min: 0 }) || LEAST_DISTANCE;
}

/** Checks and copies the parts that `value` names. Other fields are the caller's own business. */
export function readState(where: string, value: unknown): Partial<CameraState> {
  if (!isRecord(value)) {
    fail(where, `expected { distance, center, rotation }; got ${describeValue(value)}.`);
  }
  const state: Partial<CameraState> = {};
  if (value.distance !== undefined) state.distance = requireDistance(where, value.distance);
  if (value.center !== undefined) state.center = requireVector(where, "center", value.center);
  if (value.rotation !== undefined) state.rotation = requireQuaternion(where, value.rotation);
  return state;
}

/** Like `readState`, but also refuses a key that looks like a misspelling of a missing part. */
export function requireState(where: string, value: unknown): Partial<CameraState> {
  const state = readState(where, value);
  const missing = STATE_PARTS.filter((part) => !(part in (value as object)));
  for (const key of Object.keys(value as object)) {
    const guess = didYouMean(key, missing);
    if (guess) fail(where, `a state has no ${describeValue(key)}. Did you mean "${guess}"?`);
  }
  return state;
}
