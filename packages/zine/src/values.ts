import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";
import type { NumberLimits } from "@p5-atelier/core";

/** Whether an option has a value. Templates leave the unused ones null or empty. */
export function isGiven<Value>(value: Value | null | undefined): value is Value {
  return value !== undefined && value !== null && value !== "";
}

/** Reads an optional number, which may be written in quotes. */
export function readNumber(
  where: string,
  name: string,
  value: unknown,
  limits: NumberLimits,
): number | undefined {
  if (!isGiven(value)) return undefined;
  const isNumeral = typeof value === "string" && Number.isFinite(Number(value));
  return requireNumber(where, name, isNumeral ? Number(value) : value, limits);
}

/** Reads an optional true or false, which may be written in quotes. */
export function readSwitch(where: string, name: string, value: unknown): boolean | undefined {
  if (!isGiven(value)) return undefined;
  if (value === true || value === "true") return true;
  if (value === false || value === "false") return false;
  return fail(where, `${name} must be true or false; got ${describeValue(value)}.`);
}

/** Reads one of `names` in any case. The first is the default. */
export function readChoice<const Name extends string>(
  where: string,
  name: string,
  value: unknown,
  names: readonly Name[],
): Name {
  if (!isGiven(value)) return names[0];
  const typed = typeof value === "string" ? value.trim().toLowerCase() : value;
  return requireName(where, name, typed, names);
}

/** Reads optional text. A number counts as text, as in the title 1984. */
export function readText(where: string, name: string, value: unknown): string | undefined {
  if (!isGiven(value)) return undefined;
  if (typeof value === "string" || typeof value === "number") return String(value);
  return fail(where, `${name} must be text; got ${describeValue(value)}.`);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
