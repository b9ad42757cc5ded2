import { createRandom, warnOfUnknownOptions } from "@p5-atelier/core";
import { isSeed } from "../seeds";
import { currentSettings } from "./settings";

/** What `config` takes. */
export interface Configuration {
  /** A source of numbers from 0 to 1, such as `fxrand`, which the brush takes its seed from. */
  R?: () => number;
  /** The release of p5.brush that the sketch was written for, if that is 1.0.3 or earlier. */
  version?: string;
}

/** Makes the marks and fields that follow repeatable. From then on, `randomSeed` leaves them alone. */
export function seed(value: number | string): void {
  const settings = currentSettings();
  settings.random = createRandom(isSeed(value) ? value : undefined);
}

/** Replaces the source of random numbers, or names an early release. */
export function config(options: Configuration = {}): void {
  warnOfUnknownOptions("brush.config", options, { R: true, version: true });
  if (typeof options.R === "function") seed(options.R());
  if (options.version !== undefined) currentSettings().version = String(options.version);
}

/** With false, each mark is mixed into the canvas before the next, even in one colour. */
export function colorCache(isOn: boolean = true): void {
  currentSettings().mixesEachMark = !isOn;
}
