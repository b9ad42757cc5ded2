import {
  colorToRgba,
  describeValue,
  didYouMean,
  fail,
  globalSketch,
  requireNumber,
  requireOptions,
  sketchOf,
  withoutChecks,
  type Rgba,
} from "@p5-atelier/core";
import { requireOptionalFunction } from "./arguments";
import { scaleHsb, turnHue } from "./color/adjust";
import {
  BLEND_OPTIONS,
  colorAlong,
  createBlend,
  sampleGradient,
  type BlendOptions,
} from "./color/blend";
import { createSimulation, type ColorBlindness } from "./color/color-blindness";
import { COLOR_NOTATIONS, formatColor, opaqueHex } from "./color/format";
import {
  brightnessOf,
  contrastOf,
  distanceFrom,
  hueRank,
  lightnessOf,
  saturationOf,
} from "./color/measure";
import { clamp } from "./color/spaces";
import type { PaletteFormat } from "./formats/formats";
import { readPalette } from "./formats/read";
import { formatOfFilename, writePalette } from "./formats/write";
import { recolorPixels, type RecolorOptions } from "./image/recolor";
import { requireAmount, requireRoom } from "./limits";
import { logEntries } from "./log";
import { saveFile } from "./save-file";
import { blendFor, makeColor, randomOf, readColor } from "./host/colors";
import { drawSwatches, type DrawOptions } from "./host/draw";
import type { Host } from "./host/types";
import { makeImage } from "./host/image";
import { detailsOf, Swatch } from "./swatch";
import type { ColorInput, Entry, ImageInput, PaletteData, Pixels, RandomSource } from "./types";

/** What a palette is made from: a list of colours, text such as `"264653-2a9d8f"`, or a palette. */
export type PaletteInput = readonly ColorInput[] | string | Palette<unknown, unknown>;

/** Each harmony's turns of the HSB hue, in degrees. */
const COMPLEMENTARY = [180];
const ANALOGOUS = [-30, 30];
const SPLIT_COMPLEMENTARY = [150, 210];
const TRIADIC = [120, 240];

function swatchOf<Color>(host: Host, entry: Entry): Swatch<Color> {
  const swatch = new Swatch(makeColor<Color>(host, entry.rgba), entry.weight);
  return Object.assign(swatch, detailsOf(entry));
}

/** Replaces a palette's contents with `data`, and returns it. */
export function fillPalette<Target extends Palette<unknown, unknown>>(
  palette: Target,
  host: Host,
  { name = "", author = "", entries }: PaletteData,
): Target {
  const swatches = entries.map((entry) => swatchOf(host, entry));
  return Object.assign(palette, { name, author, swatches, index: swatches.length > 0 ? 0 : -1 });
}

/**
 * A list of colours with a cursor. In a sketch the colours are p5.Colors and recoloured pictures are
 * p5.Images. Without one they are hex strings and plain pixels.
 */
export class Palette<Color = string, Image = Pixels> implements Iterable<Color> {
  swatches: Swatch<Color>[] = [];
  /** The cursor: −1 while the palette is empty. */
  index = -1;
  /** From the file or service, or empty. It is saved to the formats that hold one. */
  name = "";
  /** From Lospec or COLOURlovers, or empty. */
  author = "";
  readonly #host: Host;

