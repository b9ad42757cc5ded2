import { describeValue, fail } from "@p5-atelier/core";
import { statedSizeOf } from "./vector-size";
import type { Path, ReadonlyNumbers } from "./types";

/** The length of an array or typed array of numbers. Throws if `array` is something else. */
function requireNumbers(where: string, name: string, array: ReadonlyNumbers): number {
  const isTyped = ArrayBuffer.isView(array) && typeof array.length === "number";
  // Looking at the first entry catches a list of vectors, and lets `new Array(n)` be an output.
  if (isTyped || (Array.isArray(array) && typeof (array[0] ?? 0) === "number")) return array.length;
  const hint = Array.isArray(array) ? " Flatten it, or use packVectors." : "";
  return fail(
    where,
    `${name} must be a flat array of numbers; got ${describeValue(array)}.${hint}`,
  );
}

/** How many vectors `packed` holds. Throws unless it is an array of whole vectors of `size`. */
export function requirePacked(
  where: string,
  name: string,
  packed: ReadonlyNumbers,
  size: number = 3,
): number {
  const length = requireNumbers(where, name, packed);
  const stated = statedSizeOf(packed) ?? size;
  if (stated !== size) fail(where, `${name} must have vectors of size ${size}, not ${stated}.`);
  if (length % size !== 0) {
    fail(where, `${name} has ${length} numbers, which is not a multiple of ${size}.`);
  }
  return length / size;
}

/** The size of the points in `packed`, which must be 2 or 3. */
export function requirePoints(where: string, name: string, packed: ReadonlyNumbers): 2 | 3 {
  const size = statedSizeOf(packed) === 2 ? 2 : 3;
  requirePacked(where, name, packed, size);
  return size;
}

/** Throws unless `array` holds exactly `length` numbers. */
export function requireLength(
  where: string,
  name: string,
  array: ReadonlyNumbers,
  length: number,
): void {
  if (requireNumbers(where, name, array) !== length) {
    fail(where, `${name} must have ${length} numbers; it has ${array.length}.`);
  }
}

/** Throws if `array` holds NaN, an infinity or something that is not a number. */
export function requireFinite(where: string, name: string, array: ReadonlyNumbers): void {
  for (let index = 0; index < array.length; index++) {
    if (!Number.isFinite(array[index])) {
      fail(where, `${name}[${index}] must be a finite number; got ${describeValue(array[index])}.`);
    }
  }
}

/** Throws unless `index` names one of `count` vectors. */
export function requireIndex(where: string, index: number, count: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < count)) {
    fail(where, `there is no vector at index ${describeValue(index)}; there are ${count}.`);
  }
}

/**
 * Throws unless `path` is a list of arrays. Only the first is looked at, which is enough to catch
 * the usual slips: a list of p5.Vectors, or packed numbers.
 */
export function requirePath(where: string, path: Path): void {
  if (path?.length === 0 || typeof path?.[0]?.[1] === "number") return;
  const hint = "Use unpackVectors for packed numbers, or create for a p5.Vector.";
  fail(where, `expected a list of [x, y, z] arrays; got ${describeValue(path)}. ${hint}`);
}
