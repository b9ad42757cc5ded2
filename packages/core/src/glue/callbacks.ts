import { Patches } from "../patches";
import type { Sketch } from "../types";
import { isGlobalMode } from "./sketch";

const CALLBACKS =
  "preload setup draw windowResized keyPressed keyReleased keyTyped mouseMoved mouseDragged " +
  "mousePressed mouseReleased mouseClicked doubleClicked mouseWheel touchStarted touchMoved " +
  "touchEnded deviceMoved deviceTurned deviceShaken";

/**
 * Calls `listener` just before each callback that a sketch has so far. Events have
 * no hooks, and p5 2 awaits the hooks it has, which lets another sketch run in between.
 */
export function beforeCallbacks(sketch: Sketch, listener: (sketch: Sketch) => void): void {
  const patches = new Patches();
  const holder = isGlobalMode(sketch) ? globalThis : sketch;
  for (const name of CALLBACKS.split(" ")) {
    if (Object.hasOwn(holder, name)) patches.before(holder, name, () => listener(sketch));
  }
}
