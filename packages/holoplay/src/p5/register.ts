import { registerAddon, type Addon, type P5Class } from "@p5-atelier/core";

const NO_METHODS: Addon = {};

/**
 * Hands over a p5 that you import. `sketchP2d` and `sketchWebgl` then use it, unless the page has
 * one from a script tag. It adds no names to p5.
 */
export function registerHoloplay(p5: P5Class): void {
  registerAddon(p5, NO_METHODS, "registerHoloplay");
}
