// Gradients and patterns cannot be asked how they were made, so they are followed from the start.
import { Patches } from "@p5-atelier/core";
import { IDENTITY } from "../../engine/geometry/affine";
import type { Context2D } from "../../engine/surface/scratch-canvas";
import { affineOf } from "./paths";
import type { Bitmap, Ink, Ramp, Tiling } from "./types";

/** The method that makes each type of gradient, and how many numbers it takes. */
export const RAMP_METHODS = {
  linear: ["createLinearGradient", 4],
  radial: ["createRadialGradient", 6],
  conic: ["createConicGradient", 3],
} as const;

const inks = /* @__PURE__ */ new WeakMap<object, Ramp | Tiling>();

/** Undefined if it is older than the recording, or from another canvas. */
export function inkOf(style: string | object): Ink | undefined {
  return typeof style === "string" ? style : inks.get(style);
}

/** The patches on each gradient and pattern go when it does. */
export function followInks(
  context: Context2D,
  patches: Patches,
  copy: (source: CanvasImageSource) => Bitmap | undefined,
): void {
  for (const type of ["linear", "radial", "conic"] as const) {
    const [method, count] = RAMP_METHODS[type];
    patches.after(context, method, (args, result) => {
      const gradient = result as CanvasGradient;
      let ramp: Ramp = { type, numbers: args.slice(0, count).map(Number), stops: [] };
      inks.set(gradient, ramp);
      new Patches().hear(gradient, "addColorStop", (offset: number, color: string) => {
        ramp = { ...ramp, stops: [...ramp.stops, [Number(offset), String(color)]] };
        inks.set(gradient, ramp);
      });
    });
  }
  patches.after(context, "createPattern", ([source, repetition], result) => {
    const pattern = result as CanvasPattern | null;
    const image = pattern && copy(source);
    if (!image) return;
    const tiling: Tiling = {
      type: "pattern",
      image,
      repetition: repetition || "repeat",
      transform: IDENTITY,
    };
    inks.set(pattern, tiling);
    new Patches().hear(pattern, "setTransform", (matrix?: DOMMatrix2DInit) => {
      inks.set(pattern, { ...tiling, transform: affineOf(matrix) });
    });
  });
}
