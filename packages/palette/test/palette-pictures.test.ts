import { createRandom } from "@p5-atelier/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createPaletteFromImage } from "../src/standalone";
import { levelsOf, picture } from "./support";

const colorsOf = (image, options) => createPaletteFromImage(image, options).getColors();
const toHex = (levels) => `#${Buffer.from(levels).toString("hex")}`;
const spread = (count) =>
  Array.from({ length: count }, (_, x) =>
    toHex([x % 256, (x * 37 + (x >> 8)) % 256, (x * 91) % 256]),
  );
const FIVE = ["#264653", "#2a9d8f", "#e9c46a", "#f4a261", "#e76f51"];

describe("a picture of a palette", () => {
  it.each([128, 300])("gives all of a strip of %i, in order", (count) => {
    const colors = spread(count);
    expect(colorsOf(picture(count, 1, (x) => levelsOf(colors[x])))).toEqual(colors);
    expect(colorsOf(picture(8, 8 * count, (_, y) => levelsOf(colors[y >> 3])))).toEqual(colors);
  });

  it("gives any grid row by row, without its gaps", () => {
    const size = fc.integer({ min: 2, max: 12 });
    const property = fc.property(
      size,
      size,
      fc.integer({ min: 10, max: 30 }),
      fc.nat(3),
      (columns, rows, cell, gap) => {
        const colors = spread(columns * rows);
        const step = cell + gap;
        const grid = picture(columns * step + gap, rows * step + gap, (x, y) =>
          x % step < gap || y % step < gap
            ? [255, 255, 255]
            : levelsOf(colors[Math.floor(y / step) * columns + Math.floor(x / step)]),
        );
        expect(colorsOf(grid)).toEqual(colors);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  it("keeps the order of stripes of unequal width", () => {
    const stripe = (x) => [10, 70, 100, 180, 200].findIndex((end) => x < end);
    expect(colorsOf(picture(200, 40, (x) => levelsOf(FIVE[stripe(x)])))).toEqual(FIVE);
  });

  it("adds nothing for a soft edge", () => {
    const edge = (x) => (x < 99 ? 0 : x > 100 ? 240 : (x - 98) * 80);
    expect(colorsOf(picture(200, 50, (x) => [edge(x), 100, 100]))).toEqual(["#006464", "#f06464"]);
  });

  it("adds nothing for the ringing that compression leaves", () => {
    const { gaussian } = createRandom(1);
    const isNearEdge = (x) => Math.abs(((x + 30) % 60) - 30) < 5;
    const noisy = picture(300, 60, (x) =>
      levelsOf(FIVE[Math.floor(x / 60)]).map(
        (level) => level + (isNearEdge(x) ? gaussian(0, 6) : 0),
      ),
    );
    expect(colorsOf(noisy)).toEqual(FIVE);
  });

  it("is not a gradient, or a photo in large pixels", () => {
    expect(colorsOf(picture(256, 40, (x) => [x, 90, 255 - x]))).toHaveLength(5);
    const hills = (x, y) =>
      [0, 2, 4].map((phase) => 128 + 100 * Math.sin(phase + x / 7 + Math.cos(y / 5)));
    const mosaic = picture(320, 240, (x, y) => hills(x >> 4, y >> 4));
    expect(colorsOf(mosaic)).toHaveLength(5);
  });
});
