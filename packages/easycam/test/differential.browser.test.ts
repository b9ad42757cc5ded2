import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";
import { expectClose } from "./helpers";

const harness = useHarness();

async function openBoth() {
  const opened = await harness.open({
    p5: 1,
    minified: true,
    bundles: ["core", "easycam"],
    scripts: [
      "/packages/easycam/test/differential.js",
      "/packages/easycam/node_modules/p5.easycam/p5.easycam.js",
    ],
    sketch: "function setup() { createCanvas(800, 600, WEBGL); noLoop(); } function draw() {}",
  });
  await opened.page.waitForFunction("window.frameCount > 0");
  expect(await opened.page.evaluate("Dw.EasyCam.INFO.VERSION")).toBe("1.2.3");
  expect(await opened.page.evaluate("Ours.EasyCam.INFO.LIBRARY")).toBe("@p5-atelier/easycam");
  return opened;
}

it("has p5.easycam's names, and its results for random calls within 1e-6", async () => {
  const { page, problems } = await openBoth();
  const { cameras, helpers, missing } = await page.evaluate(`(() => {
    const advance = useManualClock();
    const seeds = Array.from({ length: 25 }, (_, seed) => seed);
    return {
      cameras: seeds.map((seed) => compareCameras(seed, 80, advance)),
      helpers: seeds.map(compareHelpers),
      missing: missingNames(),
    };
  })()`);
  expect(cameras.filter(({ difference }) => !(difference < 1e-6))).toEqual([]);
  expectClose(helpers, Array(25).fill(0));
  expect(missing).toEqual([]);
  expect(problems).toEqual([]);
});

it("follows a real mouse as p5.easycam does, frame by frame", async () => {
  const { page } = await openBoth();
  await page.evaluate(`
    window.advance = useManualClock();
    window.pair = [Dw, Ours].map(({ EasyCam }) => new EasyCam(_renderer, { viewport: [50, 20, 700, 500] }));
    window.worst = 0;
    window.step = (frames) => {
      while (frames-- > 0) {
        advance(1000 / 60);
        const views = pair.map((each) => (each.update(), [each.getPosition(), each.getUpVector()]));
        worst = Math.max(worst, largestDifference(...views));
      }
      return pair[0].getPosition();
    }; 0`);
  const places = new Set();
  const drag = async (button, path) => {
    await page.mouse.move(...path[0]);
    await page.mouse.down({ button });
    for (const point of path.slice(1)) {
      await page.mouse.move(...point);
      await page.evaluate("step(1)");
    }
    await page.mouse.up({ button });
    places.add(String(await page.evaluate("step(100)")));
    expect(await page.evaluate("worst"), `${button} ${path}`).toBeLessThan(1e-6);
  };
  // prettier-ignore
  const path = [[100, 100], [140, 110], [300, 260], [790, 400]];
  for (const button of ["left", "middle", "right"]) await drag(button, path);
  await page.keyboard.down("Shift");
  await drag("left", path);
  await page.keyboard.up("Shift");
  await page.evaluate("pair.forEach((each) => each.setRotationConstraint(false, true, true))");
  await drag("left", path);
  await drag("middle", path);
  // Outside the viewport, so neither moves.
  await drag("left", [[20, 100], path[1]]);
  expect(places.size).toBe(6);
});
