import { useHarness } from "@p5-atelier/tooling/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const scripts = ["sketches", "ground-actions"].map((name) => `/packages/brush/test/${name}.js`);
const open = (p5) => harness.open({ p5, bundles: ["brush"], scripts, minified: true });
const PAINT = ["paint", 20, 30, 70];

describe.each([
  [2, "P2D", 150],
  [1, "P2D", 60],
  [2, "WEBGL", 15],
  [1, "WEBGL", 10],
])("the ground on p5 %i in %s", (p5, renderer, numRuns) => {
  const staleBytes = (page, actions) =>
    page.evaluate(
      ([renderer, actions]) => window.staleBytes(renderer, actions),
      [renderer, actions],
    );
  const namesOn = (page) => page.evaluate(`Object.keys(ACTIONS.${renderer})`);

  it("is not read on a background, and only once after that", async () => {
    const { page } = await open(p5);
    const reads = (actions, forgets) =>
      page.evaluate(
        `perform("${renderer}", ${JSON.stringify(actions)}, ${forgets}).then((it) => it.reads)`,
      );
    const frames = Array(4)
      .fill([["background", 90, 80, 70], PAINT])
      .flat();
    expect(await reads(frames, false)).toBe(0);
    expect(await reads(Array(6).fill(PAINT), false)).toBe(1);
    expect(await reads(frames, true)).toBe(4);
  });

  it("is never stale after any one action", async () => {
    const { page } = await open(p5);
    const names = await namesOn(page);
    // Each round leaves the brush sure of the ground, and then tests it.
    const roundOf = (name) => [PAINT, PAINT, PAINT, [name, 40, 50, 60], ["paint", 50, 10, 5]];
    const stale = [];
    for (const name of names) if ((await staleBytes(page, roundOf(name))) > 0) stale.push(name);
    expect(stale).toEqual([]);
  });

  it("is never stale after any mixture of actions", async () => {
    const { page } = await open(p5);
    const name = fc.oneof(
      fc.constantFrom("paint", "paint", "background"),
      fc.constantFrom(...(await namesOn(page))),
    );
    const action = fc.tuple(name, fc.nat(99), fc.nat(99), fc.nat(99));
    const actions = fc.array(action, { minLength: 10, maxLength: 30 });
    const property = fc.asyncProperty(actions, async (list) => {
      expect(await staleBytes(page, [...list, PAINT])).toBe(0);
    });
    await fc.assert(property, { numRuns });
  });
});

describe.each([2, 1])("on p5 %i, a sketch in global mode", (p5) => {
  const run = async (setup) => {
    const sketch = `
      let reads = 0;
      const { getImageData } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.getImageData = function (...args) {
        if (this.canvas.width > 1) reads++;
        return getImageData.apply(this, args);
      };
      function setup() { createCanvas(100, 100); background("ivory"); ${setup} }
      function draw() {
        if (frameCount === 2) window.outcome = { reads, isWatched: Object.hasOwn(drawingContext, "fill") };
      }`;
    const { page } = await harness.open({ p5, bundles: ["brush"], minified: true, sketch });
    return (await page.waitForFunction("window.outcome")).jsonValue();
  };

  it("has its background known, though that came before any call to the brush", async () => {
    const layer = `const layer = createGraphics(50, 50); layer.background("tan"); brush.load(layer);`;
    const line = `brush.set("HB", "black"); brush.line(0, 0, 90, 90);`;
    expect(await run(line + layer + line)).toEqual({ reads: 0, isWatched: true });
  });

  it("is no longer watched after a first frame without the brush", async () => {
    expect(await run("")).toEqual({ reads: 0, isWatched: false });
  });
});
