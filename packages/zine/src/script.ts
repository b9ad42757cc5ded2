import { globalP5 } from "@p5-atelier/core";
import { installZine } from "./drop-in";
import { createZine, impose, INKS } from "./index";

Object.assign(globalThis, { atelierZine: { createZine, impose, INKS } });

function install(): void {
  const p5Class = globalP5();
  if (p5Class) installZine(p5Class);
  else console.warn("zine: p5 is not on this page. Load it before zine.min.js.");
}

// p5 waits for the page to load, so there is still time if its script tag comes after this one.
if (globalP5() || document.readyState === "complete") install();
else document.addEventListener("DOMContentLoaded", install, { once: true });
