import fc from "fast-check";
import { expect } from "vitest";
import { createRandom } from "@p5-atelier/core";

/** Thousandths, so that zero and repeats turn up but numbers too small to square do not. */
export const scalar = fc.integer({ min: -100_000, max: 100_000 }).map((value) => value / 1000);
export const vector = fc.tuple(scalar, scalar, scalar).map((components) => [...components]);
export const nonZero = vector.filter((components) => Math.hypot(...components) > 0.01);
export const fraction = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);

/** Runs a property whose last argument throws when it does not hold. */
export function forAll(...args) {
  const check = args.pop();
  fc.assert(fc.property(...args, (...values) => void check(...values)));
}

/** Compares numbers, or nested arrays of them, relative to the largest expected. NaN never passes. */
export function expectClose(actual, expected, tolerance = 1e-10) {
  const flatten = (value) => (typeof value === "object" ? [...value].flatMap(flatten) : [value]);
  const [got, wanted] = [flatten(actual), flatten(expected)];
  expect(got.length).toBe(wanted.length);
  const allowed = tolerance * wanted.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const wrong = got.findIndex((value, index) => !(Math.abs(value - wanted[index]) <= allowed));
  if (wrong >= 0) expect.fail(`number ${wrong} is ${got[wrong]}, not ${wanted[wrong]}`);
}

/** `count` seeded vectors, packed, with components within `reach` of 0. */
export function samplePacked(count, seed, reach = 100) {
  const random = createRandom(seed);
  return Float32Array.from({ length: count * 3 }, () => random.uniform(-reach, reach));
}
