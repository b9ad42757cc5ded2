import { registerAddon, sketchOf, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import { PAGE_METHODS } from "../methods";
import type { Host } from "../sketch/surface";
import { FONT_WATCHER } from "../sketch/web-fonts";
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

/** Another name for `registerZine`. */
export const installZine = registerZine;
