import fc from "fast-check";
import spectral from "spectral.js";
import { describe, expect, it } from "vitest";
import { mixPixel } from "../src/engine/pigment/mix";
import { brush, gapBetween, newPaper } from "./paper";

const channels = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const pack = ([red, green, blue]) => red | (green << 8) | (blue << 16);
const unpack = (pixel) => [0, 8, 16, 24].map((shift) => (pixel >>> shift) & 255);
const mix = (ground, ink, level) =>
  unpack(mixPixel(pack(ground) | 0xff000000, pack(ink), level)).slice(0, 3);
const level = fc.integer({ min: 0, max: 255 });
const color = fc.tuple(level, level, level);

describe("pigment mixing", () => {
  it.each([
    ["#000000", "#ffffff", ["#dcdcdc", "#a6a6a6", "#555555"]],
    ["#002185", "#ffffff", ["#aad9f8", "#4ea0e7", "#0053be"]],
    ["#002185", "#fcd300", ["#a2c528", "#3d943e", "#005349"]],
  ])("gives p5.brush's values for %s on %s", (ink, ground, expected) => {
    expected.forEach((hex, index) => {
      const paper = newPaper({ width: 10, ground: pack(channels(ground)) | 0xff000000 });
      brush.wash(ink, 63.75 * (index + 1));
      brush.rect(0, 0, 10, 10);
      expect(gapBetween(paper.at(5, 5), [...channels(hex), 255])).toBeLessThanOrEqual(3);
    });
  });

  it("stays within 2.5 levels of spectral.js on average", () => {
    const samples = fc.sample(fc.tuple(color, color, fc.integer({ min: 10, max: 245 })), {
      numRuns: 300,
      unbiased: true,
    });
    const errors = samples.map(([ground, ink, cover]) => {
      const share = cover / 255;
      const { sRGB } = spectral.mix(
        [new spectral.Color(ground), 1 - share],
        [new spectral.Color(ink), share],
      );
      return gapBetween(
        mix(ground, ink, cover),
        sRGB.map((value) => Math.min(255, Math.max(0, value))),
      );
    });
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(2.5);
  });

  it("leaves a colour as it is when it is mixed with itself", () => {
    fc.assert(
      fc.property(color, level, (ink, cover) => gapBetween(mix(ink, ink, cover), ink) === 0),
    );
  });

  it("mixes black and white to greys that darken steadily", () => {
    const ramp = Array.from({ length: 256 }, (_, cover) => mix([255, 255, 255], [0, 0, 0], cover));
    ramp.forEach(([red, green, blue], cover) => {
      expect([green, blue]).toEqual([red, red]);
      expect(red).toBeLessThanOrEqual(ramp[cover - 1]?.[0] ?? 255);
    });
    expect(new Set(ramp.map(([red]) => red)).size).toBeGreaterThan(170);
  });

  it("keeps the ink's own colour on a transparent ground", () => {
    fc.assert(
      fc.property(color, level, (ink, cover) => {
        expect(unpack(mixPixel(0, pack(ink), cover))).toEqual([...ink, cover]);
      }),
    );
  });

  it("darkens a heavy stroke as p5.brush does, but keeps white ink white", () => {
    for (const [ink, expected] of [
      ["#c0392b", [146, 30, 18]],
      ["#ffffff", [255, 255, 255]],
    ]) {
      const paper = newPaper({ width: 40, ground: 0xff203040 });
      brush.add("solid", { weight: 20, opacity: 255 });
      brush.set("solid", ink);
      brush.line(0, 20, 40, 20);
      expect(gapBetween(paper.at(20, 20).slice(0, 3), expected)).toBeLessThanOrEqual(2);
    }
  });
});
