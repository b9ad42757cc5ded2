import {
  colorToRgba,
  createRandom,
  describeValue,
  fail,
  requireName,
  requireNumber,
  requireOptions,
  type OptionNames,
  type Rgba,
  type Seed,
} from "@p5-atelier/core";
import { requireOptionalFunction } from "./arguments";
import { createBlend, sampleGradient, type BlendOptions } from "./color/blend";
import { harmonize, SCHEMES, type HarmonyScheme } from "./color/harmony";
import { parseColor } from "./color/parse";
import { clamp } from "./color/spaces";
import { isBytes, readPalette, type PaletteContent, type ParseOptions } from "./formats/read";
import { extractColors, type ExtractOptions } from "./image/extract";
import { requireAmount } from "./limits";
import { Palette, paletteOf, type PaletteInput } from "./palette";
import { blendFor, randomOf, readColor } from "./host/colors";
import type { Host } from "./host/types";
import type { ColorInput, ImageInput, RandomSource } from "./types";

/** A gradient between two colours. Without a `space` it blends as `lerpColor` does. */
export interface GradientOptions extends BlendOptions {
  /** The number of colours, ends included. Default 5. */
  amount?: number;
  /** Default black. */
  start?: ColorInput;
  /** Default white. */
  end?: ColorInput;
}

const GRADIENT_OPTIONS: OptionNames<GradientOptions> = {
  amount: true,
  start: true,
  end: true,
  space: true,
  hue: true,
};

/** A run of greys. Levels are from 0 to 255 in every `colorMode`. */
export interface GrayscaleOptions {
  /** From 2 to 255. Default 5. */
  amount?: number;
  /** Default 0. */
  start?: number;
  /** Default 255. */
  end?: number;
}

const GRAYSCALE_OPTIONS: OptionNames<GrayscaleOptions> = { amount: true, start: true, end: true };

/** A generated palette. Whatever is left out is chosen at random. */
export interface HarmonyOptions {
  /** Default 5. */
  amount?: number;
  /** The same seed gives the same palette. Without one, the sketch's `randomSeed` decides. */
  seed?: Seed;
  scheme?: HarmonyScheme;
  /** A colour to build on, which the palette will contain. */
  base?: ColorInput;
}

const HARMONY_OPTIONS: OptionNames<HarmonyOptions> = {
  amount: true,
  seed: true,
  scheme: true,
  base: true,
};

function paletteOfColors(host: Host, colors: Rgba[]): Palette {
  return paletteOf(host, { entries: colors.map((rgba) => ({ rgba })) });
}

export function randomPalette(host: Host, amount = 5, random?: RandomSource): Palette {
  const where = "createRandomPalette";
  const length = requireAmount(where, amount, 0);
  requireOptionalFunction(where, "random", random);
  const source = random ?? randomOf(host);
  const channel = (): number => clamp(requireNumber(where, "random's result", source()));
  return paletteOfColors(
    host,
    Array.from({ length }, () => [channel(), channel(), channel(), 1]),
  );
}

export function gradientPalette(host: Host, options: GradientOptions = {}): Palette {
  const where = "createGradientPalette";
  requireOptions(where, options, GRADIENT_OPTIONS, "warn");
  const { amount = 5, start = "#000", end = "#fff" } = options;
  const steps = requireAmount(where, amount, 1);
  const ends = [readColor(where, host, start), readColor(where, host, end)];
  // p5.palette always finishes on the end colour, even when that is the only one.
  const stops = steps === 1 ? ends.slice(1) : ends;
  return paletteOfColors(host, sampleGradient(stops, steps, blendFor(where, host, options)));
}

export function grayscalePalette(host: Host, options: GrayscaleOptions = {}): Palette {
  const where = "createGrayscalePalette";
  requireOptions(where, options, GRAYSCALE_OPTIONS, "warn");
  const { amount = 5, start = 0, end = 255 } = options;
  if (!(amount >= 2 && amount <= 255)) {
    fail(where, `Invalid amount value: ${describeValue(amount)}. Use a number from 2 to 255.`);
  }
  const ends = Object.entries({ start, end }).map(([name, level]) =>
    readColor(where, null, requireNumber(where, name, level)),
  );
  return paletteOfColors(host, sampleGradient(ends, Math.ceil(amount), createBlend(where, {})));
}

export function harmoniousPalette(host: Host, options: HarmonyOptions = {}): Palette {
  const where = "createHarmoniousPalette";
  requireOptions(where, options, HARMONY_OPTIONS, "warn");
  const { amount = 5, seed, scheme, base } = options;
  const schemes = Object.keys(SCHEMES) as HarmonyScheme[];
  const count = requireAmount(where, amount, 1);
  if (scheme !== undefined) requireName(where, "scheme", scheme, schemes);
  if (seed !== undefined && typeof seed !== "string") requireNumber(where, "seed", seed);
  const anchor = base === undefined ? undefined : readColor(where, host, base);
  const random = createRandom(seed ?? randomOf(host)());
  const chosen = scheme ?? random.child("scheme").pick(schemes);
  return paletteOfColors(host, harmonize(count, chosen, random, anchor));
}

export function imagePalette(host: Host, image: ImageInput, options: ExtractOptions = {}): Palette {
  return paletteOf(host, { entries: extractColors("createPaletteFromImage", image, options) });
}

export function parsedPalette(
  host: Host,
  content: PaletteContent,
  options?: ParseOptions,
): Palette {
  return paletteOf(host, readPalette("parsePalette", content, options));
}

/** What `createPalette` takes: one list, text or file with its options, or several colours. */
export type PaletteArguments =
  [colors?: PaletteInput | PaletteContent, options?: ParseOptions] | ColorInput[];

function isOptions(value: unknown): value is ParseOptions {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Lines of a file, as `loadStrings` gives them, rather than a list of colours with a slip in it. */
function areLines(list: readonly unknown[]): boolean {
  const texts = list.filter((item) => typeof item === "string");
  return (
    texts.length === list.length &&
    texts.some(
      (text) =>
        !parseColor(text) &&
        /^$|[\s,:;=<>{}-]/.test(text.trim()) &&
        !/^[a-z]{3,5}\(|^[a-z]+ [a-z]+$/.test(text),
    )
  );
}

export function givenPalette(host: Host, ...given: PaletteArguments): Palette {
  // `list.map(createPalette)` adds an index and the list.
  const isMapped =
    given.length === 3 && Array.isArray(given[2]) && given[2][given[1] as number] === given[0];
  const [first, ...rest] = isMapped
    ? [given[0]]
    : given.filter((value, index) => index === 0 || value !== undefined);
  const options = rest.length === 1 && isOptions(rest[0]) ? rest[0] : undefined;
  const isList = Array.isArray(first) && !first.every((item) => typeof item === "number");
  if ((rest.length > 0 && !options && !isList) || colorToRgba(first))
    return new Palette([first, ...rest] as ColorInput[], host);
  const isFile =
    isBytes(first) ||
    (Array.isArray(first) && areLines(first)) ||
    (options && typeof first === "string" && first !== "");
  if (isFile)
    return paletteOf(host, readPalette("createPalette", first as PaletteContent, options));
  return new Palette(first as PaletteInput, host);
}
