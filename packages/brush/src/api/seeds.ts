import { describeValue, fail, warnOnce, type Seed } from "@p5-atelier/core";
import { currentState } from "./state";
import { readSetting } from "./checks/leniency";

export function isSeed(value: unknown): value is Seed {
  return typeof value === "string" || Number.isFinite(value);
}

function readSeed(where: string, value: unknown): Seed {
  if (isSeed(value)) return value;
  if (typeof value === "number") fail(where, `a seed is a number or text; got ${value}.`);
  warnOnce(where, "a seed is a number or text, so this one is read as text.");
  return describeValue(value);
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
  const where = "brush.wRand";
  const entries = Object.entries(weights ?? {});
  const values = entries.map(([, weight]) =>
    Math.max(0, readSetting(where, "a weight", weight, 0)),
  );
  if (!values.some(Boolean)) {
    warnOnce(where, "expected an object with a weight above 0, such as { red: 1, blue: 3 }.");
    values.fill(1);
  }
  // Like p5.brush, which also has nothing to give here.
  if (entries.length === 0) return undefined as never;
  const [key] = currentState().userRandom.weightedPick(entries, values);
  return String(Number(key)) === key ? Number(key) : key;
}
