import { registerAddon, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type {} from "p5";
import { EasyCam, type EasyCamOptions } from "./easycam";
import { findSurface } from "./surface";

/** The forms of `createEasyCam`. A target is a WEBGL renderer, sketch, graphics or framebuffer. */
export interface CreateEasyCam {
  (options?: EasyCamOptions): EasyCam;
  (target: object | null | undefined, options?: EasyCamOptions): EasyCam;
}

function createOn(owner: object | undefined, first?: object | null, second?: object): EasyCam {
  const isTarget = second !== undefined || findSurface(first) !== undefined;
  return isTarget ? new EasyCam(first ?? owner, second) : new EasyCam(owner, first);
}

/** Makes a camera for a sketch, graphics or framebuffer, or else for the global-mode sketch. */
export const createEasyCam: CreateEasyCam = (first?: object | null, second?: EasyCamOptions) =>
  createOn(undefined, first, second);

const addon: Addon = {
  methods: {
    createEasyCam(this: Sketch, first?: object | null, second?: EasyCamOptions): EasyCam {
      return createOn(this, first, second);
    },
  },
};

/** Gives the sketches constructed from now on a `createEasyCam` method. */
export function registerEasyCam(p5: P5Class): void {
  registerAddon(p5, addon);
  // On 1.11 graphics objects borrow the sketch's methods. On 2.x they have their own.
  const { Graphics } = p5 as { Graphics?: { prototype: object } };
  if (Graphics) Object.assign(Graphics.prototype, addon.methods);
}

declare module "p5" {
  export default interface p5 {
    /** Makes a camera that orbits, pans and zooms. Needs `registerEasyCam(p5)` or the script. */
    createEasyCam: CreateEasyCam;
  }
}
