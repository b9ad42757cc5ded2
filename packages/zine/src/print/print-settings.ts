import type { LengthUnit } from "@p5-atelier/core";
import type { Size } from "../geometry";
import type { PrintOptions } from "../options";
import { readInks, readTextInk, type Ink } from "../riso/inks";
import { readAllowance } from "../sizes/length";
import { readPaper } from "../sizes/size";
import { isGiven, readChoice, readNumber, readSwitch } from "../values";

/** `PrintOptions` after checking, in points. What is undefined depends on the layout. */
export interface PrintSettings {
  paper?: Size;
  margin?: number;
  foldMargin: number;
  bindingMargin: number;
  bleed: number;
  creep: number;
  cropMarks?: boolean;
  foldMarks: boolean;
  cutMarks: boolean;
  registrationMarks: boolean;
  duplex: "short-edge" | "long-edge";
  inks: Ink[];
  screen: "none" | "halftone" | "grain";
  /** Lines per inch. */
  screenFrequency: number;
  /** An index into `inks`. */
  textInk?: number;
}

const ALLOWANCES = {
  margin: { usual: { amount: 0.25, unit: "in" }, most: { amount: 4, unit: "in" } },
  foldMargin: { usual: { amount: 3, unit: "mm" }, most: { amount: 4, unit: "in" } },
  bindingMargin: { usual: { amount: 6, unit: "mm" }, most: { amount: 4, unit: "in" } },
  bleed: { usual: { amount: 3, unit: "mm" }, most: { amount: 25, unit: "mm" } },
  creep: { usual: { amount: 0.1, unit: "mm" }, most: { amount: 2, unit: "mm" } },
} as const;

const FREQUENCY_LIMITS = { min: 5, max: 150 };
/** Coarse enough for a risograph to hold its smallest dots. */
const USUAL_FREQUENCY = 53;

/** Checks the print options. Bare numbers are in `unit`. */
export function readPrintSettings(
  where: string,
  options: PrintOptions,
  unit: LengthUnit,
): PrintSettings {
  const allowance = (name: keyof typeof ALLOWANCES): number | undefined =>
    readAllowance(where, name, options[name], unit, ALLOWANCES[name]);
  const marks = (kind: "crop" | "fold" | "cut" | "registration"): boolean | undefined =>
    readSwitch(where, `${kind}Marks`, options[`${kind}Marks`]);
  const inks = readInks(where, options.inks);
  return {
    paper: isGiven(options.paper) ? readPaper(where, options.paper, unit) : undefined,
    margin: allowance("margin"),
    foldMargin: allowance("foldMargin") ?? 0,
    bindingMargin: allowance("bindingMargin") ?? 0,
    bleed: allowance("bleed") ?? 0,
    creep: allowance("creep") ?? 0,
    cropMarks: marks("crop"),
    foldMarks: marks("fold") ?? false,
    cutMarks: marks("cut") ?? false,
    registrationMarks: marks("registration") ?? inks.length > 0,
    duplex: readChoice(where, "duplex edge", options.duplex, ["short-edge", "long-edge"]),
    inks,
    screen: readChoice(where, "screen", options.screen, ["none", "halftone", "grain"]),
    screenFrequency:
      readNumber(where, "screenFrequency", options.screenFrequency, FREQUENCY_LIMITS) ??
      USUAL_FREQUENCY,
    textInk: readTextInk(where, options.textInk, inks),
  };
}
