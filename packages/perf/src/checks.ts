import { describeValue, fail } from "@p5-atelier/core";

/** Throws unless `value` is a function. */
export function requireFunction(where: string, name: string, value: unknown): void {
  if (typeof value === "function") return;
  fail(where, `${name} must be a function; got ${describeValue(value)}.`);
}

/** Throws unless `value` is a string with something in it. */
export function requireLabel(where: string, value: unknown): void {
  if (typeof value === "string" && value !== "") return;
  fail(where, `the name must be a string, such as "physics"; got ${describeValue(value)}.`);
}

/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
