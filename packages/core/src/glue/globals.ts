// Names on `window`. Whatever a sketch has called its own stays its own.
import type { Sketch } from "../types";
import type { Method } from "../patches";

/** Marks a function on `window` that a later sketch, or another bundle, may replace. */
const OURS = /* @__PURE__ */ Symbol.for("@p5-atelier/global");

function isOurs(name: string): boolean {
  const value: unknown = Object.getOwnPropertyDescriptor(globalThis, name)?.value;
  return typeof value === "function" && OURS in value;
}

function put(name: string, value: unknown): void {
  const plain = { value, writable: true, enumerable: true, configurable: true };
  if (!Reflect.defineProperty(globalThis, name, plain)) Reflect.set(globalThis, name, value);
}

/** Sets globals, except where the page has a function of its own, or a filled `var`. */
export function defineGlobals(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    const present = Object.getOwnPropertyDescriptor(globalThis, name);
    const isDeclared = present?.configurable === false && present.value !== undefined;
    if (isDeclared || (typeof present?.value === "function" && !isOurs(name))) continue;
    if (typeof value === "function") Reflect.defineProperty(value, OURS, { value: true });
    put(name, value);
  }
}

/** Takes the methods of a global-mode sketch off `window`. */
export function unbindGlobals(names: string[]): void {
  for (const name of names.filter(isOurs)) Reflect.deleteProperty(globalThis, name);
}

/** Puts methods of a global-mode sketch on `window`, where their names are free. */
export function bindGlobals(sketch: Sketch, names: string[]): void {
  for (const name of names) {
    const isFree = !Object.hasOwn(globalThis, name) || isOurs(name);
    // If the page has put a method of its own on p5.prototype, p5 binds that.
    if (!isFree || Object.hasOwn(Object.getPrototypeOf(sketch) as object, name)) continue;
    defineGlobals({ [name]: (Reflect.get(sketch, name) as Method).bind(sketch) });
  }
}
