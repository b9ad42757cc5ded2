import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const scripts = ["/packages/brush/test/sketches.js"];
const FULL = { bundles: ["brush/brush-full.min.js"], scripts, minified: true };

describe.each([
  [2, "P2D"],
  [1, "WEBGL"],
])("paint on p5 %i in %s", (p5, renderer) => {
  const run = async (body) => {
    const { page, problems } = await harness.open({ ...FULL, p5 });
    const result = await page.evaluate(`inSketch("${renderer}", ${body})`);
    expect(problems).toEqual([]);
    return result;
  };

  it("keeps its colours over native drawing, and dries at a background", async () => {
    const [under, isRepeatable] = await run((p) => {
      const frame = () => {
        p.randomSeed(1);
        p.background(255);
        p.fill("red");
        p.rect(0, 0, 100, 100);
        brush.set("oil", "blue", 5);
        brush.line(0, 50, 200, 50);
        brush.set("oil", "lime", 3);
        brush.line(80, 0, 80, 200);
        return p.drawingContext.canvas.toDataURL();
      };
      const isSame = frame() === frame();
      return [[p.get(30, 50), p.get(30, 5)].map(window.nameOf), isSame];
    });
    expect([under, isRepeatable]).toEqual([["blue", "red"], true]);
  });

  it("repaints a p5.Graphics and a p5.Image", async () => {
    const seen = await run((p) => {
      const layer = p.createGraphics(40, 40);
      return ["lime", "blue"].map((color, index) => {
        layer.background(color);
        brush.paintImage(index ? layer.get() : layer, { brush: "gouache", sizes: [20] });
        return window.nameOf(p.get(50, 50));
      });
    });
    expect(seen).toEqual(["green", "blue"]);
  });
});

it("a stylus's tilt turns a flat brush", async () => {
  const { page } = await harness.open(FULL);
  await page.evaluate(() =>
    inSketch("P2D", (p) => {
      p.canvas.style.cssText = "position: fixed; left: 0; top: 0; width: 100px; height: 100px";
      brush.set("gouache", "black", 5);
      brush.paintOn(p.canvas);
      window.look = (...points) => points.map((at) => nameOf(p.get(...at))).join();
    }),
  );
  const input = await page.context().newCDPSession(page);
  for (const [y, tilt] of [
    [25, { tiltX: 40 }],
    [75, { tiltY: 40 }],
  ]) {
    for (const [type, x] of [
      ["mousePressed", 2],
      ["mouseMoved", 50],
      ["mouseMoved", 99],
      ["mouseReleased", 99],
    ]) {
      const pen = { pointerType: "pen", force: 0.6, button: "left", buttons: 1 };
      await input.send("Input.dispatchMouseEvent", { type, x, y, ...pen, ...tilt });
    }
  }
  expect(await page.evaluate("look([35, 25], [35, 33], [35, 75], [35, 83])")).toBe(
    "black,black,black,white",
  );
});

it("the drop-in bundle says where paint is", async () => {
  const { page } = await harness.open({ bundles: ["brush"], scripts, minified: true });
  const call = page.evaluate(() => inSketch("P2D", () => brush.set("oil", "red")));
  await expect(call).rejects.toThrow(/"oil" is a paintbrush.*brush-full/);
});

it("the painting example undoes on Ctrl+Z, keeps its picture across a reload, and clears", async () => {
  const { page, problems } = await harness.open({
    ...FULL,
    scripts: ["/packages/brush/examples/paint.js"],
  });
  const picture = async () => {
    await page.waitForFunction("typeof drawing === 'object' && frameCount > 0");
    return page.evaluate("drawingContext.canvas.toDataURL()");
  };
  const drag = async (y) => {
    await page.mouse.move(100, y);
    await page.mouse.down();
    await page.mouse.move(300, y + 20, { steps: 4 });
    await page.mouse.up();
  };
  const first = await picture();
  await drag(200);
  const second = await picture();
  await drag(300);
  await page.keyboard.press("Control+z");
  expect([second === first, (await picture()) === second]).toEqual([false, true]);
  await page.reload();
  expect((await picture()) === second).toBe(true);
  await page.getByText("Clear").click();
  await page.reload();
  await picture();
  expect([await page.evaluate("drawing.length"), problems]).toEqual([0, []]);
});
