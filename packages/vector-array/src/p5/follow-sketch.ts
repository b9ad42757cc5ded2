import {
  attachAddon,
  describeValue,
  fail,
  sketchOf,
  type Addon,
  type Sketch,
} from "@p5-atelier/core";
import { enterSketch, forgetSketch } from "./random-source";

/** Where p5 hands control to an instance-mode sketch. */
const CALLBACKS = [
  "setup",
  "draw",
  "windowResized",
  "keyPressed",
  "keyReleased",
  "keyTyped",
  "mousePressed",
  "mouseReleased",
  "mouseClicked",
  "doubleClicked",
  "mouseMoved",
  "mouseDragged",
  "mouseWheel",
  "touchStarted",
  "touchMoved",
  "touchEnded",
];

/**
 * Events have no hooks, and p5 2 awaits those there are, so when sketches start together, one's
 * hook can run between another's hook and its `setup` or first `draw`. Only the callbacks
 * themselves know whose turn it is.
 */
function announceCallbacks(sketch: Sketch): void {
  const callbacks = sketch as unknown as Record<string, unknown>;
  for (const name of CALLBACKS) {
    const callback = callbacks[name];
    if (typeof callback !== "function") continue;
    callbacks[name] = function (this: unknown, ...args: unknown[]): unknown {
      enterSketch(sketch);
      return callback.apply(this, args) as unknown;
    };
  }
}

/** Keeps track of the running sketch. It adds no names to p5. */
export const sketchTracker: Addon = {
  hooks: {
    beforeSetup(sketch) {
      enterSketch(sketch);
      announceCallbacks(sketch);
    },
    beforeDraw: enterSketch,
    remove: forgetSketch,
  },
  // This covers a timer, or a `setup` that resumes after `await`.
  observers: { randomSeed: (target) => enterSketch(sketchOf(target)) },
};

/**
 * Makes the random functions follow `randomSeed` in an instance-mode sketch. Call it in the sketch
 * function when you import this package; the script bundle does so for every sketch.
 */
export function followSketch(sketch: Sketch): void {
  if (typeof (sketch as { randomSeed?: unknown } | undefined)?.randomSeed !== "function") {
    fail("VectorArray.followSketch", `expected a p5 instance; got ${describeValue(sketch)}.`);
  }
  attachAddon(sketch, sketchTracker);
  enterSketch(sketch);
}
