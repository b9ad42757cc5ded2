import { describeValue, fail } from "../errors";
import { Patches, type Method } from "../patches";
import type { P5Class, Sketch } from "../types";
import { noteP5, runningGlobalSketch } from "./find-p5";
import { hideWrappers } from "./friendly-errors";
import { attachHooks, registerHooks, type Hooks, type NativeHooks } from "./lifecycle";
import { addMethods, type Methods } from "./methods";
import { classOf, fieldsOf, isVersion2, type ClassFields } from "./private-fields";
import { attachToQ5, onQ5Sketch } from "./q5";

/** Hears of a call after it has returned. `target` is the sketch or p5.Graphics it was made on. */
export type Observer = (target: object, args: unknown[], result: unknown) => void;

/** What a package adds to p5. */
export interface Addon {
  /**
   * New methods for every sketch and p5.Graphics. Global mode also puts them on `window`, except
   * where the sketch has something of its own by that name.
   */
  methods?: Methods;
  hooks?: Hooks;
  /** Listeners on p5's own methods, by method name. They cannot change what the method does. */
  observers?: Record<string, Observer>;
}

/** Per constructor and add-on, the hooks as p5 received them. */
const registered = /* @__PURE__ */ new WeakMap<object, Map<Addon, NativeHooks>>();

function addObservers(p5Class: ClassFields, observers: Record<string, Observer>): void {
  const patches = new Patches();
  // On 2.x graphics objects have methods of their own. On 1.x they borrow the sketch's.
  const prototypes = [p5Class.prototype, isVersion2(p5Class) ? p5Class.Graphics?.prototype : null];
  for (const [name, observer] of Object.entries(observers)) {
    for (const prototype of prototypes) {
      patches.after(prototype, name, (args, result, target) => observer(target, args, result));
    }
  }
}

/** Global mode binds p5's methods when the sketch is constructed, so changed ones are bound again. */
function rebind(sketch: Sketch, { methods, observers }: Addon): void {
  for (const name of [...Object.keys(observers ?? {}), ...(methods ? ["createGraphics"] : [])]) {
    const value = (Reflect.get(sketch, name) as Method | undefined)?.bind(sketch);
    if (value) Reflect.defineProperty(globalThis, name, { value, configurable: true });
  }
}

/** Installs an add-on once. `sketch` is the one being constructed or running that needs it too. */
function install(p5Class: ClassFields, addon: Addon, sketch?: Sketch): void {
  const addons = registered.get(p5Class) ?? new Map<Addon, NativeHooks>();
  registered.set(p5Class, addons);
  const running = runningGlobalSketch(p5Class);
  const existing = [...new Set([sketch, running])].filter((each) => each !== undefined);
  if (!addons.has(addon)) {
    noteP5(p5Class);
    hideWrappers(p5Class);
    addons.set(addon, registerHooks(p5Class, addon.hooks ?? {}));
    if (addon.methods) addMethods(p5Class, addon.methods);
    if (p5Class.addHook) {
      onQ5Sketch(p5Class, (each) => attachToQ5(each, addon));
      for (const each of existing) attachToQ5(each, addon);
    } else {
      addObservers(p5Class, addon.observers ?? {});
    }
    if (running) rebind(running, addon);
  }
  for (const each of existing) attachHooks(each, addons.get(addon)!);
}

/**
 * Installs an add-on for every sketch constructed from now on, and for a global-mode sketch that
 * runs already. Repeating it does nothing. An error names `where` as the call at fault.
 */
export function registerAddon(p5Class: P5Class, addon: Addon, where = "registerAddon"): void {
  if (typeof p5Class !== "function") {
    fail(where, `expected the p5 class itself; got ${describeValue(p5Class)}.`);
  }
  const fields = p5Class as ClassFields;
  const isNew = !registered.get(fields)?.has(addon);
  install(fields, addon);
  // A sketch has a canvas from the moment that `setup` begins, which this add-on has then missed.
  const running = isNew ? runningGlobalSketch(fields) : undefined;
  if (running && fieldsOf(running)._renderer) addon.hooks?.beforeSetup?.(running);
}

/** Like `registerAddon`, but also for `sketch`, which is being constructed or already runs. */
export function attachAddon(sketch: Sketch, addon: Addon): void {
  install(classOf(sketch), addon, sketch);
}