  /** `sketch` defaults to the one in global mode, if any. `null` makes a palette of hex strings. */
  constructor(colors?: PaletteInput, sketch: object | null = globalSketch() ?? null) {
    const where = "createPalette";
    this.#host = sketch && (sketchOf(sketch) as Host);
    if (colors instanceof Palette) {
      fillPalette(this, this.#host, colors.#data(true));
    } else if (typeof colors === "string" && colors.trim() !== "") {
      fillPalette(this, this.#host, readPalette(where, colors));
    } else if (Array.isArray(colors)) {
      requireRoom(where, colors.length);
      this.#replace(Array.from(colors, (color) => this.#adopt(where, color)));
    }
  }

  /** The WCAG 2 contrast ratio, from 1 to 21. Body text wants 4.5. A translucent `ink` is blended. */
  static contrastRatio(ink: ColorInput, ground: ColorInput): number {
    const read = (color: ColorInput): Rgba =>
      readColor("Palette.contrastRatio", (globalSketch() ?? null) as Host, color);
    return contrastOf(read(ink), read(ground));
  }

  // Editing

  /** Appends a colour, with a name if you like, or every colour of another palette. */
  add(color: ColorInput | Palette<unknown, unknown>, name?: string): this {
    const where = "palette.add";
    if (name !== undefined && typeof name !== "string") {
      fail(where, `takes one colour and its name. For channels, write add(color(r, g, b)).`);
    }
    const added =
      color instanceof Palette
        ? color.#data().entries.map((entry) => swatchOf<Color>(this.#host, entry))
        : [Object.assign(this.#adopt(where, color), { name: name ?? "" })];
    requireRoom(where, this.size() + added.length);
    for (const swatch of added) this.swatches.push(swatch);
    return this.#replace(this.swatches);
  }

  /** Removes the colour at `index`. Negative numbers count from the end. */
  remove(index: number): this {
    this.swatches.splice(requireNumber("palette.remove", "index", index), 1);
    return this.#replace(this.swatches);
  }

  /** Removes every colour. */
  clear(): void {
    this.#replace([]);
  }

  /** A new palette with these colours and names, but no weights, skips or cursor position. */
  clone(): Palette<Color, Image> {
    return this.#derive(this.#data());
  }

  /** Multiplies each colour's HSB saturation by 0.9 and its brightness by 1.1. */
  lighten(): this {
    return this.#scale(0.9, 1.1);
  }

  /** Multiplies each colour's HSB brightness by 0.9. */
  darken(): this {
    return this.#scale(1, 0.9);
  }

  // Getting colours

  /** The number of colours, skipped ones included. */
  size(): number {
    return this.swatches.length;
  }

  /** The colours, in a new array. */
  getColors(): Color[] {
    return this.swatches.map((swatch) => swatch.color);
  }

  /** `for (const color of palette)` visits every colour, and leaves the cursor alone. */
  [Symbol.iterator](): Iterator<Color> {
    return this.getColors().values();
  }

  /**
   * The colour at `index`, by default the cursor's. As in p5.palette, an empty palette gives null.
   * Like an array's index, the type leaves that out, so that the result can go straight to `fill`.
   */
  get(index?: number): Color {
    if (this.size() === 0) return null as Color;
    return this.#swatchAt("palette.get", index ?? this.#cursor()).color;
  }

  /** The first colour with this name, in any case. */
  getNamed(name: string): Color {
    const wanted = String(name).toLowerCase();
    const named = this.swatches.filter((swatch) => swatch.name);
    const found = named.find((swatch) => swatch.name.toLowerCase() === wanted);
    if (found) return found.color;
    const guess = didYouMean(
      wanted,
      named.map((swatch) => swatch.name),
    );
    const hint = guess === undefined ? "" : ` Did you mean ${describeValue(guess)}?`;
    return fail("palette.getNamed", `no colour is named ${describeValue(name)}.${hint}`);
  }

  /** The cursor's colour. Null if the palette is empty. */
  current(): Color {
    return this.get();
  }

  /** Moves the cursor. An index out of range changes nothing, and returns nothing. */
  set(index: number): this | undefined {
    if (!this.#has(index)) return undefined;
    this.index = Number(index);
    return this;
  }

  /** Moves the cursor to the first colour. */
  reset(): this {
    return this.set(0) ?? this;
  }

  /** Returns the first unskipped colour from the cursor on, and steps past it. */
  next(): Color {
    for (let step = 0; step < this.size(); step++) {
      const index = (this.#cursor() + step) % this.size();
      if (this.swatches[index].skip) continue;
      this.index = (index + 1) % this.size();
      return this.swatches[index].color;
    }
    return this.#failUnusable("palette.next");
  }

  /** Steps the cursor back, then returns its colour, skipped or not. Null if the palette is empty. */
  previous(): Color {
    if (this.size() > 0) this.index = (this.#cursor() + this.size() - 1) % this.size();
    return this.get();
  }

  /** Makes `next`, `random`, `nearest`, `mostReadable` and `recolor` pass a colour by. */
  skip(index: number): void {
    this.#swatchAt("palette.skip", index).skip = true;
  }

  /** Undoes `skip`. */
  unskip(index: number): void {
    this.#swatchAt("palette.unskip", index).skip = false;
  }

  /** Undoes every `skip`. */
  unskipAll(): void {
    for (const swatch of this.swatches) swatch.skip = false;
  }

  /** Sets how often `random` picks each colour. Weights count in hundredths, rounded up. */
  setWeights(weights: readonly number[]): void {
    const where = "palette.setWeights";
    if (!Array.isArray(weights) || weights.length !== this.size()) {
      fail(
        where,
        `give ${this.size()} weights, one for each colour; got ${describeValue(weights)}.`,
      );
    }
    for (const weight of weights) requireNumber(where, "a weight", weight, { min: 0, max: 1e12 });
    this.swatches.forEach((swatch, index) => (swatch.weight = weights[index] as number));
  }

  /** An unskipped colour, by weight, from one call of `random`. Undefined if there are no colours. */
  random(random?: RandomSource): Color | undefined {
    const where = "palette.random";
    requireOptionalFunction(where, "random", random);
    if (this.size() === 0) return undefined;
    // Counting in hundredths picks what p5.palette picks from the same seed.
    const tickets = ({ skip, weight }: Swatch<Color>): number =>
      skip ? 0 : Math.ceil(100 * weight);
    const total = this.swatches.reduce((sum, swatch) => sum + tickets(swatch), 0);
    if (!(total > 0)) fail(where, "every colour is skipped or has a weight of 0.");
    let ticket = clamp(Math.floor(this.#roll(where, random) * total), 0, total - 1);
    return this.swatches.find((swatch) => (ticket -= tickets(swatch)) < 0)?.color;
  }

  /** The opaque colour at `amount`, from 0 to 1, along the palette. Blends in RGB by default. */
  lerp(amount: number, options: BlendOptions = {}): Color {
    const where = "palette.lerp";
    requireOptions(where, options, BLEND_OPTIONS, "warn");
    const position =
      Math.abs(amount) === Infinity ? amount : requireNumber(where, "amount", amount);
    if (this.size() === 0) this.#failUnusable(where);
    const stopAt = (index: number): Rgba => this.#rgbaOf(this.swatches[index]);
    const blend = createBlend(where, options);
    const [red, green, blue] = colorAlong(this.size(), stopAt, clamp(position), blend);
    return makeColor(this.#host, [red, green, blue, 1]);
  }

  /** The unskipped colour that looks most like `color`, by distance in OKLab. */
  nearest(color: ColorInput): Color {
    const where = "palette.nearest";
    return this.#least(where, distanceFrom(readColor(where, this.#host, color)));
  }

  /** The unskipped colour with the highest contrast ratio on `ground`. */
  mostReadable(ground: ColorInput): Color {
    const where = "palette.mostReadable";
    const behind = readColor(where, this.#host, ground);
    return this.#least(where, (rgba) => -contrastOf(rgba, behind));
  }

  // Ordering. Each works in place, and leaves the cursor's index as it is.

  /** Reverses the order. */
  reverse(): this {
    this.swatches.reverse();
    return this;
  }

  /** Shuffles, with every order equally likely. */
  shuffle(random?: RandomSource): this {
    const where = "palette.shuffle";
    requireOptionalFunction(where, "random", random);
    const order = [...this.swatches];
    for (let index = order.length - 1; index > 0; index--) {
      const other = clamp(Math.floor(this.#roll(where, random) * (index + 1)), 0, index);
      [order[index], order[other]] = [order[other], order[index]];
    }
    return this.#replace(order);
  }

  /** Sorts by HSB brightness, lowest first. */
  sortByBrightness(): this {
    return this.#sortBy((swatch) => brightnessOf(this.#rgbaOf(swatch)));
  }

  /** Sorts by HSL lightness, lowest first. */
  sortByLightness(): this {
    return this.#sortBy((swatch) => lightnessOf(this.#rgbaOf(swatch)));
  }

  /** Sorts by p5's `saturation`, lowest first: that of HSB in HSB mode, otherwise that of HSL. */
  sortBySaturation(): this {
    const host = this.#host;
    return this.#sortBy((swatch) => {
      const rgba = this.#rgbaOf(swatch);
      // A fresh colour, since p5 answers by the mode in which a colour was made.
      return host
        ? withoutChecks(host, () => host.saturation(makeColor(host, rgba)))
        : saturationOf(rgba);
    });
  }

  /** Sorts round the OKLCH hue circle from red. Greys come last, from dark to light. */
  sortByHue(): this {
    return this.#sortBy((swatch) => hueRank(this.#rgbaOf(swatch)));
  }

  // Harmonies and gradients

  /** A new palette of each colour's opposite hue. */
  getComplementary(): Palette<Color, Image> {
    return this.#turned("palette.getComplementary", COMPLEMENTARY);
  }

  /** A new palette of the hues 30° either side of each colour. */
  getAnalogous(): Palette<Color, Image> {
    return this.#turned("palette.getAnalogous", ANALOGOUS);
  }

  /** A new palette of the hues 150° and 210° from each colour. */
  getSplitComplementary(): Palette<Color, Image> {
    return this.#turned("palette.getSplitComplementary", SPLIT_COMPLEMENTARY);
  }

  /** A new palette of the hues 120° and 240° from each colour. */
  getTriadic(): Palette<Color, Image> {
    return this.#turned("palette.getTriadic", TRIADIC);
  }

  /** Puts each colour's complement after it. Weights and skips are reset. */
  addComplementaryColors(): this {
    return this.#addTurned("palette.addComplementaryColors", [0, ...COMPLEMENTARY]);
  }

  /** Puts each colour between its two analogous colours. Weights and skips are reset. */
  addAnalogousColors(): this {
    return this.#addTurned("palette.addAnalogousColors", aroundOriginal(ANALOGOUS));
  }

  /** Puts each colour between its two split complements. Weights and skips are reset. */
  addSplitComplementaryColors(): this {
    const turns = aroundOriginal(SPLIT_COMPLEMENTARY);
    return this.#addTurned("palette.addSplitComplementaryColors", turns);
  }

  /** Puts each colour between the other two of its triad. Weights and skips are reset. */
  addTriadicColors(): this {
    return this.#addTurned("palette.addTriadicColors", aroundOriginal(TRIADIC));
  }

  /**
   * Joins each pair of neighbours, and with `loop` the last and first, by a gradient of `amount`
   * colours, ends included. It blends as `lerpColor` does unless `options` name a space.
   */
  insertGradients(amount = 5, loop = false, options: BlendOptions = {}): this {
    const where = "palette.insertGradients";
    const steps = requireAmount(where, amount, 2);
    requireOptions(where, options, BLEND_OPTIONS, "warn");
    const blend = blendFor(where, this.#host, options);
    const { entries } = this.#data();
    const gaps = loop && entries.length > 1 ? entries.length : Math.max(0, entries.length - 1);
    requireRoom(where, entries.length + gaps * (steps - 2));
    const joined = entries.flatMap((entry, index): Entry[] => {
      if (index >= gaps) return [entry];
      const ends = [entry.rgba, entries[(index + 1) % entries.length].rgba];
      const between = sampleGradient(ends, steps, blend).slice(1, -1);
      return [entry, ...between.map((rgba) => ({ rgba }))];
    });
    return this.#replace(joined.map((entry) => swatchOf(this.#host, entry)));
  }

  /** A new palette of `amount` colours spread evenly along this one. Blends in OKLab by default. */
  getGradient(amount: number, options: BlendOptions = {}): Palette<Color, Image> {
    const where = "palette.getGradient";
    const steps = requireAmount(where, amount, 1);
    requireOptions(where, options, BLEND_OPTIONS, "warn");
    const blend = createBlend(where, { ...options, space: options.space ?? "oklab" });
    if (this.size() === 0) this.#failUnusable(where);
    const stops = this.swatches.map((swatch) => this.#rgbaOf(swatch));
    return this.#derive({ entries: sampleGradient(stops, steps, blend).map((rgba) => ({ rgba })) });
  }

  /** A new palette of these colours as a colour-blind viewer sees them. `severity` is 0 to 1. */
  getColorBlind(type: ColorBlindness = "deuteranopia", severity = 1): Palette<Color, Image> {
    const simulate = createSimulation("palette.getColorBlind", type, severity);
    const data = this.#data(true);
    const entries = data.entries.map(({ name, weight, rgba }) => ({
      name,
      weight,
      rgba: simulate(rgba),
    }));
    return this.#derive({ ...data, entries });
  }

  // Output

  /** A copy of a picture in the unskipped colours only. Each pixel keeps its alpha. */
  recolor(image: ImageInput, options: RecolorOptions = {}): Image {
    const where = "palette.recolor";
    const colors = this.#usable(where).map((swatch) => this.#rgbaOf(swatch));
    const pixels = recolorPixels(where, image, colors, options);
    return (this.#host ? makeImage(this.#host, pixels, image) : pixels) as Image;
  }

  /**
   * The colours as text. `format` is one of p5 1.11's, such as `#rrggbbaa`, `rgb` or `hsl%`.
   * Any other gives `rgba`, as it does in p5.
   */
  toString({ separator = "-", format = "#rrggbb" } = {}): string {
    const notation = COLOR_NOTATIONS.includes(format) ? format : "rgba";
    return this.swatches.map((it) => formatColor(this.#rgbaOf(it), notation)).join(separator);
  }

  /** The colours as `264653-2a9d8f`, which `createPalette` reads. Alpha is left out. */
  toHexString(): string {
    return this.swatches.map((swatch) => opaqueHex(this.#rgbaOf(swatch))).join("-");
  }

  /** The bytes of a palette file. */
  toBytes(format: PaletteFormat): Uint8Array<ArrayBuffer> {
    return writePalette("palette.toBytes", this.#data(), format);
  }

  /** Downloads a palette file, or in Node writes it. The name's ending gives the default format. */
  save(filename = "palette.gpl", options: { format?: PaletteFormat } = {}): this {
    const where = "palette.save";
    if (typeof filename !== "string" || filename === "") {
      fail(where, `give a file name, such as "sunset.ase"; got ${describeValue(filename)}.`);
    }
    requireOptions(where, options, { format: true }, "warn");
    const format = options.format ?? formatOfFilename(where, filename);
    saveFile(where, filename, writePalette(where, this.#data(), format));
    return this;
  }

  /** Shows the colours and their hex codes in the console. */
  log(horizontal = true): void {
    logEntries(this.#data().entries, horizontal);
  }

  /** Draws the swatches in a row or column. The sketch's style is left as it was. */
  draw(options: DrawOptions = {}): this {
    const tiles = this.swatches.map((swatch, index) => ({
      ...swatch,
      rgba: this.#rgbaOf(swatch),
      isCurrent: index === this.index,
    }));
    drawSwatches(this.#host, tiles, options);
    return this;
  }

  /** Read afresh each time, since sketches call `setAlpha` on colours and assign to swatches. */
  #rgbaOf(swatch: Swatch<Color>): Rgba {
    return readColor("Palette", this.#host, swatch.color);
  }

  #data(withWeights = false): PaletteData {
    const entries = this.swatches.map((swatch) => ({
      ...detailsOf(swatch),
      rgba: this.#rgbaOf(swatch),
      weight: withWeights ? swatch.weight : 1,
    }));
    return { name: this.name, author: this.author, entries };
  }

  #derive(data: PaletteData): Palette<Color, Image> {
    return fillPalette(new Palette<Color, Image>([], this.#host), this.#host, data);
  }

  /** A sketch's own p5.Color is kept, not copied, as p5.palette keeps it. */
  #adopt(where: string, color: unknown): Swatch<Color> {
    if (this.#host && colorToRgba(color)) return new Swatch(color as Color);
    return swatchOf(this.#host, { rgba: readColor(where, this.#host, color) });
  }

  #replace(swatches: Swatch<Color>[]): this {
    this.swatches = swatches;
    this.index = this.#cursor();
    return this;
  }

  /** The cursor, kept in range even if a sketch has edited `swatches` itself. */
  #cursor(): number {
    return Math.min(Math.max(this.index, 0), this.size() - 1);
  }

  /** `for…in` and input elements give indexes as strings. */
  #has(index: unknown): boolean {
    return /^\d+$/.test(String(index)) && Number(index) < this.size();
  }

  #swatchAt(where: string, index: number): Swatch<Color> {
    if (this.#has(index)) return this.swatches[Number(index)];
    const range =
      this.size() > 0 ? `Use a whole number from 0 to ${this.size() - 1}` : "It is empty";
    return fail(where, `There's no color with index ${String(index)} in the palette. ${range}.`);
  }

  #failUnusable(where: string): never {
    const isEmpty = this.size() === 0;
    return fail(where, isEmpty ? "the palette is empty." : "every colour is skipped. Unskip one.");
  }

  #usable(where: string): Swatch<Color>[] {
    const usable = this.swatches.filter((swatch) => !swatch.skip);
    return usable.length > 0 ? usable : this.#failUnusable(where);
  }

  #roll(where: string, random?: RandomSource): number {
    return requireNumber(where, "random's result", (random ?? randomOf(this.#host))());
  }

  #least(where: string, measure: (rgba: Rgba) => number): Color {
    const usable = this.#usable(where);
    const scores = usable.map((swatch) => measure(this.#rgbaOf(swatch)));
    return usable[scores.indexOf(scores.reduce((least, score) => Math.min(least, score)))].color;
  }

  #sortBy(measure: (swatch: Swatch<Color>) => number): this {
    // Rounded, so that conversion noise does not reorder colours that tie.
    const keys = new Map(this.swatches.map((it) => [it, Math.round(measure(it) * 1e9)]));
    this.swatches.sort((first, second) => keys.get(first)! - keys.get(second)!);
    return this;
  }

  #scale(saturation: number, brightness: number): this {
    for (const swatch of this.swatches) {
      swatch.color = makeColor(this.#host, scaleHsb(this.#rgbaOf(swatch), saturation, brightness));
      delete swatch.original;
    }
    return this;
  }

  /** Each colour turned by each of `turns`. A turn of 0 is the colour itself, with its name. */
  #turned(where: string, turns: number[]): Palette<Color, Image> {
    requireRoom(where, this.size() * turns.length);
    const entries = this.#data().entries.flatMap((entry) =>
      turns.map((turn) => (turn === 0 ? entry : { rgba: turnHue(entry.rgba, turn) })),
    );
    return this.#derive({ entries });
  }

  #addTurned(where: string, turns: number[]): this {
    return this.#replace(this.#turned(where, turns).swatches);
  }
}

function aroundOriginal([first, second]: number[]): number[] {
  return [first, 0, second];
}

/** A palette of `data` that belongs to `host`. */
export function paletteOf(host: Host, data: PaletteData): Palette {
  return fillPalette(new Palette([], host), host, data);
}
