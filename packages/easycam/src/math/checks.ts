import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { normalized, type Vector } from "./vec3";

/** A point or direction, as `[x, y, z]` or a p5.Vector. */
export type VectorLike = ArrayLike<number> | { x: number; y: number; z: number };

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Whether `value` can hold named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !isList(value);
}

/** Returns a number that is not NaN. It may be infinite, for "no limit". */
export function requireLimit(where: string, name: string, value: unknown): number {
  return value === Infinity || value === -Infinity ? value : requireNumber(where, name, value);
}

/** Copies the first `count` numbers of a list, checking each. */
export function requireNumbers(
  where: string,
  name: string,
  value: unknown,
  count: number,
  isValid: (item: unknown) => boolean = Number.isFinite,
): number[] {
  const items = isList(value) ? (Array.prototype.slice.call(value, 0, count) as unknown[]) : [];
  if (items.filter(isValid).length === count) return items as number[];
  return fail(where, `${name} must be a list of ${count} numbers; got ${describeValue(value)}.`);
}

/** Copies an array or p5.Vector. */
export function requireVector(
  where: string,
  name: string,
  value: unknown,
  isValid?: (item: unknown) => boolean,
): Vector {
  const list = isRecord(value) && "x" in value ? [value.x, value.y, value.z ?? 0] : value;
  return requireNumbers(where, name, list, 3, isValid);
}

function requireLength(where: string, name: string, values: number[]): number[] {
  if (values.some((value) => value !== 0)) return normalized(values);
  return fail(where, `${name} must not be all zeros; got ${describeValue(values)}.`);
}

/** Copies a vector at length 1. */
export function requireDirection(where: string, name: string, value: unknown): Vector {
  return requireLength(where, name, requireVector(where, name, value));
}

/** Copies a quaternion at length 1. */
export function requireQuaternion(where: string, value: unknown): number[] {
  return requireLength(where, "rotation", requireNumbers(where, "rotation", value, 4));
}
