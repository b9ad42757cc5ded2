import { describeValue, fail, registerAddon, sketchOf } from "@p5-atelier/core";
import type { Addon, P5Class, Sketch } from "@p5-atelier/core";
import { PAGE_METHODS } from "../methods";
import type { Host } from "../pages/surface";
import { FONT_WATCHER } from "../pages/web-fonts";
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
    remove: (sketch) => takeovers.get(sketch)?.remove(),
  },
};

/**
 * Gives p5 the API of p5.zine, as the script bundle does. Every sketch constructed afterwards
 * becomes the zine that `window.zine` describes, unless it calls `createZine` in `setup()`.
 */
export function installZine(p5Class: P5Class): void {
  const { Graphics: graphics } = (p5Class ?? {}) as { Graphics?: { prototype: object } };
  if (!graphics) fail("installZine", `pass the p5 constructor; got ${describeValue(p5Class)}.`);
  registerAddon(p5Class, FONT_WATCHER);
  registerAddon(p5Class, DROP_IN);
  Object.assign(graphics.prototype, PAGE_METHODS);
}
