import type { Sketch } from "../types";

const CALLBACKS =
  "preload setup draw windowResized keyPressed keyReleased keyTyped mouseMoved mouseDragged " +
  "mousePressed mouseReleased mouseClicked doubleClicked mouseWheel touchStarted touchMoved " +
  "touchEnded deviceMoved deviceTurned deviceShaken";

/**
 * Calls `listener` just before each callback that an instance-mode sketch has so far. Events have
 * no hooks, and p5 2 awaits the hooks it has, which lets another sketch run in between.
 */
export function beforeCallbacks(sketch: Sketch, listener: (sketch: Sketch) => void): void {
  for (const name of CALLBACKS.split(" ")) {
    const callback: unknown = Reflect.get(sketch, name);
    if (typeof callback !== "function" || !Object.hasOwn(sketch, name)) continue;
    Reflect.set(sketch, name, function (this: unknown, ...args: unknown[]): unknown {
      listener(sketch);
      return callback.apply(this, args) as unknown;
    });
  }
}
