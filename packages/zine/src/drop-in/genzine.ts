// The form of p5.genzine, p5.zine's predecessor, in which the library has `setup` and `draw`.
import { defineGlobals } from "@p5-atelier/core";
import { CANVAS_NAMES } from "../create-zine";

const SETUP_CALLBACKS = ["setupPage", ...CANVAS_NAMES.map((name) => `${name}Set`)];
const DRAW_CALLBACKS = [
  "drawPage",
  ...["Page", "Draw"].flatMap((ending) => CANVAS_NAMES.map((name) => name + ending)),
];

/** The default page's size in drawing units, and in points on paper. */
export const PAGE_SIZES = { pWidth: 800, pHeight: (800 * 306) / 198, rWidth: 198, rHeight: 306 };

/** A page's `mouseX` and `mouseY` while the pointer is elsewhere. */
export const POINTER_AWAY = -20;

export type SizeName = keyof typeof PAGE_SIZES;

function isFunction(holder: object, name: string): boolean {
  return typeof Reflect.get(holder, name) === "function";
}

function callEach(holder: object, names: readonly string[]): Promise<unknown> | undefined {
  for (const [index, name] of names.entries()) {
    const result: unknown =
      isFunction(holder, name) && (Reflect.get(holder, name) as () => unknown).call(holder);
    if (result instanceof Promise)
      return result.then(() => callEach(holder, names.slice(index + 1)));
  }
  return undefined;
}

/** Whether a sketch has no `setup`, and has p5.genzine's functions. */
export function needsSetup(holder: object): boolean {
  const names = isFunction(holder, "draw")
    ? SETUP_CALLBACKS
    : [...SETUP_CALLBACKS, ...DRAW_CALLBACKS];
  return !isFunction(holder, "setup") && names.some((name) => isFunction(holder, name));
}

/** Gives such a sketch a `setup`, in which `start` makes the pages first. */
export function supplySetup(holder: object, start: () => void): void {
  if (!needsSetup(holder)) return;
  Reflect.set(holder, "setup", () => {
    start();
    return callEach(holder, SETUP_CALLBACKS);
  });
}

/** Gives a sketch that has p5.genzine's functions a `draw`, unless it has one. */
export function supplyDraw(holder: object, beginFrame: () => void): void {
  if (isFunction(holder, "draw") || !DRAW_CALLBACKS.some((name) => isFunction(holder, name)))
    return;
  Reflect.set(holder, "draw", () => {
    beginFrame();
    return callEach(holder, DRAW_CALLBACKS);
  });
}

/** Calls `listener` once the page's scripts have run, and before p5 looks for a `setup`. */
export function beforeP5Starts(listener: () => void): void {
  if (document.readyState === "complete") listener();
  else
    document.addEventListener("readystatechange", () => beforeP5Starts(listener), { once: true });
}

/** Returns a function that gives one random colour, the same every time. */
function createRandomColor(): () => number[] {
  const color = [0, 1, 2].map(() => Math.floor(256 * Math.random()));
  return () => color;
}

/** A sketch may use these in its first lines, before p5 has started. Its own of the same name win. */
export function defineGenzineGlobals(sizeOf: (name: SizeName) => number | undefined): void {
  defineGlobals({ createRandomColor });
  for (const name of Object.keys(PAGE_SIZES) as SizeName[]) {
    if (name in globalThis) continue;
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => sizeOf(name) ?? PAGE_SIZES[name],
      set: (value: unknown) =>
        void Object.defineProperty(globalThis, name, { value, writable: true }),
    });
  }
}
