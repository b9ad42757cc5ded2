import type { P5Class, Sketch } from "../types";
import { fieldsOf, type ClassFields, type Method } from "./private-fields";

/** Moments in a sketch's life. Hooks are synchronous, because p5 1.11 awaits nothing. */
export interface Hooks {
  /** There is no canvas yet. On 1.11 this comes after `preload`. */
  beforeSetup?: (sketch: Sketch) => void;
  afterSetup?: (sketch: Sketch) => void;
  /** The matrices have been reset. */
  beforeDraw?: (sketch: Sketch) => void;
  afterDraw?: (sketch: Sketch) => void;
  remove?: (sketch: Sketch) => void;
}

/** Hears of a call after it has returned. `target` is the sketch or p5.Graphics it was made on. */
export type Observer = (target: object, args: unknown[], result: unknown) => void;

/** What a package adds to p5. */
export interface Addon {
  /** New methods for every sketch, which global mode also puts on `window`. */
  methods?: Record<string, (this: Sketch, ...args: never[]) => unknown>;
  hooks?: Hooks;
  /** Listeners on p5's own methods, by method name. They cannot change what the method does. */
  observers?: Record<string, Observer>;
}

/** Each hook's name on 1.11 and on 2.x. */
const HOOK_NAMES = {
  beforeSetup: ["beforeSetup", "presetup"],
  afterSetup: ["afterSetup", "postsetup"],
  beforeDraw: ["pre", "predraw"],
  afterDraw: ["post", "postdraw"],
  remove: ["remove", "remove"],
} as const;

/** Per constructor and add-on, the hooks as p5 received them, under p5's names. */
const registered = /* @__PURE__ */ new WeakMap<object, Map<Addon, Record<string, Method>>>();

function observe(prototype: ClassFields["prototype"], name: string, observer: Observer): void {
  const original = prototype[name];
  if (typeof original !== "function") return;
  prototype[name] = Object.assign(function (this: unknown, ...args: unknown[]): unknown {
    const result = original.apply(this, args);
    observer(this as object, args, result);
    return result;
  }, original);
}

function register(p5Class: ClassFields, addon: Addon): Record<string, Method> {
  const addons = registered.get(p5Class) ?? new Map<Addon, Record<string, Method>>();
  const known = addons.get(addon);
  if (known) return known;
  const hooks: Record<string, Method> = {};
  registered.set(p5Class, addons.set(addon, hooks));

  Object.assign(p5Class.prototype, addon.methods);
  for (const [name, observer] of Object.entries(addon.observers ?? {})) {
    observe(p5Class.prototype, name, observer);
    // On 2.x graphics objects have methods of their own. On 1.11 they borrow the sketch's.
    if (p5Class.registerAddon && p5Class.Graphics)
      observe(p5Class.Graphics.prototype, name, observer);
  }
  for (const [name, hook] of Object.entries(addon.hooks ?? {}) as [
    keyof Hooks,
    Hooks["remove"],
  ][]) {
    hooks[HOOK_NAMES[name][p5Class.registerAddon ? 1 : 0]] = function (this: unknown): void {
      // In global mode, 1.11 calls hooks on the window.
      hook?.((this === globalThis ? p5Class.instance : this) as Sketch);
    };
  }
  if (p5Class.registerAddon) {
    p5Class.registerAddon((_p5, _prototype, lifecycles) => Object.assign(lifecycles, hooks));
  } else {
    for (const name in hooks) p5Class.prototype.registerMethod?.(name, hooks[name]);
  }
  return hooks;
}

/** The `p5` constructor that a script tag has loaded, if any. */
export function globalP5(): P5Class | undefined {
  const { p5 } = globalThis as { p5?: unknown };
  return typeof p5 === "function" ? (p5 as P5Class) : undefined;
}

/** The sketch that is running in global mode, if any. */
export function globalSketch(): Sketch | undefined {
  return (globalP5() as ClassFields | undefined)?.instance ?? undefined;
}

/** Installs an add-on for every sketch constructed from now on. Repeating it does nothing. */
export function registerAddon(p5Class: P5Class, addon: Addon): void {
  register(p5Class, addon);
}

/** Like `registerAddon`, but also for `sketch`, which is being constructed or already runs. */
export function attachAddon(sketch: Sketch, addon: Addon): void {
  const p5Class = sketch.constructor as unknown as ClassFields;
  const isNew = !registered.get(p5Class)?.has(addon);
  const hooks = register(p5Class, addon);
  const { _registeredMethods: ownHooks, _isGlobal: isGlobal } = fieldsOf(sketch);

  // 1.11 copies the hooks when a sketch is constructed.
  if (ownHooks) {
    for (const [name, hook] of Object.entries(hooks)) {
      if (!ownHooks[name]?.includes(hook)) ownHooks[name] = [...(ownHooks[name] ?? []), hook];
    }
  }
  // Global mode binds methods to the window when the sketch is constructed.
  if (isNew && isGlobal) {
    for (const name of Object.keys({ ...addon.methods, ...addon.observers })) {
      const value = p5Class.prototype[name]?.bind(sketch);
      if (value) Reflect.defineProperty(globalThis, name, { value, configurable: true });
    }
  }
}
