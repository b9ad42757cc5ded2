// Zine's part of the bundle that holds every package, where most sketches are not zines.
import { fail, globalP5, globalSketch } from "@p5-atelier/core";
import { installZine } from "./drop-in";
import { createZine, impose, INKS, type Zine, type ZineOptions } from "./index";

Object.assign(globalThis, {
  atelierZine: { createZine, impose, INKS },
  createZine: (options?: ZineOptions): Zine =>
    createZine(
      globalSketch() ?? fail("createZine", "call it in setup(), or use atelierZine.createZine(p)."),
      options,
    ),
});

/** p5.zine's sketches begin by setting `window.zine`. Once one runs, the name is its own affair. */
function wake(options: unknown): void {
  const p5Class = globalP5();
  const describesZine =
    typeof options === "object" && options !== null && !(options instanceof Node);
  if (p5Class && describesZine && !globalSketch()) installZine(p5Class);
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
