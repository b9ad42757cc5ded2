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

/**
 * Lets people turn the scene by dragging, zoom with the wheel and pan with the middle button.
 * A double click goes back.
 *
 * @param options.distance From the eye to what it looks at. Default 500.
 * @param options.center What it looks at. Default `[0, 0, 0]`.
 * @param target A p5.Graphics or p5.Framebuffer, or your sketch if you import this. By default
 *   the canvas.
 * @returns A camera.
 * @keywords orbit, 3D camera
 * @group Making a camera
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200, WEBGL);
 *   const cam = createEasyCam({ distance: 650 });
 *   cam.setAngles(0.6, 0.4, 0);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   lights();
 *   noStroke();
 *   ["tomato", "gold", "teal"].forEach((ink, place) => {
 *     push();
 *     translate(70 * place - 70, 0);
 *     fill(ink);
 *     box(55);
 *     pop();
 *   });
 * }
 * ```
 */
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
