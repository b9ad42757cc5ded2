import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { codeLengths } from "../src/engine/png/huffman";
import { encodeBand, join, PngWriter } from "../src/engine/png/png";
import { brush } from "./drawings";
import { drawInNode, SCENES } from "./seeded-scenes";

/** Written in two bands, and read by zlib, which also tests the checksums. */
function roundTrip(pixels, width, hasAlpha) {
  const writer = new PngWriter();
  const height = pixels.length / width;
  const cut = width * (height >> 1);
  const bands = [pixels.subarray(0, cut), pixels.subarray(cut)];
  const file = join([
    writer.start(width, height, hasAlpha, 300),
    ...bands.map((band) => writer.add(encodeBand(band, width, hasAlpha))),
    writer.end(),
  ]);
  return PNG.sync.read(Buffer.from(file)).data;
}

describe("a PNG", () => {
  it("reads back exactly, whatever runs its pixels have", () => {
    const runs = fc.array(fc.tuple(fc.integer(), fc.oneof(fc.nat(3), fc.nat(300))), {
      minLength: 1,
      maxLength: 200,
      size: "max",
    });
    fc.assert(
      fc.property(runs, fc.integer({ min: 1, max: 400 }), fc.boolean(), (list, width, hasAlpha) => {
        const values = list.flatMap(([pixel, more]) => Array(more + 1).fill(pixel));
        const length = width * Math.ceil(values.length / width);
        const pixels = Int32Array.from(
          { length },
          (_, index) => values[index] | (hasAlpha ? 0 : 0xff000000),
        );
        expect(roundTrip(pixels, width, hasAlpha).equals(Buffer.from(pixels.buffer))).toBe(true);
      }),
    );
  });

  it("reads back at the greatest width, when it is all noise", () => {
    const pixels = Int32Array.from({ length: 65535 * 5 }, (_, index) =>
      Math.imul(index ^ (index << 13), 0x9e3779b1 ^ index),
    );
    expect(roundTrip(pixels, 65535, true).equals(Buffer.from(pixels.buffer))).toBe(true);
  });

  it("of watercolour is smaller than quick zlib makes its pixels", () => {
    const picture = drawInNode(brush, SCENES.watercolour, 1);
    expect(picture.toPNG().length).toBeLessThan(deflateSync(picture.pixels, { level: 1 }).length);
  });
});

it("Huffman codes are complete and at most 15 bits long, however uneven the counts", () => {
  const lengths = codeLengths(Array.from({ length: 30 }, (_, symbol) => 2 ** symbol));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(15);
  expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
});
