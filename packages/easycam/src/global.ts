import { globalP5 } from "@p5-atelier/core";
import { registerEasyCam, type CreateEasyCam } from "./p5/addon";
import { Dw as namespace } from "./p5/namespace";

declare global {
  /** p5.EasyCam's namespace. */
  var Dw: typeof namespace;
  /** Makes a camera that orbits, pans and zooms. */
  var createEasyCam: CreateEasyCam;
}

// Whatever else the page keeps under this name stays there.
globalThis.Dw = Object.assign(globalThis.Dw ?? {}, namespace);

const p5 = globalP5();
if (p5) registerEasyCam(p5);
