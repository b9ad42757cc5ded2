import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const scripts = ["/packages/vector-array/test/drawing.js"];

const CASES = [
  ["P2D", "points", 900],
  ["P2D", "points", 20],
  ["P2D", "points", 900, "g.stroke(255, 80, 20, 120); g.blendMode(ADD)"],
  ["P2D", "points", 900, "g.stroke(255, 60); g.scale(1.7)"],
  ["P2D", "points", 900, "g.scale(2, 1)"],
  ["P2D", "points", 900, "g.blendMode(DIFFERENCE)"],
  ["P2D", "points", 900, "g.clip(() => g.circle(0, 0, 60))"],
  ["P2D", "lines", 300],
  ["P2D", "lines", 300, "g.strokeCap(SQUARE)"],
  ["P2D", "pairs", 300],
  ["P2D", "darts", 30, "g.noStroke()"],
  ["WEBGL", "points", 100, "g.strokeWeight(4)"],
  ["WEBGL", "points", 100, "g.strokeWeight(4); g.translate(0, 0, 200); g.rotateY(0.5)"],
  ["WEBGL", "lines", 60],
  ["WEBGL", "pairs", 60, "g.translate(0, 0, 200); g.rotateX(0.5)"],
  ["WEBGL", "darts", 12, "g.noStroke(); g.fill(200)"],
  [
    "WEBGL",
    "balls",
    12,
    "g.noStroke(); g.fill(200); g.ambientLight(40); g.directionalLight(255, 200, 90, 1, 1, -1); g.pointLight(0, 90, 255, 90, 0, 90)",
  ],
];

describe.each([1, 2])("p5 %i", (p5) => {
  async function open() {
    const opened = await harness.open({ p5, minified: true, bundles: ["vector-array"], scripts });
    await opened.page.waitForFunction("window.isReady");
    return opened;
  }

  it("draws in bulk what p5 draws one by one", async () => {
    const { page, problems } = await open();
    const wrong = [];
    for (const [renderer, kind, count, style] of CASES) {
      for (const varies of [false, true]) {
        const given = { renderer, kind, count, style, varies };
        const gap = await page.evaluate((each) => compare(each), given);
        if (!(gap < 0.08)) wrong.push(`${JSON.stringify(given)}: ${gap}`);
      }
    }
    expect(wrong).toEqual([]);
    expect(problems).toEqual([]);
  });

  it("takes one draw call in WEBGL", async () => {
    const { page } = await open();
    const calls = await page.evaluate(() => {
      createCanvas(50, 50, WEBGL);
      const calls = [];
      for (const name of ["Arrays", "Elements", "ArraysInstanced", "ElementsInstanced"]) {
        drawingContext[`draw${name}`] = () => calls.push(name);
      }
      const points = V.createBuffer(100_000);
      drawPoints(points, { colors: INKS });
      drawLines(points);
      drawInstances(DART, points);
      noStroke();
      drawPoints(points);
      return calls;
    });
    expect(calls).toEqual(["Arrays", "ArraysInstanced", "ElementsInstanced"]);
  });

  it("passes over NaN, and names a wrong argument", async () => {
    const { page } = await open();
    const results = await page.evaluate(() => {
      createCanvas(20, 20);
      stroke("red");
      strokeWeight(4);
      drawPoints([NaN, 3, Infinity, 3, ...Array(400).fill(10)], { dimensions: 2 });
      const mistakes = [{ sizes: [1] }, { colors: [1, 2] }, { colors: ["reed"] }, { colours: [] }];
      const messages = mistakes.map((options) => {
        try {
          drawPoints(V.createBuffer(2), options);
        } catch (error) {
          return error.message;
        }
      });
      return [get(10, 10), get(1, 3), ...messages];
    });
    const messages = [/sizes must have 2/, /3 or 4 numbers/, /not a colour/, /colors/];
    expect(results).toEqual([
      [255, 0, 0, 255],
      [0, 0, 0, 0],
      ...messages.map((each) => expect.stringMatching(each)),
    ]);
  });
});
