import { describeValue, fail } from "@p5-atelier/core";

/** Throws unless `value` is a function or left out. */
export function requireOptionalFunction(where: string, name: string, value: unknown): void {
  if (value != null && typeof value !== "function") {
    fail(where, `${name} must be a function; got ${describeValue(value)}.`);
  }
}

/** Tells of something that was skipped or assumed, without stopping the sketch. */
export function warn(where: string, problem: string): void {
  console.warn(`${where}: ${problem}`);
}
