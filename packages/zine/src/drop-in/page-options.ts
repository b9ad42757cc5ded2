// The options that a page gives its zine without calling anything.
import { isGlobalMode, requireOptions, type Sketch } from "@p5-atelier/core";
import { ZINE_OPTIONS } from "../option-names";
import type { ZineOptions } from "../options";
import { readSettings, type Settings } from "../settings";
import { messageOf } from "../values";

export const WHERE = "window.zine";

/** A sketch's own variable. One made with `const` is global, but not a property of `window`. */
declare const zine: unknown;

/** A top-level `const zine`, as p5.genzine's sketches have, unless it is something else. */
export function declaredOptions(): ZineOptions | undefined {
  try {
    const isPlain = Object.getPrototypeOf(zine) === Object.prototype;
    return isPlain && !("downloadPdf" in (zine as object)) ? (zine as ZineOptions) : undefined;
  } catch {
    return undefined;
  }
}

/** `window.zine`, which is an element if the page has one with that id, or else `const zine`. */
export function pageOptions(sketch: Sketch): ZineOptions {
  const own = window.zine instanceof Node ? undefined : window.zine;
  const options = own ?? (isGlobalMode(sketch) ? declaredOptions() : undefined) ?? {};
  return requireOptions(WHERE, options, ZINE_OPTIONS, "warn");
}

/** p5.zine ignores what it cannot read. So does this, but it says what it has left out. */
export function readUsableSettings(options: ZineOptions): {
  settings: Settings;
  problems: string[];
} {
  const problems = new Map<string, string>();
  try {
    return { settings: readSettings(WHERE, options, true), problems: [] };
  } catch {
    // The options at fault are found below.
  }
  let usable: ZineOptions = {};
  // Twice, because one option may need another that comes after it.
  for (const [name, value] of [
    ...Object.entries<unknown>({ ...options }),
    ...Object.entries<unknown>({ ...options }),
  ]) {
    try {
      const trial = { ...usable, [name]: value };
      readSettings(WHERE, trial, true);
      usable = trial;
      problems.delete(name);
    } catch (error) {
      problems.set(name, `${messageOf(error)} The zine is made without ${name}.`);
    }
  }
  return { settings: readSettings(WHERE, usable, true), problems: [...problems.values()] };
}
