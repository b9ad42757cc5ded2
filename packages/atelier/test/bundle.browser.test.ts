import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

// Its own functions have names that p5.zine's API takes.
const PLAIN_SKETCH = `
  var one = 1;
  function textSet() {}
  function setup() {
    createCanvas(60, 60);
    randomSeed(1);
    push();
    fill(random(255), 0, 0);
    arc(30, 30, 40, 40, 0, 2);
    pop();
    textSet();
  }
  function draw() {
    noLoop();
    window.outcome = {
      picture: drawingContext.canvas.toDataURL(),
      elements: [...document.querySelectorAll("body *")].map((element) => element.localName),
      wrapped: Object.keys(drawingContext),
      state: [one, random(), getTargetFrameRate(), angleMode(), drawingContext.canvas.style.display],
    };
  }`;

describe.each([2, 1])("the bundle of everything, on p5 %i", (p5) => {
  it("changes nothing about a sketch that uses none of it", async () => {
    const outcomes = [];
    for (const bundles of [[], ["atelier"]]) {
      const { page, problems } = await harness.open({
        p5,
        bundles,
        minified: true,
        sketch: PLAIN_SKETCH,
      });
      outcomes.push([await (await page.waitForFunction("window.outcome")).jsonValue(), problems]);
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
  });

  it("runs a p5.zine sketch", async () => {
    const sketch = `
      window.zine = { title: "Woken", resolution: 20 };
      function setup() {}
      function draw() { cover.background("red"); window.outcome = [all.length, ...cover.get(5, 5)]; }`;
    const { page, problems } = await harness.open({
      p5,
      bundles: ["atelier"],
      minified: true,
      sketch,
    });
    expect(await (await page.waitForFunction("window.outcome")).jsonValue()).toEqual([
      5, 255, 0, 0, 255,
    ]);
    expect(problems).toEqual([]);
  });
});
