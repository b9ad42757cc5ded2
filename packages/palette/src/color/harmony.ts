import type { Random, Rgba } from "@p5-atelier/core";
import { clampChroma } from "culori/fn";
import { GREY_CHROMA } from "./blend";
import { clamp, clipToRgba, roundToBytes, toCulori, toOklch } from "./spaces";

/** Each scheme's hues, in degrees from the first. */
export const SCHEMES = {
  monochrome: [0],
  analogous: [0, 35, 70],
  complementary: [0, 180],
  "split-complementary": [0, 150, 210],
  triadic: [0, 120, 240],
};

/** How a generated palette's hues relate. */
export type HarmonyScheme = keyof typeof SCHEMES;

const YELLOW_HUE = 100;
const MOST_CHROMA = 0.2;

/** The signed turn, from −180° to 180°, that leads from one hue to another. */
function turnBetween(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}

/**
 * Gives the hues out along the ramp, with those nearest yellow at its light end. Yellow is by nature
 * light and violet dark, and a palette that runs the other way looks muddy.
 */
function huesAlongRamp(hues: number[], amount: number): number[] {
  const fromYellow = (hue: number): number => Math.abs(turnBetween(hue, YELLOW_HUE));
  const darkToLight = [...hues].sort((first, second) => fromYellow(second) - fromYellow(first));
  return Array.from(
    { length: amount },
    (_, step) => darkToLight[Math.floor(((step + 0.5) / amount) * hues.length)],
  );
}

/** `amount` colours from dark to light, in OKLCH. `base`, if given, is one of them. */
export function harmonize(
  amount: number,
  scheme: HarmonyScheme,
  random: Random,
  base?: Rgba,
): Rgba[] {
  const anchor = base && toOklch(toCulori(base));
  const colorful = anchor && anchor.c >= GREY_CHROMA ? anchor : undefined;
  const firstHue = colorful?.h ?? random.uniform(0, 360);
  const direction = random.pick([-1, 1]);
  const hues = huesAlongRamp(
    SCHEMES[scheme].map((offset) => firstHue + direction * offset),
    amount,
  );
  const darkest = random.uniform(0.24, 0.36);
  const lightest = random.uniform(0.9, 0.96);
  const peakChroma = clamp(colorful?.c ?? random.uniform(0.11, 0.19), 0.06, MOST_CHROMA);

  const ramp = hues.map((hue, step) => {
    const position = amount === 1 ? 0.5 : step / (amount - 1);
    const middle = Math.max(0, Math.sin(Math.PI * position));
    // A yellow of middling lightness is olive. Lifted and warmed, it is gold.
    const yellowness = Math.max(0, 1 - Math.abs(turnBetween(hue, YELLOW_HUE + 5)) / 45);
    const l = darkest + (lightest - darkest) * position ** 0.9 + 0.11 * yellowness * middle;
    // Quiet ends serve as ink and paper, and leave the middle to sing.
    const envelope = 0.42 - 0.2 * position + 0.68 * middle ** 0.6;
    const c = peakChroma * envelope * random.uniform(0.85, 1.1);
    // As painters do: lights lean to yellow, and shadows away from it.
    const lean = clamp(turnBetween(hue, YELLOW_HUE), -20, 20) * (position - 0.5) * 1.5;
    return {
      mode: "oklch" as const,
      l,
      c,
      h: hue + lean - 18 * yellowness + random.uniform(-5, 5),
    };
  });
  const colors = ramp.map((color) => roundToBytes(clipToRgba(clampChroma(color, "oklch"))));
  if (base && anchor) {
    const gaps = ramp.map(({ l }) => Math.abs(l - anchor.l));
    colors[gaps.indexOf(Math.min(...gaps))] = base;
  }
  return colors;
}
