// Colours that are given as numbers, whose scale is known only from all of them together.
import type { Rgba } from "@p5-atelier/core";
import { roundToBytes } from "../color/spaces";
import type { Warn } from "./refusal";

/** Red, green, blue and perhaps alpha, from 0 to 255 or from 0 to 1. */
export type Channels = readonly number[];

export function areChannels(values: readonly unknown[]): values is Channels {
  const isLevel = (value: unknown): boolean =>
    typeof value === "number" && value >= 0 && value <= 255;
  return (values.length === 3 || values.length === 4) && values.every(isLevel);
}

/** A function that reads any of these colours, on the scale that they share. */
export function channelReader(all: readonly Channels[], warn: Warn): (channels: Channels) => Rgba {
  const levels = all.flatMap((channels) => channels.slice(0, 3));
  const areShares = levels.every((level) => level <= 1);
  if (areShares && levels.includes(1) && levels.every(Number.isInteger)) {
    warn("every channel is 0 or 1, so 1 was read as full strength. For 1 of 255, write rgb(…).");
  }
  const top = areShares ? 1 : 255;
  const alphaTop = all.some((channels) => channels[3] > 1) ? 255 : 1;
  return ([red, green, blue, alpha = alphaTop]) =>
    roundToBytes([red / top, green / top, blue / top, alpha / alphaTop]);
}
