// One set of hooks over three generations of p5: before 1.8, the rest of 1.x, and 2.x.
import { Patches, type Method } from "../patches";
import type { Sketch } from "../types";
import { fieldsOf, isVersion2, type ClassFields } from "./private-fields";

/** Moments in a sketch's life. Hooks are synchronous, because p5 1.x awaits nothing. */
export interface Hooks {
  /** There is no canvas yet. On 1.x this comes after `preload`. */
  beforeSetup?: (sketch: Sketch) => void;
  afterSetup?: (sketch: Sketch) => void;
  /** The matrices have been reset. */
  beforeDraw?: (sketch: Sketch) => void;
  afterDraw?: (sketch: Sketch) => void;
  remove?: (sketch: Sketch) => void;
}

/** Hooks as p5 receives them, under its names. */
export type NativeHooks = Record<string, Method>;

/** Each hook's name on 1.x and on 2.x. */
const HOOK_NAMES = {
  beforeSetup: ["beforeSetup", "presetup"],
  afterSetup: ["afterSetup", "postsetup"],
  beforeDraw: ["pre", "predraw"],
  afterDraw: ["post", "postdraw"],
  remove: ["remove", "remove"],
} as const;

/** Marks a sketch whose setup hooks are being called for it, by whichever bundle came first. */
const HAS_SETUP_HOOKS = /* @__PURE__ */ Symbol.for("@p5-atelier/setup-hooks");

/** Before 1.8, p5 keeps hooks of any name, but calls none around `setup`. */
function supplySetupHooks(sketch: Sketch): void {
  const fields = fieldsOf(sketch);
  if (fields.callRegisteredHooksFor || HAS_SETUP_HOOKS in sketch) return;
  Object.defineProperty(sketch, HAS_SETUP_HOOKS, { value: true });
  const run = (name: keyof Hooks): void => {
    for (const hook of fields._registeredMethods?.[name] ?? []) hook.call(sketch);
  };
  const patches = new Patches();
  // After `preload`, a global sketch that is already running is set up by way of the window's copy.
  for (const holder of fields._isGlobal ? [sketch, globalThis] : [sketch]) {
    patches.before(holder, "_setup", () => run("beforeSetup"));
  }
  // Unlike a wrapper, this also works for an add-on that joins in the middle of `setup`.
  patches.watch(sketch, "_setupDone", { afterSet: () => run("afterSetup") });
}

/** Registers hooks for the sketches constructed from now on. */
export function registerHooks(p5Class: ClassFields, hooks: Hooks): NativeHooks {
  const native: NativeHooks = {};
  for (const [name, hook] of Object.entries(hooks) as [keyof Hooks, Hooks["remove"]][]) {
    native[HOOK_NAMES[name][isVersion2(p5Class) ? 1 : 0]] = function (this: unknown): void {
      // In global mode, 1.x calls hooks on the window.
      hook?.((this === globalThis ? p5Class.instance : this) as Sketch);
    };
  }
  if (isVersion2(p5Class)) {
    p5Class.registerAddon?.((_p5, _prototype, lifecycles) => Object.assign(lifecycles, native));
    return native;
  }
  for (const name in native) p5Class.prototype.registerMethod?.(name, native[name]);
  p5Class.prototype.registerMethod?.("init", function () {
    supplySetupHooks(this as Sketch);
  });
  return native;
}

/** Gives registered hooks to a sketch that exists already. 1.x copies them at construction. */
export function attachHooks(sketch: Sketch, native: NativeHooks): void {
  const own = fieldsOf(sketch)._registeredMethods;
  if (!own) return;
  for (const [name, hook] of Object.entries(native)) {
    if (!own[name]?.includes(hook)) own[name] = [...(own[name] ?? []), hook];
  }
  supplySetupHooks(sketch);
}
