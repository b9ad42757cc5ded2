import type { Rgba } from "@p5-atelier/core";
import type { Entry, OriginalColor } from "../types";
import { opaqueHex } from "./format";
import { clamp, clipToRgba, roundToBytes } from "./spaces";

/** The sRGB look of a file's colour. CMYK has no profile to go by, so it is approximate. */
export function originalToRgba({ model, values }: OriginalColor): Rgba {
  if (model === "lab") {
    // culori's Lab is D50, adapted to sRGB's white with the Bradford transform.
    return roundToBytes(clipToRgba({ mode: "lab", l: values[0], a: values[1], b: values[2] }));
  }
  const channel = (index: number): number =>
    model === "gray" ? clamp(values[0]) : (1 - clamp(values[index])) * (1 - clamp(values[3]));
  return roundToBytes([channel(0), channel(1), channel(2), 1]);
}

/** An entry's original values, unless its colour has been changed since they were read. */
export function currentOriginal({ original, rgba }: Entry): OriginalColor | undefined {
  return original && opaqueHex(originalToRgba(original)) === opaqueHex(rgba) ? original : undefined;
}
