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
 * Makes a palette without a sketch, whose colours are hex codes. In a sketch, `createPalette`
 * is the usual way.
 *
 * @usage new Palette([colors])
 * @param colors A list of colours.
 * @group Making palettes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   noStroke();
 *   const palette = new Palette(["#264653", "#e9c46a", "#e76f51"]);
 *   palette.getColors().forEach((hexCode, place) => {
 *     fill(hexCode);
 *     circle(60 + 90 * place, 100, 80);
 *   });
 * }
 * ```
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

  /**
   * Measures how well one colour shows up on another.
   *
   * @param ink The colour of the text.
   * @param ground The colour behind it.
   * @returns From 1 (not at all) to 21. Small text needs 4.5.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   textSize(32);
   *   ["#264653", "#2a9d8f", "#e9c46a"].forEach((ink, row) => {
   *     fill(ink);
   *     text(
   *       `${nf(Palette.contrastRatio(ink, "ivory"), 1, 1)} to 1`,
   *       90,
   *       55 + 55 * row,
   *     );
   *   });
   * }
   * ```
   */
  static contrastRatio(ink: ColorInput, ground: ColorInput): number {
    const read = (color: ColorInput): Rgba =>
      readColor("Palette.contrastRatio", (globalSketch() ?? null) as Host, color);
    return contrastOf(read(ink), read(ground));
  }

  // Editing

  /**
   * Adds a colour at the end, or all those of another palette.
   *
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @param name A name for `getNamed` to find it by.
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.add("orchid");
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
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

  /**
   * Takes a colour out.
   *
   * @param index Which colour, counting from 0. −1 is the last.
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.remove(0);
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  remove(index: number): this {
    this.swatches.splice(requireNumber("palette.remove", "index", index), 1);
    return this.#replace(this.swatches);
  }

  /**
   * Takes every colour out.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.clear();
   *   palette.add("orchid");
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  clear(): void {
    this.#replace([]);
  }

  /**
   * Makes a copy, which you can change without changing the first.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   const darker = palette.clone().darken().darken().darken();
   *   palette.draw({ width: 60, height: 95 });
   *   darker.draw({ y: 105, width: 60, height: 95 });
   * }
   * ```
   */
  clone(): Palette<Color, Image> {
    return this.#derive(this.#data());
  }

  /**
   * Makes every colour a little lighter and softer. Call it again for more.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.lighten().lighten().lighten();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  lighten(): this {
    return this.#scale(0.9, 1.1);
  }

  /**
   * Makes every colour a tenth darker. Call it again for more.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.darken().darken().darken();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  darken(): this {
    return this.#scale(1, 0.9);
  }

  // Getting colours

  /**
   * Says how many colours there are.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   const slice = TWO_PI / palette.size();
   *   for (let place = 0; place < palette.size(); place++) {
   *     fill(palette.get(place));
   *     arc(150, 100, 170, 170, place * slice, (place + 1) * slice);
   *   }
   * }
   * ```
   */
  size(): number {
    return this.swatches.length;
  }

  /**
   * Gives all the colours, as a new array.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.getColors().forEach((ink, ring) => {
   *     fill(ink);
   *     circle(150, 100, 190 - 36 * ring);
   *   });
   * }
   * ```
   */
  getColors(): Color[] {
    return this.swatches.map((swatch) => swatch.color);
  }

  /** `for (const color of palette)` visits every colour, and leaves the cursor alone. */
  [Symbol.iterator](): Iterator<Color> {
    return this.getColors().values();
  }

  /**
   * Gives one colour by its place.
   *
   * @param index Which colour, counting from 0. By default the one at the cursor.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   background(palette.get(0));
   *   fill(palette.get(2));
   *   circle(150, 100, 130);
   * }
   * ```
   */
  get(index?: number): Color {
    if (this.size() === 0) return null as Color;
    return this.#swatchAt("palette.get", index ?? this.#cursor()).color;
  }

  /**
   * Gives one colour by its name.
   *
   * @param name In capitals or not.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("Sea: #264653\nSand: #e9c46a");
   *   background(palette.getNamed("sea"));
   *   fill(palette.getNamed("sand"));
   *   circle(150, 100, 130);
   * }
   * ```
   */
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

  /**
   * Gives the colour at the cursor, which is the palette's bookmark. `next`, `previous` and
   * `set` move it.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.next();
   *   fill(palette.current());
   *   circle(150, 100, 150);
   * }
   * ```
   */
  current(): Color {
    return this.get();
  }

  /**
   * Moves the cursor to a colour.
   *
   * @param index Which colour, counting from 0.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const place = 3; // Try 0, 1, 2, 3 or 4.
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.set(place);
   *   fill(palette.current());
   *   circle(150, 100, 150);
   * }
   * ```
   */
  set(index: number): this | undefined {
    if (!this.#has(index)) return undefined;
    this.index = Number(index);
    return this;
  }

  /**
   * Moves the cursor back to the first colour.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (let row = 0; row < 4; row++) {
   *     palette.reset();
   *     for (let place = 0; place <= row + 1; place++) {
   *       fill(palette.next());
   *       square(50 * place + 25, 50 * row, 48);
   *     }
   *   }
   * }
   * ```
   */
  reset(): this {
    return this.set(0) ?? this;
  }

  /**
   * Gives the next colour each time that you call it, and starts again after the last.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (let x = 0; x < 300; x += 20) {
   *     fill(palette.next());
   *     rect(x, 0, 20, 200);
   *   }
   * }
   * ```
   */
  next(): Color {
    for (let step = 0; step < this.size(); step++) {
      const index = (this.#cursor() + step) % this.size();
      if (this.swatches[index].skip) continue;
      this.index = (index + 1) % this.size();
      return this.swatches[index].color;
    }
    return this.#failUnusable("palette.next");
  }

  /**
   * Steps back a colour, and gives it.
   *
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (let x = 0; x < 300; x += 20) {
   *     fill(palette.previous());
   *     rect(x, 0, 20, 200);
   *   }
   * }
   * ```
   */
  previous(): Color {
    if (this.size() > 0) this.index = (this.#cursor() + this.size() - 1) % this.size();
    return this.get();
  }

  /**
   * Sets a colour aside, so that `next` and `random` pass over it.
   *
   * @param index Which colour, counting from 0.
   * @group Choosing more or less often
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.skip(0);
   *   palette.skip(1);
   *   for (let count = 0; count < 150; count++) {
   *     fill(palette.random());
   *     circle(random(300), random(200), 28);
   *   }
   * }
   * ```
   */
  skip(index: number): void {
    this.#swatchAt("palette.skip", index).skip = true;
  }

  /**
   * Brings back a colour that was set aside.
   *
   * @param index Which colour, counting from 0.
   * @group Choosing more or less often
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (const place of [0, 1, 2]) palette.skip(place);
   *   palette.unskip(0);
   *   for (let count = 0; count < 150; count++) {
   *     fill(palette.random());
   *     circle(random(300), random(200), 28);
   *   }
   * }
   * ```
   */
  unskip(index: number): void {
    this.#swatchAt("palette.unskip", index).skip = false;
  }

  /**
   * Brings back every colour that was set aside.
   *
   * @group Choosing more or less often
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.skip(0);
   *   palette.unskipAll();
   *   for (let count = 0; count < 150; count++) {
   *     fill(palette.random());
   *     circle(random(300), random(200), 28);
   *   }
   * }
   * ```
   */
  unskipAll(): void {
    for (const swatch of this.swatches) swatch.skip = false;
  }

  /**
   * Makes `random` pick some colours more often than others.
   *
   * @param weights A number for each colour. Twice the number is twice as likely.
   * @group Choosing more or less often
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.setWeights([10, 4, 1, 1, 1]);
   *   for (let count = 0; count < 150; count++) {
   *     fill(palette.random());
   *     circle(random(300), random(200), 28);
   *   }
   * }
   * ```
   */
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

  /**
   * Picks a colour at random. It follows `randomSeed`, `setWeights` and `skip`.
   *
   * @param random A function of your own that gives numbers from 0 to 1. By default p5's
   *   `random`.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (let count = 0; count < 150; count++) {
   *     fill(palette.random());
   *     circle(random(300), random(200), 28);
   *   }
   * }
   * ```
   */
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

  /**
   * Gives a colour from anywhere along the palette, blended from the two nearest.
   *
   * @param amount From 0 (the first colour) to 1 (the last).
   * @param options.space How to blend: `"rgb"` (the default), `"oklab"` or `"oklch"`.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   for (let x = 0; x < 300; x++) {
   *     fill(palette.lerp(x / 300));
   *     rect(x, 0, 2, 200);
   *   }
   * }
   * ```
   */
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

  /**
   * Gives the palette's colour that looks most like another.
   *
   * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   ["blue", "green", "yellow", "red"].forEach((wanted, place) => {
   *     fill(wanted);
   *     circle(45 + 70 * place, 55, 50);
   *     fill(palette.nearest(wanted));
   *     square(15 + 70 * place, 105, 60);
   *   });
   * }
   * ```
   */
  nearest(color: ColorInput): Color {
    const where = "palette.nearest";
    return this.#least(where, distanceFrom(readColor(where, this.#host, color)));
  }

  /**
   * Gives the palette's colour that shows up best on a background. Use it for text.
   *
   * @param ground The background's colour.
   * @group Getting colours
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   textSize(28);
   *   ["black", "white"].forEach((ground, row) => {
   *     fill(ground);
   *     rect(0, 100 * row, 300, 100);
   *     fill(palette.mostReadable(ground));
   *     text("Easy to read", 70, 60 + 100 * row);
   *   });
   * }
   * ```
   */
  mostReadable(ground: ColorInput): Color {
    const where = "palette.mostReadable";
    const behind = readColor(where, this.#host, ground);
    return this.#least(where, (rgba) => -contrastOf(rgba, behind));
  }

  // Ordering. Each works in place, and leaves the cursor's index as it is.

  /**
   * Turns the order round.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.reverse();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  reverse(): this {
    this.swatches.reverse();
    return this;
  }

  /**
   * Puts the colours in a random order. It follows `randomSeed`.
   *
   * @param random A function of your own that gives numbers from 0 to 1. By default p5's
   *   `random`.
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.shuffle();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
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

  /**
   * Sorts the colours by p5's `brightness`, lowest first.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("e76f51-264653-fdf0d5-7209b7-2a9d8f");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.sortByBrightness();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  sortByBrightness(): this {
    return this.#sortBy((swatch) => brightnessOf(this.#rgbaOf(swatch)));
  }

  /**
   * Sorts the colours from dark to light.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("e76f51-264653-fdf0d5-7209b7-2a9d8f");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.sortByLightness();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  sortByLightness(): this {
    return this.#sortBy((swatch) => lightnessOf(this.#rgbaOf(swatch)));
  }

  /**
   * Sorts the colours from dull to vivid.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("e76f51-264653-fdf0d5-7209b7-2a9d8f");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.sortBySaturation();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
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

  /**
   * Sorts the colours like a rainbow, from red. Greys come last.
   *
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("e76f51-264653-fdf0d5-7209b7-2a9d8f");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.sortByHue();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  sortByHue(): this {
    return this.#sortBy((swatch) => hueRank(this.#rgbaOf(swatch)));
  }

  // Harmonies and gradients

  /**
   * Makes a new palette of the opposite colours on the colour wheel.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getComplementary();
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
  getComplementary(): Palette<Color, Image> {
    return this.#turned("palette.getComplementary", COMPLEMENTARY);
  }

  /**
   * Makes a new palette of each colour's two neighbours, 30° round the colour wheel.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getAnalogous();
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
  getAnalogous(): Palette<Color, Image> {
    return this.#turned("palette.getAnalogous", ANALOGOUS);
  }

  /**
   * Makes a new palette of the two colours on either side of each one's opposite.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getSplitComplementary();
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
  getSplitComplementary(): Palette<Color, Image> {
    return this.#turned("palette.getSplitComplementary", SPLIT_COMPLEMENTARY);
  }

  /**
   * Makes a new palette of the two colours a third of the way round the wheel from each.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getTriadic();
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
  getTriadic(): Palette<Color, Image> {
    return this.#turned("palette.getTriadic", TRIADIC);
  }

  /**
   * Puts each colour's opposite beside it. Weights and skips are forgotten.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.addComplementaryColors();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  addComplementaryColors(): this {
    return this.#addTurned("palette.addComplementaryColors", [0, ...COMPLEMENTARY]);
  }

  /**
   * Puts each colour's two neighbours on the wheel beside it. Weights and skips are forgotten.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.addAnalogousColors();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  addAnalogousColors(): this {
    return this.#addTurned("palette.addAnalogousColors", aroundOriginal(ANALOGOUS));
  }

  /**
   * Puts the two colours on either side of each one's opposite beside it. Weights and skips are
   * forgotten.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.addSplitComplementaryColors();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  addSplitComplementaryColors(): this {
    const turns = aroundOriginal(SPLIT_COMPLEMENTARY);
    return this.#addTurned("palette.addSplitComplementaryColors", turns);
  }

  /**
   * Puts the two colours a third of the way round the wheel beside each. Weights and skips are
   * forgotten.
   *
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.addTriadicColors();
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
   */
  addTriadicColors(): this {
    return this.#addTurned("palette.addTriadicColors", aroundOriginal(TRIADIC));
  }

  /**
   * Puts steps between each colour and the next.
   *
   * @param amount The steps in each gradient, counting both ends. Default 5.
   * @param loop `true` also joins the last colour to the first. Default `false`.
   * @param options.space How to blend: `"rgb"`, `"oklab"` or `"oklch"`.
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const amount = 4; // Try 3, 4, 6 or 12.
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   palette.insertGradients(amount);
   *   palette.draw({ y: 105, width: 300 / palette.size(), height: 95 });
   * }
   * ```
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

  /**
   * Makes a new palette of even steps along this one.
   *
   * @param amount How many colours it has.
   * @param options.space How to blend: `"oklab"` (the default), `"rgb"` or `"oklch"`.
   * @group Changing a palette
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const amount = 12; // Try 3, 6, 12 or 30.
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getGradient(amount);
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
  getGradient(amount: number, options: BlendOptions = {}): Palette<Color, Image> {
    const where = "palette.getGradient";
    const steps = requireAmount(where, amount, 1);
    requireOptions(where, options, BLEND_OPTIONS, "warn");
    const blend = createBlend(where, { ...options, space: options.space ?? "oklab" });
    if (this.size() === 0) this.#failUnusable(where);
    const stops = this.swatches.map((swatch) => this.#rgbaOf(swatch));
    return this.#derive({ entries: sampleGradient(stops, steps, blend).map((rgba) => ({ rgba })) });
  }

  /**
   * Makes a new palette that shows how this one looks to someone who is colour-blind.
   *
   * @param type `"deuteranopia"` (the default), `"protanopia"`, `"tritanopia"` or
   *   `"achromatopsia"`.
   * @param severity From 0 to 1. Default 1.
   * @group Harmonies
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const type = "deuteranopia"; // Try "deuteranopia", "protanopia", "tritanopia" or "achromatopsia".
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 60, height: 95 });
   *   const other = palette.getColorBlind(type);
   *   other.draw({ y: 105, width: 300 / other.size(), height: 95 });
   * }
   * ```
   */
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

  /**
   * Redraws a picture in the palette's colours alone.
   *
   * @param image A p5.Image, a p5.Graphics, a video or a canvas.
   * @param options.dither `false` (the default) takes the nearest colour. `true` mixes them in a
   *   grain, and `"ordered"` in a pattern.
   * @returns A new p5.Image.
   * @group Showing and saving
   * @example
   * ```js
   * async function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const dither = true; // Try false, true or "ordered".
   *   const palette = createPalette("264653-2a9d8f-e76f51-fdf6e3");
   *   const photo = await loadImage("poppies.jpg");
   *   image(palette.recolor(photo, { dither }), 0, 0, 300, 200);
   * }
   * ```
   */
  recolor(image: ImageInput, options: RecolorOptions = {}): Image {
    const where = "palette.recolor";
    const colors = this.#usable(where).map((swatch) => this.#rgbaOf(swatch));
    const pixels = recolorPixels(where, image, colors, options);
    return (this.#host ? makeImage(this.#host, pixels, image) : pixels) as Image;
  }

  /**
   * Writes the colours as text.
   *
   * @usage palette.toString([options])
   * @param options.separator What goes between them. Default `"-"`.
   * @param options.format Such as `"#rrggbb"`, the default, or `"rgb"`.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ width: 40, height: 40, vertical: true });
   *   fill("black");
   *   textLeading(40);
   *   text(palette.toString({ separator: "\n", format: "rgb" }), 60, 25);
   * }
   * ```
   */
  toString({ separator = "-", format = "#rrggbb" } = {}): string {
    const notation = COLOR_NOTATIONS.includes(format) ? format : "rgba";
    return this.swatches.map((it) => formatColor(this.#rgbaOf(it), notation)).join(separator);
  }

  /**
   * Writes the colours as hex codes joined by dashes, which `createPalette` reads back.
   *
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   noStroke();
   *   const palette = createHarmoniousPalette({ seed: 4 });
   *   palette.draw({ width: 60, height: 140 });
   *   fill("black");
   *   text(palette.toHexString(), 40, 175);
   * }
   * ```
   */
  toHexString(): string {
    return this.swatches.map((swatch) => opaqueHex(this.#rgbaOf(swatch))).join("-");
  }

  /**
   * Makes the same file as `save`, and hands it to you instead of downloading it.
   *
   * @param format Such as `"ase"`, `"gpl"` or `"css"`.
   * @returns A Uint8Array.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const bytes = createPalette("264653-2a9d8f-e9c46a").toBytes("ase");
   *   const palette = parsePalette(bytes);
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  toBytes(format: PaletteFormat): Uint8Array<ArrayBuffer> {
    return writePalette("palette.toBytes", this.#data(), format);
  }

  /**
   * Downloads the palette, for another program to open.
   *
   * @param filename Its ending chooses the format: `.ase` for Adobe, `.swatches` for Procreate,
   *   `.gpl` for GIMP, and more.
   * @param options.format Names the format, whatever the ending.
   * @group Showing and saving
   * @example
   * ```js
   * let palette;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   text("Click to try it", 10, 25);
   *   palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({ y: 40, width: 60, height: 160 });
   * }
   *
   * function mousePressed() {
   *   palette.save("coast.ase");
   * }
   * ```
   */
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

  /**
   * Shows the colours in the browser's console.
   *
   * @param horizontal `false` lists them one below another. Default `true`.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.log();
   *   palette.draw({ width: 300 / palette.size(), height: 200 });
   * }
   * ```
   */
  log(horizontal = true): void {
    logEntries(this.#data().entries, horizontal);
  }

  /**
   * Draws the palette as a row of swatches.
   *
   * @param options.x With `y`, the top left corner. Default 0.
   * @param options.width With `height`, the size of one swatch. Default 50.
   * @param options.offset The gap between swatches. Default 0.
   * @param options.vertical `true` draws a column.
   * @param options.showIndex `true` numbers them.
   * @param options.drawBorder `true` outlines them.
   * @group Showing and saving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   const palette = createPalette("264653-2a9d8f-e9c46a-f4a261-e76f51");
   *   palette.draw({
   *     x: 15,
   *     y: 50,
   *     width: 46,
   *     height: 100,
   *     offset: 10,
   *     showIndex: true,
   *   });
   * }
   * ```
   */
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
