const LONGEST_QUOTE = 60;
const LONGEST_LIST = 6;
/** A longer list would bury the suggestion. */
const MOST_CHOICES = 20;
/** A message that quotes a changing value would otherwise fill the console, and memory. */
const MOST_WARNINGS = 200;

/** Shows a value briefly, as a programmer would type it: `"hb"`, `NaN`, `[1, 2]`. */
export function describeValue(value: unknown): string {
  return describeNested(value, 0);
}

function describeNested(value: unknown, depth: number): string {
  if (typeof value === "string") {
    const cut = value.length > LONGEST_QUOTE;
    return JSON.stringify(cut ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (Array.isArray(value)) {
    if (depth > 1) return "[…]";
    const items = value.slice(0, LONGEST_LIST).map((item) => describeNested(item, depth + 1));
    return `[${items.join(", ")}${value.length > LONGEST_LIST ? ", …" : ""}]`;
  }
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Throws an Error that starts with the function's name, such as `brush.set: …`. */
export function fail(where: string, problem: string, cause?: unknown): never {
  throw new Error(`${where}: ${problem}`, cause === undefined ? undefined : { cause });
}

const warnings = /* @__PURE__ */ new Set<string>();

/** Warns as `fail` would throw, but only once, however many frames repeat the mistake. */
export function warnOnce(where: string, problem: string): void {
  const message = `${where}: ${problem}`;
  if (warnings.has(message) || warnings.size >= MOST_WARNINGS) return;
  warnings.add(message);
  console.warn(message);
}

/** Edits between two strings, counting a swap of neighbours as one (optimal string alignment). */
function editDistance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= first.length; row++) {
    rows[row] = [row];
    for (let column = 1; column <= second.length; column++) {
      const same = first[row - 1] === second[column - 1];
      const swapped =
        row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + (same ? 0 : 1),
        swapped ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[first.length][second.length];
}

/** The name that `typed` most likely misspells, ignoring case, or undefined if none is close. */
export function didYouMean(typed: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= bestDistance) continue;
    const distance = editDistance(typed.toLowerCase(), name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best;
}

/** Says that `value` is not among `known`, with a suggestion and the list. */
export function unknownName(kind: string, value: unknown, known: string[]): string {
  const guess = typeof value === "string" ? didYouMean(value, known) : undefined;
  const hint = guess === undefined ? "" : ` Did you mean "${guess}"?`;
  const list = hint && known.length > MOST_CHOICES ? "" : ` Choose from: ${known.join(", ")}.`;
  return `no ${kind} ${describeValue(value)}.${hint}${list}`;
}

/** Returns `value` if it is one of `names`. Otherwise throws, with a suggestion and the list. */
export function requireName<Name extends string>(
  where: string,
  kind: string,
  value: unknown,
  names: Iterable<Name>,
): Name {
  const known = [...names];
  if (known.includes(value as Name)) return value as Name;
  return fail(where, unknownName(kind, value, known));
}

/** Inclusive `min` and `max`, and exclusive `above`. */
export interface NumberLimits {
  min?: number;
  max?: number;
  above?: number;
  integer?: boolean;
}

const NO_LIMITS: NumberLimits = {};

/** Returns `value` if it is a finite number within `limits`. Otherwise throws, naming both. */
export function requireNumber(
  where: string,
  name: string,
  value: unknown,
  limits: NumberLimits = NO_LIMITS,
): number {
  const { min = -Infinity, max = Infinity, above = -Infinity, integer = false } = limits;
  const isNumber = integer ? Number.isInteger(value) : Number.isFinite(value);
  const number = value as number;
  if (isNumber && number >= min && number <= max && number > above) return number;
  const bounds = [
    above > -Infinity && ` above ${above}`,
    min > -Infinity && ` at least ${min}`,
    max < Infinity && ` at most ${max}`,
  ].filter(Boolean);
  const expected = `a ${integer ? "whole" : "finite"} number${bounds.length > 0 ? "," : ""}`;
  return fail(
    where,
    `${name} must be ${expected}${bounds.join(" and")}; got ${describeValue(value)}.`,
  );
}
