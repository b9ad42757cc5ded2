import {
  attachAddon,
  beforeCallbacks,
  describeValue,
  fail,
  isGlobalMode,
  registerAddon,
  sketchOf,
  type Addon,
  type P5Class,
  type Sketch,
} from "@p5-atelier/core";
import { enterSketch, forgetSketch } from "../random-source";
import { drawing } from "./drawing";

/** Keeps track of the running sketch. It adds no names to p5. */
const sketchTracker: Addon = {
  hooks: {
    beforeSetup(sketch) {
      enterSketch(sketch);
      if (!isGlobalMode(sketch)) beforeCallbacks(sketch, enterSketch);
    },
    beforeDraw: enterSketch,
    remove: forgetSketch,
  },
  // This covers a timer, or a `setup` that resumes after `await`.
  observers: { randomSeed: (target) => enterSketch(sketchOf(target)) },
};

/**
 * Gives every sketch of a p5 that you import `drawPoints`, `drawLines` and `drawInstances`, and
 * makes the random functions follow its `randomSeed`.
 */
export function registerVectorArray(p5: P5Class): void {
  registerAddon(p5, sketchTracker, "registerVectorArray");
  registerAddon(p5, drawing);
}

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
