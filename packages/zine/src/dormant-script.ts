// Zine's part of the bundle that holds every package, where most sketches are not zines.
import { defineGlobals, fail, globalSketch, whenP5 } from "@p5-atelier/core";
import { beforeP5Starts, needsSetup } from "./drop-in/genzine";
import {
  adoptGenzineSketch,
  createSizedZine,
  defineEarlyGlobals,
  registerZine,
} from "./drop-in/install";
import { declaredOptions } from "./drop-in/page-options";
import { startsWithSize } from "./drop-in/size-calls";
import { createZine, impose, INKS, type Zine, type ZineOptions } from "./index";

defineGlobals({
  atelierZine: { createZine, impose, INKS },
  createZine(...args: unknown[]): Zine {
    const sketch =
      globalSketch() ?? fail("createZine", "call it in setup(), or use atelierZine.createZine(p).");
    if (!startsWithSize(args)) return createZine(sketch, args[0] as ZineOptions | undefined);
    whenP5(registerZine);
    return createSizedZine(sketch, args);
  },
});
defineEarlyGlobals();

// With a `draw` and no `zine`, a function such as `setupPage` is the sketch's own affair.
beforeP5Starts(() => {
  if (!needsSetup(window) || !(declaredOptions() ?? !("draw" in window))) return;
  whenP5(registerZine);
  adoptGenzineSketch();
});

/** p5.zine's sketches begin by setting `window.zine`. Once one runs, the name is its own affair. */
function wake(options: unknown): void {
  const describesZine =
    typeof options === "object" && options !== null && !(options instanceof Node);
  if (describesZine && !globalSketch()) whenP5(registerZine);
}

if (Object.hasOwn(globalThis, "zine")) {
  wake(Reflect.get(globalThis, "zine"));
} else {
  Object.defineProperty(globalThis, "zine", {
    configurable: true,
    // An element with this id stays reachable by it.
    get: (): unknown => document.getElementById("zine") ?? undefined,
    set(value: unknown): void {
      Object.defineProperty(globalThis, "zine", { value, writable: true, enumerable: true });
      wake(value);
    },
  });
}
