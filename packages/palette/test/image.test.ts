import { createRandom } from "@p5-atelier/core";
import { converter, differenceEuclidean, formatHex, nearest } from "culori";
import fc from "fast-check";
import quantize from "quantize";
import { describe, expect, it } from "vitest";
import { paintScene } from "../bench/scene";
import { createPalette, createPaletteFromImage } from "../src/standalone";
import { levelsOf, picture } from "./support";

const oklab = converter("oklab");
const distance = differenceEuclidean("oklab");
const toHex = ([r, g, b]) => formatHex({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 });
const pixelsOf = ({ data }) =>
  Array.from({ length: data.length / 4 }, (_, index) => [...data.slice(4 * index, 4 * index + 3)]);
const weightsOf = (palette) => palette.swatches.map((swatch) => swatch.weight);
const scene = paintScene(160, 120);

describe("createPaletteFromImage", () => {
  it("gives hard-edged artwork's exact colours and shares, white included", () => {
    const flag = picture(10, 4, (x) => levelsOf(x < 2 ? "#c1121f" : x < 7 ? "#ffffff" : "#003049"));
    const palette = createPaletteFromImage(flag, { amount: 8 });
    expect(palette.toHexString()).toBe("ffffff-003049-c1121f");
    expect(weightsOf(palette)).toEqual([0.5, 0.3, 0.2]);
    expect(createPaletteFromImage(picture(1, 1, () => [255, 255, 255])).get()).toBe("#ffffff");
  });

  it("reads a strip of swatches in order, however alike they are", () => {
    const color = fc.integer({ min: 0, max: 0xffffff });
    fc.assert(
      fc.property(fc.uniqueArray(color, { minLength: 1, maxLength: 64, size: "max" }), (list) => {
        const colors = list.map((value) => `#${value.toString(16).padStart(6, "0")}`);
        const strip = picture(colors.length, 1, (x) => levelsOf(colors[x]));
        expect(createPaletteFromImage(strip).getColors()).toEqual(colors);
      }),
      { numRuns: 30 },
    );
  });

  it("keeps to the artwork's own colours when asked for fewer", () => {
    const colors = [
      "#ff0000",
      "#ff0000",
      "#f01010",
      "#0000ff",
      "#0000ff",
      "#1010f0",
      "#f01010",
      "#ff0000",
    ];
    const strip = picture(8, 1, (x) => levelsOf(colors[x]));
    expect(createPaletteFromImage(strip, { amount: 2 }).toHexString()).toBe("ff0000-0000ff");
  });

  it("keeps the white around a photo exact, and still clusters the photo", () => {
    const framed = picture(260, 220, (x, y) => {
      const offset = 4 * ((y - 50) * 160 + x - 50);
      const isInside = x >= 50 && x < 210 && y >= 50 && y < 170;
      return isInside ? scene.data.subarray(offset, offset + 3) : [255, 255, 255];
    });
    const palette = createPaletteFromImage(framed);
    expect([palette.get(0), palette.size()]).toEqual(["#ffffff", 5]);
  });

  it("finds the centres and shares of noisy patches", () => {
    const { gaussian } = createRandom(3);
    const centres = ["#285a8c", "#dcb43c", "#b43246"].map(levelsOf);
    const noisy = picture(100, 100, (x) =>
      centres[x < 60 ? 0 : x < 90 ? 1 : 2].map((level) => gaussian(level, 5)),
    );
    const palette = createPaletteFromImage(noisy, { amount: 3 });
    expect(weightsOf(palette)).toEqual([0.6, 0.3, 0.1]);
    const found = palette.getColors().flatMap(levelsOf);
    centres.flat().forEach((level, at) => expect(Math.abs(found[at] - level)).toBeLessThan(2));
  });

  it("is repeatable, and nearer to the picture than quantize", () => {
    const pixels = pixelsOf(scene);
    const samples = pixels.filter((_, index) => index % 7 === 0).map((it) => oklab(toHex(it)));
    const error = (colors) => {
      const stops = colors.map((color) => oklab(color));
      return samples.reduce((sum, it) => sum + Math.min(...stops.map((to) => distance(it, to))), 0);
    };
    const ours = createPaletteFromImage(scene, { amount: 6 });
    expect(createPaletteFromImage(scene, { amount: 6 })).toEqual(ours);
    expect(error(ours.getColors())).toBeLessThan(error(quantize(pixels, 6).palette().map(toHex)));
    expect(createPaletteFromImage(scene, { amount: 256 }).size()).toBeGreaterThan(250);
  });

  it("ignores transparent pixels, but reads a picture that is translucent throughout", () => {
    const sticker = picture(4, 1, (x) => (x === 0 ? [9, 8, 7] : [0, 0, 0, 0]));
    expect(createPaletteFromImage(sticker).toHexString()).toBe("090807");
    expect(createPaletteFromImage(picture(2, 2, () => [9, 8, 7, 60])).toHexString()).toBe("090807");
  });

  it.each([
    [picture(2, 2, () => [0, 0, 0, 0]), {}, /wholly transparent/],
    [{ width: 2, height: 2, data: new Uint8Array(12) }, {}, /4 bytes each/],
    [undefined, {}, /give an image/],
    [Promise.resolve(), {}, /Put await before loadImage/],
    [scene, { amount: 0 }, /amount must be/],
    [scene, 5, /options must be an object/],
  ])("refuses bad input (%#)", (image, options, message) => {
    expect(() => createPaletteFromImage(image, options)).toThrow(message);
  });
});

describe("recolor", () => {
  const inks = createPalette("1d2a5b-f0605d-fdf0c8-2a9d8f");

  it("gives each pixel the colour that culori finds nearest", () => {
    const find = nearest(inks.getColors(), distance);
    const small = paintScene(60, 40);
    const expected = pixelsOf(small).map((pixel) => find(toHex(pixel))[0]);
    expect(pixelsOf(inks.recolor(small)).map(toHex)).toEqual(expected);
  });

  it.each([false, true, "ordered"])("with dither %s keeps alpha and the source", (dither) => {
    const source = picture(16, 16, (x, y) => [16 * x, 16 * y, 90, 1 + 16 * x]);
    const before = source.data.slice();
    const palette = inks.clone();
    palette.skip(3);
    const result = palette.recolor(source, { dither });
    const alphas = (data) => data.filter((_, index) => index % 4 === 3);
    expect(source.data).toEqual(before);
    expect(alphas(result.data)).toEqual(alphas(before));
    expect(new Set(pixelsOf(result).map(toHex))).toEqual(new Set(inks.getColors().slice(0, 3)));
    expect(palette.recolor(result, { dither })).toEqual(result);
  });

  it.each(["diffusion", "ordered"])("%s dither keeps a patch's mean colour", (dither) => {
    const corners = createPalette("000-f00-0f0-00f-ff0-0ff-f0f-fff");
    const level = fc.integer({ min: 0, max: 255 });
    const keepsMean = fc.property(fc.tuple(level, level, level), (color) => {
      const patch = picture(32, 32, () => color);
      const dots = pixelsOf(corners.recolor(patch, { dither }));
      color.forEach((wanted, channel) => {
        const mean = dots.reduce((sum, dot) => sum + dot[channel], 0) / dots.length;
        expect(Math.abs(mean - wanted)).toBeLessThan(8);
      });
    });
    fc.assert(keepsMean, { numRuns: 30 });
  });
});
