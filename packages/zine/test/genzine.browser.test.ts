import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { frames, openSketch } from "./support/sketches";

const harness = useHarness();
const GOLD = [255, 215, 0, 255];

describe.each([
  [2, "zine"],
  [1, "zine"],
  ["1.6", "zine"],
  [2, "atelier"],
])("on p5 %s with the %s bundle", (p5, bundle) => {
  const open = (sketch) => openSketch(harness, sketch, { p5, bundles: [bundle] });

  it("runs a p5.genzine sketch, in the peer's order", async () => {
    const { page, problems } = await open(`
      const zine = { title: "Pond", cam: false, frameCount: 8, personalUrl: "javascript:alert(1)", sourceCode: "example.com/code" };
      const early = [pWidth, pHeight, rHeight], calls = [], flicker = createRandomColor(5);
      let rWidth = "mine", ground;
      ${p5 === 2 ? "" : "function preload() { calls.push('preload'); }"}
      function setupPage() { ground = color("gold"); frameRate(30); calls.push([one.width, sin(90)]); }
      function backSet() { calls.push("backSet"); }
      function drawPage() { cover.background(ground); back.background(flicker()); calls.push("drawPage"); }
      function coverDraw() { calls.push("coverDraw"); }
      function twoPage() { calls.push("twoPage"); }`);
    await frames(page);
    expect(await page.evaluate("[early, rWidth, cover.get(5, 5), getTargetFrameRate()]")).toEqual([
      [800, expect.closeTo(1236.3636, 3), 306],
      "mine",
      GOLD,
      30,
    ]);
    const order = [
      ...(p5 === 2 ? [] : ["preload"]),
      [1600, 1],
      "backSet",
      "drawPage",
      "twoPage",
      "coverDraw",
    ];
    expect((await page.evaluate("calls")).slice(0, order.length)).toEqual(order);
    expect(await page.textContent("#genTitle")).toBe("Pond");
    expect(await page.locator("a").evaluateAll((links) => links.map(({ href }) => href))).toEqual([
      "https://example.com/code",
    ]);
    expect(problems).toEqual([]);
  });

  it("starts each p5.genzine frame from what setupPage drew", async () => {
    const { page, problems } = await open(`
      function setupPage() { cover.background("gold"); }
      function drawPage() {
        if (frameCount === 1) { cover.background(0); one.background(0); }
        two.translate(30, 0); two.rect(two.mouseX, two.mouseY, 40);
      }`);
    await frames(page, 2);
    expect(
      await page.evaluate(
        "[cover.get(5, 5), one.get(5, 5)[3], two.get(15, 5)[3], two.get(60, 5)[3]]",
      ),
    ).toEqual([GOLD, 0, 255, 0]);
    expect(problems).toEqual([]);
  });

  it("fills the globals from createZine with a size", async () => {
    const { page, problems } = await open(`
      function setup() { window.made = createZine("4in", "6in", { title: "Pond", cam: false }); cover.background("gold"); }
      function draw() {}`);
    expect(
      await page.evaluate("[made.cover === cover, pWidth, one.width, one.height, cover.get(5, 5)]"),
    ).toEqual([true, 384, 768, 576, GOLD]);
    expect(await page.locator("h1, canvas:visible").count()).toBe(6);
    expect(problems).toEqual([]);
  });

  it("has pages in setup, and makes them again for a new size", async () => {
    const { page, problems } = await open(`
      window.zine = { cam: false, accentColor: "gold", authorUrl: "mailto:a@example.com" };
      var back;
      function setup() { window.first = cover.width; zinePageSize(300, 400); cover.background("gold"); }
      function draw() { zinePageSize(300, 400); }`);
    await frames(page);
    expect(await page.evaluate("[first, back.width, cover.get(5, 5)]")).toEqual([800, 300, GOLD]);
    expect(await page.locator("canvas:visible").count()).toBe(5);
    expect(await page.getAttribute("#author a", "href")).toBe("mailto:a@example.com");
    const button = await page.locator("#download-pdf").evaluate((it) => {
      const { backgroundColor, color } = getComputedStyle(it);
      return [backgroundColor, color];
    });
    expect([button, problems]).toEqual([["rgb(255, 215, 0)", "rgb(0, 0, 0)"], []]);
  });

  it("leaves alone a drawPage that the sketch gives to createZine", async () => {
    const { page, problems } = await harness.open({
      p5,
      bundles: [bundle],
      sketch: `const numbers = new Set();
        function drawPage(page, number) { numbers.add(typeof number); }
        function setup() { createZine({ drawPage, resolution: 20 }); }`,
    });
    await page.waitForFunction("numbers.size > 0");
    expect([await page.evaluate("[...numbers, typeof draw]"), problems]).toEqual([
      ["number", "undefined"],
      [],
    ]);
  });
});
