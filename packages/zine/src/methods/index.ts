import { sketchOf, warnOnce, withoutChecks } from "@p5-atelier/core";
import type { Surface } from "../sketch/surface";
import { messageOf } from "../values";
import { rightCamera, selfieBackground } from "./camera";
import { fillHalf, placeItem, readColor } from "./halves";
import { glitchLayout, gridLayout, randomLayout } from "./layouts";
import { textBox, textSet } from "./text";
import type { PageMethods } from "./types";

type Draw = (target: Surface, args: unknown[]) => void;

const DRAWS: Record<keyof PageMethods, Draw> = {
  Background: (target, color) => target.background(...readColor("Background", color)),
  leftBackground: (target, color) => fillHalf(target, 0, readColor("leftBackground", color)),
  rightBackground: (target, color) =>
    fillHalf(target, target.width / 2, readColor("rightBackground", color)),
  fullPage: (target, [item]) => placeItem("fullPage", target, 0, target.width, [item]),
  leftPage: (target, args) => placeItem("leftPage", target, 0, target.width / 2, args),
  rightPage: (target, args) =>
    placeItem("rightPage", target, target.width / 2, target.width / 2, args),
  textSet,
  textBox,
  selfieBackground,
  rightCamera,
  randomLayout,
  gridLayout,
  glitchLayout,
};

function asMethods(): Record<string, (this: object, ...args: unknown[]) => void> {
  const methods: ReturnType<typeof asMethods> = {};
  for (const [name, draw] of Object.entries(DRAWS)) {
    methods[name] = function (...args) {
      try {
        withoutChecks(sketchOf(this), () => draw(this as Surface, args));
      } catch (error) {
        // p5.zine carries on past arguments that it cannot use.
        const [where, ...problem] = messageOf(error).split(": ");
        if (where !== name) throw error;
        warnOnce(where, problem.join(": "));
      }
    };
  }
  return methods;
}

/** `PageMethods`, to be put on a sketch or a p5.Graphics. */
export const PAGE_METHODS = /* @__PURE__ */ asMethods();
