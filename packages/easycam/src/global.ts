import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { registerEasyCam, type CreateEasyCam } from "./p5/addon";
import { Dw as namespace } from "./p5/namespace";

/** Named apart, because bundled types would otherwise define `Dw` by itself. */
type Namespace = typeof namespace;

declare global {
  /** p5.EasyCam's namespace. */
  var Dw: Namespace;
  /** Makes a camera that orbits, pans and zooms. */
  var createEasyCam: CreateEasyCam;
}

// Whatever else the page keeps under this name stays there.
defineGlobals({
  Dw: typeof globalThis.Dw === "object" ? Object.assign(Dw, namespace) : { ...namespace },
});

whenP5(registerEasyCam);
