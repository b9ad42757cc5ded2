// Each script lacks some names that another has. Reading one says which script to load.
import { defineGlobals, warnOnce, type Sketch } from "@p5-atelier/core";

/** Names, and where they are to be had. */
type Hint = readonly [names: string, advice: string];

export const FIRST_DIALECT: Hint = [
  "bleed colorCache config erase fillAnimatedMode gravity noErase noGravity plot point pop preload " +
    "push reBlend reDraw remove rotate scale segment setHatch tip",
  "belongs to p5.brush 1.x. For a sketch written for that, load brush-1.min.js instead.",
];

export const SECOND_DIALECT: Hint = [
  "fillBleed hatchStyle mass massArray move noMass noWash noiseSeed wRand wash wiggle",
  "belongs to p5.brush 2. For a sketch written for that, load brush.min.js instead.",
];

export const EXTRAS: Hint = [
  "crossHatch dry erase fillGradient fillStrength light loadDrawing noPaper noSecondColor " +
    "paintImage paintOn paper path play record replay savePNG saveSVG secondColor " +
    "shape smudge startStroke stipple streamPNG text toPNG toSVG",
  "is one of the extras. Load brush-full.min.js instead.",
];

/**
 * Sets the global `brush`. The hints lie in its prototype, so a missing name is still undefined
 * to `typeof` and absent to `in`, and a sketch that tests for one is not misled.
 */
export function defineBrush<Api extends { instance(sketch: Sketch): object }>(
  api: Api,
  hints: Hint[],
): void {
  const hinting = new Proxy(
    {},
    {
      get(plain, name, receiver): unknown {
        for (const [names, advice] of hints) {
          if (names.split(" ").includes(name as string))
            warnOnce(`brush.${String(name)}`, `this ${advice}`);
        }
        return Reflect.get(plain, name, receiver);
      },
    },
  );
  const instance = (sketch: Sketch): object =>
    Object.setPrototypeOf(api.instance(sketch), hinting) as object;
  defineGlobals({ brush: Object.setPrototypeOf({ ...api, instance }, hinting) as object });
}
