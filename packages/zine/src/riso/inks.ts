import { describeValue, fail } from "@p5-atelier/core";
import { isGiven, readChoice, readText } from "../values";

/** Common risograph inks, as their usual screen colours. */
export const INKS = /* @__PURE__ */ Object.freeze({
  black: "#000000",
  blue: "#0078bf",
  "bright red": "#f15060",
  "fluorescent pink": "#ff48b0",
  green: "#00a95c",
  teal: "#00838a",
  yellow: "#ffe800",
});

const MOST_INKS = 8;

/** An ink after checking. */
export interface Ink {
  name: string;
  /** Six hex digits after `#`. */
  color: string;
}

function readColor(where: string, value: unknown): string {
  if (typeof value !== "string" || !value.trim()) {
    fail(where, `an ink needs a name or a hex colour; got ${describeValue(value)}.`);
  }
  const text = value.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(text)) return text;
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, "$&$&");
  const names = Object.keys(INKS) as (keyof typeof INKS)[];
  return INKS[readChoice(where, "hex colour or ink", text.replace(/[_-]/g, " "), names)];
}

function readInk(where: string, value: unknown): Ink {
  const given = typeof value === "object" && value ? value : { name: value, color: value };
  const { name, color } = given as Record<keyof Ink, unknown>;
  const hex = readColor(where, color);
  if (hex === "#ffffff") fail(where, "white cannot be an ink: separation assumes white paper.");
  return { name: readText(where, "an ink's name", name) ?? hex, color: hex };
}

/** Checks a list of inks. None is fine. */
export function readInks(where: string, value: unknown): Ink[] {
  if (!isGiven(value)) return [];
  if (!Array.isArray(value) || value.length > MOST_INKS) {
    fail(
      where,
      `inks must be a list of up to ${MOST_INKS}, such as ["blue", "#ff48b0"]; got ${describeValue(value)}.`,
    );
  }
  return value.map((each) => readInk(where, each));
}
