// Zine's part of the bundle that holds every package, where most sketches are not zines.
import { defineGlobals, fail, globalSketch, whenP5 } from "@p5-atelier/core";
import { registerZine } from "./drop-in";
import { createZine, impose, INKS, type Zine, type ZineOptions } from "./index";

defineGlobals({
  atelierZine: { createZine, impose, INKS },
  createZine: (options?: ZineOptions): Zine =>
    createZine(
      globalSketch() ?? fail("createZine", "call it in setup(), or use atelierZine.createZine(p)."),
      options,
    ),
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
