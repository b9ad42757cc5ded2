import { requireName, type OptionNames, type Rgba } from "@p5-atelier/core";
import {
  fixupHueDecreasing,
  fixupHueIncreasing,
  fixupHueLonger,
  fixupHueShorter,
  interpolate,
  type Color,
} from "culori/fn";
import { mapToRgba, toCulori, toOklab, toOklch } from "./spaces";

const SPACES = ["rgb", "oklab", "oklch"] as const;
const HUE_ROUTES = {
  shorter: fixupHueShorter,
  longer: fixupHueLonger,
  increasing: fixupHueIncreasing,
  decreasing: fixupHueDecreasing,
};

/** Below this OKLCH chroma a colour is grey to the eye, and its hue is noise. */
export const GREY_CHROMA = 0.02;

/** How to get from one colour to another. */
export interface BlendOptions {
  /** `oklab` steps evenly to the eye. `oklch` goes round the hue circle, and so stays vivid. */
  space?: (typeof SPACES)[number];
  /** The way round the hue circle in `oklch`. Default `shorter`. */
  hue?: keyof typeof HUE_ROUTES;
}

export const BLEND_OPTIONS: OptionNames<BlendOptions> = { space: true, hue: true };

/** The colour `amount` of the way, from 0 to 1, between two others. */
export type Blend = (from: Rgba, to: Rgba, amount: number) => Rgba;

function blendChannels(from: Rgba, to: Rgba, amount: number): Rgba {
  const mix = (index: number): number => from[index] + (to[index] - from[index]) * amount;
  return [mix(0), mix(1), mix(2), mix(3)];
}

/** A grey has no hue to start from, so it takes that of the other end. */
function toPolarStop(rgba: Rgba): Color {
  const color = toOklch(toCulori(rgba));
  return color.c < GREY_CHROMA / 4 ? { ...color, h: undefined } : color;
}

/** Checks `options` and returns the blend that they describe. */
export function createBlend(
  where: string,
  { space = "rgb", hue = "shorter" }: BlendOptions,
): Blend {
  requireName(where, "space", space, SPACES);
  requireName(where, "hue route", hue, Object.keys(HUE_ROUTES));
  if (space === "rgb") return blendChannels;
  const overrides = { h: { fixup: HUE_ROUTES[hue] } } as never;
  return (from, to, amount) => {
    if (amount === 0 || amount === 1) return amount === 0 ? from : to;
    const stops = [from, to].map(space === "oklch" ? toPolarStop : toOklab);
    return mapToRgba(interpolate(stops, space, overrides)(amount));
  };
}

/** The colour at `position`, from 0 to 1, along `count` evenly spaced stops. */
export function colorAlong(
  count: number,
  stopAt: (index: number) => Rgba,
  position: number,
  blend: Blend,
): Rgba {
  const scaled = position * (count - 1);
  const index = Math.floor(scaled);
  return index >= count - 1
    ? stopAt(count - 1)
    : blend(stopAt(index), stopAt(index + 1), scaled - index);
}

/** `amount` evenly spaced colours from the first stop to the last. One colour is the first stop. */
export function sampleGradient(stops: readonly Rgba[], amount: number, blend: Blend): Rgba[] {
  return Array.from({ length: amount }, (_, step) =>
    colorAlong(stops.length, (index) => stops[index], step / Math.max(1, amount - 1), blend),
  );
}
