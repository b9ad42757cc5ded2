import {
  defineGlobals,
  describeValue,
  fail,
  registerAddon,
  requireOptions,
  sketchOf,
  type Addon,
  type P5Class,
  type Sketch,
} from "@p5-atelier/core";
import {
  givenPalette,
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
import type { HostSketch } from "../host/types";
import { loadFromColormind, loadFromColourLovers, loadFromSource } from "./loaders";
import { stateOf } from "./state";
import { appendStored, clearStored, readStored } from "./storage";

type SketchFunction = (sketch: HostSketch, ...args: never[]) => unknown;

const functions: Record<keyof PaletteMethods, SketchFunction> = {
  createPalette: givenPalette,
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
    // A mistyped key would leave requests going to the default address.
    requireOptions(where, changes, DEFAULT_SERVICES);
    const state = stateOf(sketch);
    state.services = mergeServices(where, state.services, changes);
  },
};

function asMethod(run: SketchFunction): (this: Sketch, ...args: never[]) => unknown {
  return function (...args) {
    // A palette made on a p5.Graphics belongs to its sketch.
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

/** Adds the palette functions to sketches and their graphics. For a p5 that you import. */
export function registerPalette(p5: P5Class): void {
  registerAddon(p5, addon, "registerPalette");
}

/** Defines p5.palette's classes under their global names. */
export function exposeClasses(): void {
  defineGlobals({ Palette, Swatch });
}
