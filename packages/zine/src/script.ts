import { defineGlobals, globalP5, whenP5 } from "@p5-atelier/core";
import { registerZine } from "./drop-in";
import { createZine, impose, INKS } from "./index";

defineGlobals({ atelierZine: { createZine, impose, INKS } });
whenP5(registerZine);
globalThis.addEventListener("load", () => {
  if (!globalP5()) console.warn("zine: p5 is not on this page. Add its script tag.");
});
