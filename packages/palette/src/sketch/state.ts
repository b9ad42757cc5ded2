import type { Sketch } from "@p5-atelier/core";
import { DEFAULT_SERVICES, type Services } from "../web/services";

/** What this package remembers about one sketch. */
interface SketchState {
  services: Services;
  /** False during p5 1.11's `preload`. */
  hasBegunSetup: boolean;
  /** Aborted when the sketch is removed. */
  lifetime: AbortController;
}

const states = new WeakMap<Sketch, SketchState>();

export function stateOf(sketch: Sketch): SketchState {
  const state = states.get(sketch) ?? {
    services: DEFAULT_SERVICES,
    hasBegunSetup: false,
    lifetime: new AbortController(),
  };
  states.set(sketch, state);
  return state;
}
