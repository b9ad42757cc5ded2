// p5 may come from a script tag, before ours or after it, or from an import that leaves no global.
import { Patches } from "../patches";
import type { P5Class, Sketch } from "../types";
import { classOf, fieldsOf, type ClassFields } from "./private-fields";

/** What global mode puts on `window`, as far as it leads back to the sketch. */
interface GlobalMode {
  frameCount?: unknown;
  frameRate?(rate: number): unknown;
  getTargetFrameRate?(): number;
  /** Before 1.6. */
  _targetFrameRate?: number;
}

let imported: ClassFields | undefined;

/** Remembers a p5 that has been handed to an add-on. */
export function noteP5(p5Class: ClassFields): void {
  imported = p5Class;
}

/** The class of a global-mode sketch whose p5 is not on `window`. */
function classBehindGlobals(): ClassFields | undefined {
  const page = globalThis as GlobalMode;
  if (typeof page.frameCount !== "number" || typeof page.frameRate !== "function") return undefined;
  const rate = page.getTargetFrameRate?.() ?? page._targetFrameRate;
  // This changes nothing, needs no canvas, and returns the sketch on every version.
  const sketch = rate === undefined ? undefined : page.frameRate(rate);
  const isSketch = typeof sketch === "object" && sketch !== null && fieldsOf(sketch)._isGlobal;
  return isSketch ? classOf(sketch) : undefined;
}

/**
 * The page's `p5` constructor, if any: the one from a script tag, else the one that was last
 * registered with, else that of the sketch which is running in global mode.
 */
export function globalP5(): P5Class | undefined {
  const { p5 } = globalThis as { p5?: unknown };
  return (typeof p5 === "function" ? p5 : (imported ??= classBehindGlobals())) as
    P5Class | undefined;
}

/** The sketch of this constructor that is running in global mode, if any. */
export function runningGlobalSketch(p5Class?: ClassFields): Sketch | undefined {
  return p5Class?.instance ?? p5Class?.instances?.find((each) => fieldsOf(each)._isGlobal);
}

/** The sketch that is running in global mode, if any. */
export function globalSketch(): Sketch | undefined {
  return runningGlobalSketch(globalP5());
}

/**
 * Calls `join` once, as soon as the page has p5, which may be now. That is before any sketch is
 * constructed or, for an imported p5 in global mode, just before the sketch's first function runs.
 */
export function whenP5(join: (p5Class: P5Class) => void): void {
  const present = globalP5();
  if (present) return join(present);
  if (typeof document === "undefined") return;
  const patches = new Patches();
  const look = (): void => {
    const p5Class = patches.active ? globalP5() : undefined;
    if (!p5Class) return;
    patches.dispose();
    join(p5Class);
  };
  patches.watch(globalThis, "p5", { afterSet: look });
  for (const name of ["preload", "setup"]) patches.watch(globalThis, name, { beforeGet: look });
  // Where p5 and this script are joined into one file, `var p5` exists first and cannot be watched.
  queueMicrotask(look);
}
