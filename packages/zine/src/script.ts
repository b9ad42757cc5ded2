import { defineGlobals, globalP5, whenP5 } from "@p5-atelier/core";
import { beforeP5Starts } from "./drop-in/genzine";
import { adoptGenzineSketch, defineEarlyGlobals, registerZine } from "./drop-in/install";
import { createZine, impose, INKS } from "./index";

defineGlobals({ atelierZine: { createZine, impose, INKS } });
defineEarlyGlobals();
whenP5(registerZine);
beforeP5Starts(adoptGenzineSketch);
globalThis.addEventListener("load", () => {
  if (!globalP5()) console.warn("zine: p5 is not on this page. Add its script tag.");
});
