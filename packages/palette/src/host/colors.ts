import { colorToRgba, describeValue, fail, withoutChecks, type Rgba } from "@p5-atelier/core";
import { createBlend, type Blend, type BlendOptions } from "../color/blend";
import { fullHex } from "../color/format";
import { parseColor } from "../color/parse";
import { clamp, fromBytes, toByte } from "../color/spaces";
import type { RandomSource } from "../types";
import type { Host, HostSketch } from "./types";

/** A string means the same in every `colorMode`. Percentages keep what 8 bits would round away. */
function toCss(rgba: Rgba): string {
  if (rgba.every((channel) => Math.abs(channel * 255 - toByte(channel)) < 1e-6)) {
    return `#${fullHex(rgba)}`;
  }
  // Rounding up keeps a level that ends in a half from falling to the level below.
  const percentages = rgba.slice(0, 3).map((it) => `${(Math.ceil(it * 1e8) / 1e6).toFixed(6)}%`);
  return `rgba(${percentages.join(", ")}, ${rgba[3].toFixed(6)})`;
}

function makeP5Color(sketch: HostSketch, rgba: Rgba): object {
  return withoutChecks(sketch, () => {
    const color = sketch.color(toCss(rgba));
    // On p5 2, `saturation` gives an RGB colour's HSL value even in HSB mode, so that
    // `fill(hue(c), saturation(c), brightness(c))` is another colour. `lerpColor` converts it.
    // On 1.11 `colorMode` returns no mode, and a new colour is already in the current one.
    return sketch.colorMode() === "hsb" ? sketch.lerpColor(color, color, 0) : color;
  });
}

/** The colour as a palette hands it out: a p5.Color, or without a sketch a hex string. */
export function makeColor<Color>(host: Host, rgba: Rgba): Color {
  return (host ? makeP5Color(host, rgba) : `#${fullHex(rgba)}`) as Color;
}

function readNumbers(host: Host, numbers: unknown[]): Rgba | undefined {
  if (numbers.length < 1 || numbers.length > 4 || !numbers.every(Number.isFinite)) return undefined;
  if (host) return colorToRgba(withoutChecks(host, () => host.color(...numbers)));
  const [first, second, third, fourth] = (numbers as number[]).map((it) => clamp(it, 0, 255));
  return numbers.length < 3
    ? fromBytes(first, first, first, second)
    : fromBytes(first, second, third, fourth);
}

function tryColor(host: Host, input: unknown): Rgba | undefined {
  if (typeof input === "string") return parseColor(input);
  if (typeof input === "number") return readNumbers(host, [input]);
  return Array.isArray(input) ? readNumbers(host, input) : colorToRgba(input);
}

/** Reads anything that p5's `color` takes. p5 1.11 would turn a mistyped string into white. */
export function readColor(where: string, host: Host, input: unknown): Rgba {
  return (
    tryColor(host, input) ??
    fail(where, `${describeValue(input)} is not a colour. Give a p5.Color, "#e76f51" or "teal".`)
  );
}

/** The blend that `options` ask for. Without a `space`, it is the sketch's own `lerpColor`. */
export function blendFor(where: string, host: Host, options: BlendOptions): Blend {
  const blend = createBlend(where, options);
  if (!host || options.space !== undefined) return blend;
  return (from, to, amount) => {
    if (amount === 0) return from;
    const [start, end] = [makeP5Color(host, from), makeP5Color(host, to)];
    return colorToRgba(withoutChecks(host, () => host.lerpColor(start, end, amount)))!;
  };
}

/** The sketch's `random`, which follows `randomSeed`. */
export function randomOf(host: Host): RandomSource {
  return host ? () => host.random() : Math.random;
}
