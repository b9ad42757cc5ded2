import { parseArgs } from "node:util";
import { didYouMean } from "@p5-atelier/core";
import { misuse } from "./failure";

/** A command's arguments. A switch has the value "". */
export interface Flags<Name extends string> {
  readonly positionals: string[];
  /** The last value that a flag was given. */
  get(name: Name): string | undefined;
  all(name: Name): string[];
}

export function readFlags<Name extends string>(
  args: string[],
  kinds: Record<Name, "string" | "boolean">,
): Flags<Name> {
  const names = Object.keys(kinds) as Name[];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: kinds[name], ...(name === "out" && { short: "o" }) }]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(kinds, name)) {
      const guess = didYouMean(name, names);
      misuse(
        `there is no option ${rawName}. ${guess ? `Did you mean --${guess}?` : "See --help."}`,
      );
    }
    const isMissing = !value || (!inlineValue && value.startsWith("--"));
    if (kinds[name as Name] === "string" && isMissing) misuse(`${rawName} needs a value.`);
  }
  const all = (wanted: Name): string[] =>
    given.filter(({ name }) => name === wanted).map(({ value }) => value ?? "");
  return { positionals, all, get: (name) => all(name).at(-1) };
}

export function readNumber(
  name: string,
  text: string | undefined,
  min: number,
  max: number,
  isWhole: boolean = true,
): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (value >= min && value <= max && (!isWhole || Number.isInteger(value))) return value;
  return misuse(
    `--${name} must be a ${isWhole ? "whole " : ""}number from ${min} to ${max}; got "${text}".`,
  );
}

export function readChoice<Choice extends string>(
  name: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (text === undefined || choices.includes(text as Choice)) return text as Choice | undefined;
  return misuse(`--${name} must be one of ${choices.join(", ")}; got "${text}".`);
}
