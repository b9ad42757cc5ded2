// p5.brush checks little, so sketches pass it text from sliders, and modes that it has never had.
// Where it paints on, so do we, with one warning. NaN is still refused.
import { requireNumber, unknownName, warnOnce } from "@p5-atelier/core";

function converts(value: unknown): boolean {
  const isPlain = typeof value === "string" || typeof value === "boolean" || value === null;
  return (isPlain || Array.isArray(value)) && Number.isFinite(Number(value));
}

/** Text such as "4", `true` or `null` as the number that arithmetic makes of it. The rest as it is. */
export function converted(where: string, name: string, value: unknown): unknown {
  if (!converts(value)) return value;
  // Without the index, so that a thousand points give one warning.
  warnOnce(where, `${name.replace(/ of point \d+/, "")} is not a number, but is read as one.`);
  return Number(value);
}

/** A number that a call can do without. `fallback` stands in for what is no number at all. */
export function readSetting(where: string, name: string, value: unknown, fallback: number): number {
  const number = converted(where, name, value ?? fallback);
  if (typeof number === "number") return requireNumber(where, name, number);
  warnOnce(where, `${name} is not a number, so it is ignored.`);
  return fallback;
}

/** A number's size, for a value that makes no sense below 0. */
export function withoutSign(where: string, name: string, value: number): number {
  if (value < 0) warnOnce(where, `${name} is below 0, so its sign is ignored.`);
  return Math.abs(value);
}

/** One of `names`. `fallback` stands in for anything else. */
export function readChoice<Name extends string>(
  where: string,
  kind: string,
  value: unknown,
  names: readonly Name[],
  fallback: Name,
): Name {
  if (names.includes(value as Name)) return value as Name;
  // A number may change in every frame, and must not warn in each.
  const problem =
    typeof value === "string"
      ? unknownName(kind, value, [...names])
      : `the ${kind} must be one of: ${names.join(", ")}.`;
  warnOnce(where, `${problem} Using "${fallback}".`);
  return fallback;
}
