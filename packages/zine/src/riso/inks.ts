import { describeValue, fail } from "@p5-atelier/core";
import { isGiven, readChoice, readNumber, readText } from "../values";
import { INKS } from "./ink-range";

/** From the darkest ink to the lightest. Dots show least at 45°, and screens 30° apart make no moiré. */
const SCREEN_ANGLES = [45, 75, 15, 0, 60, 30, 82.5, 37.5];
const MOST_INKS = SCREEN_ANGLES.length;

/** An ink after checking. */
export interface Ink {
  name: string;
  /** Six hex digits after `#`. */
  color: string;
  /** Of its halftone, in degrees. */
  angle: number;
}

/** Leaves out what differs between spellings, such as "Sea Foam", "seafoam" and "light grey". */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_-]|^riso/g, "")
    .replace("grey", "gray");
}

function lightnessOf({ color }: Pick<Ink, "color">): number {
  const [red, green, blue] = color.match(/\w\w/g)!.map((hex) => parseInt(hex, 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function readColor(where: string, value: unknown): string {
  if (typeof value !== "string" || !value.trim()) {
    fail(where, `an ink needs a name or a hex colour; got ${describeValue(value)}.`);
  }
  const text = value.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(text)) return text;
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, "$&$&");
  const names = Object.keys(INKS) as (keyof typeof INKS)[];
  if (text === "white") return "#ffffff";
  const known = names.find((name) => keyOf(name) === keyOf(text));
  return INKS[known ?? readChoice(where, "hex colour or ink", text, names)];
}

function readInk(where: string, value: unknown): Omit<Ink, "angle"> & Partial<Ink> {
  const given = typeof value === "object" && value ? value : { name: value, color: value };
  const { name, color, angle } = given as Record<keyof Ink, unknown>;
  const hex = readColor(where, color ?? name);
  if (hex === "#ffffff") fail(where, "white cannot be an ink: separation assumes white paper.");
  return {
    name: readText(where, "an ink's name", name) ?? hex,
    color: hex,
    angle: readNumber(where, "an ink's angle", angle, {}),
  };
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
  const inks = value.map((each) => readInk(where, each));
  const free = SCREEN_ANGLES.filter((usual) => !inks.some(({ angle }) => angle === usual));
  for (const ink of [...inks].sort((first, second) => lightnessOf(first) - lightnessOf(second)))
    ink.angle ??= free.shift();
  return inks as Ink[];
}

/** Which of `inks` prints black text, if one does. */
export function readTextInk(
  where: string,
  value: unknown,
  inks: readonly Ink[],
): number | undefined {
  if (value === false || inks.length === 0) return undefined;
  const lightnesses = inks.map(lightnessOf);
  const name = readText(where, "textInk", value);
  if (!name) return lightnesses.indexOf(Math.min(...lightnesses));
  const index = inks.findIndex((ink) => keyOf(ink.name) === keyOf(name));
  if (index >= 0) return index;
  const names = inks.map((ink) => ink.name).join(", ");
  return fail(
    where,
    `textInk must be false or one of the inks (${names}); got ${describeValue(value)}.`,
  );
}
