import { densityOf, Patches, sharpenFilters, sketchOf } from "@p5-atelier/core";
import { contextOf } from "../canvas";
import { canvasOf, type Surface } from "../sketch/surface";

const PIXEL_LENGTHS = /url\(.*?\)|(\d*\.?\d+(?:e[+-]?\d+)?)px/gi;

function scaledFilter(filter: unknown, factor: number): string {
  return String(filter).replace(PIXEL_LENGTHS, (whole, length?: string) =>
    length ? `${+(Number(length) * factor).toPrecision(10)}px` : whole,
  );
}

function scaledLength(length: unknown, factor: number): number {
  return +(Number(length) * factor).toPrecision(12);
}

const SCALERS = {
  shadowBlur: scaledLength,
  shadowOffsetX: scaledLength,
  shadowOffsetY: scaledLength,
  filter: scaledFilter,
};

/** A canvas measures shadows and blurs in its pixels. A page must look alike at every resolution. */
export function scaleEffects(page: Surface): void {
  const context = contextOf(canvasOf(page));
  const prototype = Object.getPrototypeOf(context) as object;
  for (const [name, scale] of Object.entries(SCALERS)) {
    if (!(name in prototype)) continue;
    Object.defineProperty(context, name, {
      configurable: true,
      get: () => scale(Reflect.get(prototype, name, context), 1 / densityOf(page)),
      set: (value) => void Reflect.set(prototype, name, scale(value, densityOf(page)), context),
    });
  }

  new Patches().intercept(page, "filter", (original) => (...args) => {
    const hasShaders = "createFilterShader" in sketchOf(page) && !args.includes(false);
    if (hasShaders) sharpenFilters(page);
    if (hasShaders || args[0] !== "blur") return original(...args);
    // Only the shader measures its blur in drawing units.
    const radius = typeof args[1] === "number" ? args[1] : 1;
    return original("blur", radius * densityOf(page), ...args.filter((each) => each === false));
  });
}
