import { Patches, type Method } from "../patches";
import type { Sketch } from "../types";
import { bindGlobals, unbindGlobals } from "./globals";
import { fieldsOf, isVersion2, type ClassFields } from "./private-fields";
import { sketchOf } from "./sketch";

/** Methods by name. */
export type Methods = Record<string, (this: Sketch, ...args: never[]) => unknown>;

/**
 * Gives a prototype methods by inheritance. p5 claims each of its prototype's own names as a
 * global, and stops or scolds a sketch that has a function of the same name.
 */
function inherit(prototype: object, methods: Record<string, Method>): void {
  const parent = Object.create(Object.getPrototypeOf(prototype) as object) as object;
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(parent, name, { value, writable: true, configurable: true });
    Reflect.deleteProperty(prototype, name);
  }
  Object.setPrototypeOf(prototype, parent);
}

/** p5 2 checks the arguments of its outermost call alone, and these methods count as one. */
function asOneCall(method: Method): Method {
  return function (...args) {
    const call = (): unknown => method.apply(this, args);
    const fields = fieldsOf(sketchOf(this as object));
    return fields._internal ? fields._internal(call) : call();
  };
}

/** Adds methods to sketches, to their graphics and, in global mode, to `window`. */
export function addMethods(p5Class: ClassFields, given: Methods): void {
  const names = Object.keys(given);
  const methods = Object.fromEntries(names.map((name) => [name, asOneCall(given[name] as Method)]));
  const patches = new Patches();
  inherit(p5Class.prototype, methods);
  if (isVersion2(p5Class)) {
    if (p5Class.Graphics) inherit(p5Class.Graphics.prototype, methods);
  } else {
    // 1.x would scold a sketch for a variable that is named as something on p5.Graphics.prototype.
    patches.after(p5Class.prototype, "createGraphics", (_args, graphics) => {
      for (const name of names) {
        (graphics as typeof methods)[name] = p5Class.prototype[name]!.bind(graphics);
      }
    });
  }
  // p5 sets this just before it binds its own globals, and clears it when the sketch is removed.
  const follow = (): void =>
    p5Class.instance ? bindGlobals(p5Class.instance, names) : unbindGlobals(names);
  patches.watch(p5Class, "instance", { afterSet: follow });
  if (p5Class.instance) follow();
}
