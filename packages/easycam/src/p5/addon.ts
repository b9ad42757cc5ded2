import { registerAddon, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type {} from "p5";
import { EasyCam, type EasyCamOptions } from "./easycam";
import { findSurface } from "./surface";

/** The forms of `createEasyCam`. A target is a WEBGL renderer, sketch, graphics or framebuffer. */
export interface CreateEasyCam {
  (options?: EasyCamOptions): EasyCam;
  (target: object | null | undefined, options?: EasyCamOptions): EasyCam;
}

/** What `registerEasyCam` adds to sketches and graphics. */
interface EasyCamMethods {
  /** Makes a camera that orbits, pans and zooms. Needs `registerEasyCam(p5)` or the script. */
  createEasyCam: CreateEasyCam;
}

function createOn(owner: object | undefined, first?: object | null, second?: object): EasyCam {
  if (typeof first === "function") return new EasyCam(owner, second);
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

/** Gives sketches and their graphics a `createEasyCam` method. */
export function registerEasyCam(p5: P5Class): void {
  registerAddon(p5, addon, "registerEasyCam");
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithEasyCam extends EasyCamMethods {}
  // For @types/p5.
  export interface p5InstanceExtensions extends EasyCamMethods {}
}
/* eslint-enable */
