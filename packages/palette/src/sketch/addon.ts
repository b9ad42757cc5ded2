import {
  describeValue,
  fail,
  globalP5,
  registerAddon,
  requireName,
  sketchOf,
  type Addon,
  type P5Class,
  type Sketch,
} from "@p5-atelier/core";
import { requireOptions } from "../arguments";
import {
  gradientPalette,
  grayscalePalette,
  harmoniousPalette,
  imagePalette,
  parsedPalette,
  randomPalette,
} from "../create";
import { Palette, type PaletteInput } from "../palette";
import { saveFile } from "../save-file";
import { Swatch } from "../swatch";
import type { PaletteSource } from "../web/load";
import { DEFAULT_SERVICES, mergeServices, type PaletteServices } from "../web/services";
import type { PaletteMethods } from "./api";
import type { HostSketch } from "./host";
import { loadFromColormind, loadFromColourLovers, loadFromSource } from "./loaders";
import { stateOf } from "./state";
import { appendStored, clearStored, readStored } from "./storage";

type SketchFunction = (sketch: HostSketch, ...args: never[]) => unknown;

const functions: Record<keyof PaletteMethods, SketchFunction> = {
  createPalette: (sketch, colors?: PaletteInput) => new Palette(colors, sketch),
  createRandomPalette: randomPalette,
  createGradientPalette: gradientPalette,
  createGrayscalePalette: grayscalePalette,
  createHarmoniousPalette: harmoniousPalette,
  createPaletteFromImage: imagePalette,
  parsePalette: parsedPalette,
  loadPalette: (sketch, source: PaletteSource, ...args) => loadFromSource(sketch, source, args),
  loadColormindPalette: (sketch, ...args) => loadFromColormind(sketch, args),
  loadColourLoversPalette: (sketch, ...args) => loadFromColourLovers(sketch, args),

  loadPalettes(sketch, list?: PaletteInput[]) {
    if (list == null) return null;
    if (!Array.isArray(list)) {
      fail("loadPalettes", `give a list such as ["264653-2a9d8f"]; got ${describeValue(list)}.`);
    }
    return list.map((colors) => new Palette(colors, sketch));
  },

  storePalette(_sketch, palette: unknown) {
    const where = "storePalette";
    if (!(palette instanceof Palette))
      fail(where, `give a Palette; got ${describeValue(palette)}.`);
    if (palette.size() > 0) appendStored(where, palette.toHexString());
  },

  loadStoredPalettes(sketch) {
    const stored = readStored("loadStoredPalettes");
    return stored.length > 0 ? stored.map((hex) => new Palette(hex.split("-"), sketch)) : null;
  },

  clearStoredPalettes: () => clearStored("clearStoredPalettes"),

  exportStoredPalettes() {
    const where = "exportStoredPalettes";
    const stored = readStored(where);
    if (stored.length === 0) return;
    const script = `const hexPalettes = ${JSON.stringify(stored, null, 2)};\n`;
    saveFile(where, "palettes-exported.js", new TextEncoder().encode(script));
  },

  setPaletteServices(sketch, changes: PaletteServices) {
    const where = "setPaletteServices";
    requireOptions(where, changes, '{ colormind: "/colormind/" }');
    // A mistyped key would leave requests going to the default address.
    for (const key in changes) requireName(where, "setting", key, Object.keys(DEFAULT_SERVICES));
    const state = stateOf(sketch);
    state.services = mergeServices(where, state.services, changes);
  },
};

function asMethod(run: SketchFunction): (this: Sketch, ...args: never[]) => unknown {
  return function (...args) {
    // On 1.11 a p5.Graphics borrows the sketch's methods.
    return run(sketchOf(this) as HostSketch, ...args);
  };
}

const addon: Addon = {
  methods: Object.fromEntries(
    Object.entries(functions).map(([name, run]) => [name, asMethod(run)]),
  ),
  hooks: {
    beforeSetup: (sketch) => void (stateOf(sketch).hasBegunSetup = true),
    remove: (sketch) => stateOf(sketch).lifetime.abort(),
  },
};

/** Adds the palette functions to every sketch made from now on. For a p5 that you import. */
export function registerPalette(p5: P5Class): void {
  if (typeof p5 !== "function") {
    fail("registerPalette", `give the p5 class itself; got ${describeValue(p5)}.`);
  }
  registerAddon(p5, addon);
}

/** Joins the p5 of a script tag, under p5.palette's global names. False if there is no such p5. */
export function registerWithGlobalP5(): boolean {
  const p5 = globalP5();
  if (!p5) return false;
  registerPalette(p5);
  Object.assign(globalThis, { Palette, Swatch });
  return true;
}
