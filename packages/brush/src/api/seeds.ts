import { describeValue, fail, type Seed } from "@p5-atelier/core";
import { currentState } from "./state";

export function isSeed(value: unknown): value is Seed {
  return typeof value === "string" || Number.isFinite(value);
}

function readSeed(where: string, value: unknown): Seed {
  return isSeed(value)
    ? value
    : fail(where, `a seed is a number or text; got ${describeValue(value)}.`);
}

/** Makes the marks that follow repeatable. p5's `randomSeed` does this too. */
export function seed(value: Seed): void {
  currentState().reseed(readSeed("brush.seed", value));
}

/** Makes noise-based fields repeatable. p5's `noiseSeed` does this too. */
export function noiseSeed(value: Seed): void {
  currentState().noiseSeed = readSeed("brush.noiseSeed", value);
}

/** One of an object's keys, in proportion to its value. Numeric keys come back as numbers. */
export function wRand(weights: Record<string, number>): string | number {
  const entries = Object.entries(weights ?? {});
  const values = entries.map(([, weight]) => weight);
  if (!values.every((weight) => weight >= 0 && weight < Infinity) || !values.some(Boolean)) {
    fail("brush.wRand", `weights must be 0 or more, and not all 0; got ${describeValue(values)}.`);
  }
  const [key] = currentState().userRandom.weightedPick(entries, values);
  return String(Number(key)) === key ? Number(key) : key;
}
