import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness();

it.each([1, 2])("removes 2D graphics, once, on p5 %i", async (p5) => {
  const { page, problems } = await harness.open({
    p5,
    minified: true,
    bundles: ["core"],
    sketch: `function setup() {
      const graphics = createGraphics(10, 10), { canvas } = graphics;
      const before = canvas.isConnected;
      atelierCore.removeGraphics(graphics);
      atelierCore.removeGraphics(graphics);
      window.result = [before, canvas.isConnected];
    }`,
  });
  expect(await (await page.waitForFunction("window.result")).jsonValue()).toEqual([true, false]);
  expect(problems).toEqual([]);
});
