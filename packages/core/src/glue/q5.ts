// q5 stands in for p5, and takes add-ons' hooks as p5 2 does. But each of its sketches is a bag of
// closures, so observers have to be put on every one, and none of them is `p5.instance`.
import { Patches } from "../patches";
import type { Sketch } from "../types";
import type { Addon } from "./addon";
import { bindGlobals } from "./globals";
import { fieldsOf, type ClassFields } from "./private-fields";

/** Gives one q5 sketch an add-on's observers and, in global mode, its globals. */
export function attachToQ5(sketch: Sketch, addon: Addon): void {
  const { methods = {}, observers = {} } = addon;
  const patches = new Patches();
  patches.after(sketch, "createGraphics", (_args, graphics) => {
    fieldsOf(graphics as object)._pInst = sketch;
  });
  for (const [name, observer] of Object.entries(observers)) {
    patches.after(sketch, name, (args, result) => observer(sketch, args, result));
  }
  if (fieldsOf(sketch)._isGlobal) bindGlobals(sketch, Object.keys(methods));
}

/** Calls back with each q5 sketch constructed from now on, before it has bound its globals. */
export function onQ5Sketch(q5Class: ClassFields, listener: (sketch: Sketch) => void): void {
  q5Class.addHook?.("init", function () {
    listener(this as Sketch);
  });
}
