import { readFileSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { brush, differenceOf } from "./drawings";
import { drawInNode, SCENES, SIDE } from "./seeded-scenes";

const SEED = 2026;
/** The mean difference that rounding may cause, in levels of 255. */
const TOLERANCE = 0.5;

const harness = useHarness();
const colorsOf = (pixels) => [...pixels].filter((_, index) => index % 4 < 3);

function distanceFromRelease(name, pixels) {
  const file = readFileSync(new URL(`fixtures/seeded/${name}.png`, import.meta.url));
  return differenceOf(colorsOf(pixels), colorsOf(PNG.sync.read(file).data)).mean;
}

describe.each(Object.entries(SCENES))("the seeded picture of %s", (name, scene) => {
  it("is the released one in Node", () => {
    const { pixels } = drawInNode(brush, scene, SEED);
    expect(distanceFromRelease(name, pixels)).toBeLessThanOrEqual(TOLERANCE);
  });

  it("is told apart from another seed's", () => {
    const { pixels } = drawInNode(brush, scene, SEED + 1);
    expect(distanceFromRelease(name, pixels)).toBeGreaterThan(2 * TOLERANCE);
  });
});

function drawInSketch(renderer, side, seed, scene) {
  return new Promise((resolve) => {
    new p5((p) => {
      window.brush.instance(p);
      p.setup = () => {
        p.createCanvas(side, side, p[renderer]);
        p.pixelDensity(1);
        p.randomSeed(seed);
        p.noiseSeed(seed);
        p.angleMode(p.DEGREES);
        p.background(255);
        if (renderer === "WEBGL") p.translate(-side / 2, -side / 2);
        scene(window.brush);
        const copy = new OffscreenCanvas(side, side).getContext("2d");
        copy.drawImage(p.canvas, 0, 0);
        resolve([...copy.getImageData(0, 0, side, side).data]);
        setTimeout(() => p.remove());
      };
    });
  });
}

it.each([
  [2, "P2D"],
  [2, "WEBGL"],
  [1, "P2D"],
  [1, "WEBGL"],
])("randomSeed gives the released pictures on p5 %s in %s", async (p5, renderer) => {
  const bundles = ["brush/brush-full.min.js"];
  const { page, problems } = await harness.open({ p5, bundles, minified: true });
  const changed = {};
  for (const [name, scene] of Object.entries(SCENES)) {
    const pixels = await page.evaluate(
      `(${drawInSketch})("${renderer}", ${SIDE}, ${SEED}, ${scene})`,
    );
    const distance = distanceFromRelease(name, pixels);
    if (!(distance <= TOLERANCE)) changed[name] = distance;
  }
  expect([changed, problems]).toEqual([{}, []]);
});
