import { requireName, requireNumber, type Rgba } from "@p5-atelier/core";
import {
  convertRgbToLrgb,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagLuminance,
  type Rgb,
} from "culori/fn";
import { clipToRgba, toCulori } from "./spaces";

/** Red-blind, green-blind, blue-blind, and without colour vision. */
export type ColorBlindness = "protanopia" | "deuteranopia" | "tritanopia" | "achromatopsia";

function filterAchromatopsia(severity: number): (color: Rgb) => Rgb {
  return (color) => {
    const grey = wcagLuminance({ ...color, mode: "lrgb" });
    const fade = (channel: number): number => channel + (grey - channel) * severity;
    return { ...color, r: fade(color.r), g: fade(color.g), b: fade(color.b) };
  };
}

const FILTERS: Record<ColorBlindness, (severity: number) => (color: Rgb) => Rgb> = {
  protanopia: filterDeficiencyProt,
  deuteranopia: filterDeficiencyDeuter,
  tritanopia: filterDeficiencyTrit,
  achromatopsia: filterAchromatopsia,
};

/** The model of Machado, Oliveira and Fernandes (2009), as a function on colours. */
export function createSimulation(
  where: string,
  type: ColorBlindness,
  severity: number,
): (rgba: Rgba) => Rgba {
  requireName(where, "colour blindness", type, Object.keys(FILTERS));
  const filter = FILTERS[type](requireNumber(where, "severity", severity, { min: 0, max: 1 }));
  return (rgba) => {
    // The matrices act on linear light, but culori applies them to whatever is labelled "rgb".
    const seen = filter({ ...convertRgbToLrgb(toCulori(rgba)), mode: "rgb" });
    return clipToRgba({ ...seen, mode: "lrgb" });
  };
}
