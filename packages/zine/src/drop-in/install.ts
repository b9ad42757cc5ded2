import {
  globalSketch,
  registerAddon,
  sketchOf,
  type Addon,
  type P5Class,
  type Sketch,
} from "@p5-atelier/core";
import { PAGE_METHODS } from "../methods";
import type { Host } from "../sketch/surface";
import { FONT_WATCHER } from "../sketch/web-fonts";
import type { Zine } from "../zine";
import { defineGenzineGlobals, supplySetup } from "./genzine";
import { Takeover } from "./takeover";

const takeovers = /* @__PURE__ */ new WeakMap<Sketch, Takeover>();

function takeoverOf(target: object): Takeover {
  const sketch = sketchOf(target);
  const takeover = takeovers.get(sketch) ?? new Takeover(sketch as Host);
  takeovers.set(sketch, takeover);
  return takeover;
}

function refreshMouse(this: Sketch): void {
  takeoverOf(this).live?.pointer.refresh();
}

function refreshPreview(this: Sketch): void {
  takeoverOf(this).live?.preview?.update();
}

const DROP_IN: Addon = {
  methods: {
    ...PAGE_METHODS,
    zinePageSize(...args: unknown[]) {
      takeoverOf(this).setSize("zinePageSize", "page", args);
    },
    zinePaperSize(...args: unknown[]) {
      takeoverOf(this).setSize("zinePaperSize", "paper", args);
    },
    changePixelDensity(density: unknown) {
      takeoverOf(this).setPixelDensity(density);
    },
    changeTitle() {
      takeoverOf(this).readTitle();
    },
    printSetting() {
      takeoverOf(this).drawSheet();
    },
    mousePosition: refreshMouse,
    calMousePos: refreshMouse,
    resizeZineCanvas: refreshPreview,
    updateAdaptiveWidth: refreshPreview,
    drawZine: refreshPreview,
    initZine() {
      takeoverOf(this);
    },
    setupZine() {
      takeoverOf(this).start();
    },
  },
  hooks: {
    beforeSetup: takeoverOf,
    afterSetup: (sketch) => takeoverOf(sketch).start(),
    remove: (sketch) => takeovers.get(sketch)?.dispose(),
  },
};

/**
 * Gives p5 the API of p5.zine, as the script bundle does. Every sketch constructed afterwards
 * becomes the zine that `window.zine` describes, unless it calls `createZine` in `setup()`.
 */
export function registerZine(p5Class: P5Class): void {
  registerAddon(p5Class, FONT_WATCHER, "registerZine");
  registerAddon(p5Class, DROP_IN);
}

/** For a script bundle: the globals that p5.genzine has before a sketch starts. */
export function defineEarlyGlobals(): void {
  defineGenzineGlobals((name) => {
    const sketch = globalSketch();
    return sketch && takeovers.get(sketch)?.sizeOf(name);
  });
}

/** Gives the page a `setup`, if it has p5.genzine's functions instead. */
export function adoptGenzineSketch(): void {
  supplySetup(window, () => takeoverOf(globalSketch()!).start(true));
}

/** `createZine` with p5.zine's arguments, in a sketch whose p5 has been registered. */
export function createSizedZine(sketch: Sketch, args: unknown[]): Zine {
  return takeoverOf(sketch).create(args);
}

/** Another name for `registerZine`. */
export const installZine = registerZine;
