import type { Rgba } from "@p5-atelier/core";
import { convertRgbToHsl, wcagContrast } from "culori/fn";
import { GREY_CHROMA } from "./blend";
import { toCulori, toOklab, toOklch } from "./spaces";

/** OKLCH's zero is a pink. A rainbow starts just before red, which lies at 29°. */
const FIRST_HUE = 15;

/** HSB brightness, from 0 to 1. */
export function brightnessOf([red, green, blue]: Rgba): number {
  return Math.max(red, green, blue);
}

/** HSL lightness, from 0 to 1. */
export function lightnessOf(rgba: Rgba): number {
  return convertRgbToHsl(toCulori(rgba)).l;
}

/** HSL saturation, from 0 to 1. */
export function saturationOf(rgba: Rgba): number {
  return convertRgbToHsl(toCulori(rgba)).s;
}

/** A sort key: the rainbow from red, and after it the greys from dark to light. */
export function hueRank(rgba: Rgba): number {
  const { l, c, h = 0 } = toOklch(toCulori(rgba));
  return c < GREY_CHROMA ? 360 + l : (h + 360 - FIRST_HUE) % 360;
}

/** A function that gives the OKLab distance of any colour from `target`. */
export function distanceFrom(target: Rgba): (rgba: Rgba) => number {
  const origin = toOklab(target);
  return (rgba) => {
    const { l, a, b } = toOklab(rgba);
    return Math.hypot(l - origin.l, a - origin.a, b - origin.b);
  };
}

/** The WCAG 2 contrast of `ink` laid on `ground`, from 1 to 21. The ground counts as opaque. */
export function contrastOf(ink: Rgba, ground: Rgba): number {
  const over = (index: number): number => ground[index] + (ink[index] - ground[index]) * ink[3];
  return wcagContrast(toCulori([over(0), over(1), over(2), 1]), toCulori(ground));
}
