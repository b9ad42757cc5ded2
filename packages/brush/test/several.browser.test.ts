import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

/**
 * Starts two sketches at once. `paint` is given a sketch, its bound brush and its own row.
 * Resolves to the rows that each canvas has ink on.
 */
async function inkedRows(paint) {
  const sketches = await Promise.all(
    [30, 70].map(
      (y) =>
        new Promise((resolve, reject) => {
          new p5((p) => {
            const bound = window.brush.instance(p);
            p.setup = () => {
              p.createCanvas(100, 100);
              p.background(255);
              bound.add("bar", { type: "marker", weight: 10, opacity: 255 });
              bound.set("bar", "blue");
              Promise.resolve(paint(p, bound, y)).then(() => resolve(p), reject);
            };
          });
        }),
    ),
  );
  return sketches.map((p) => [30, 70].filter((y) => p.get(50, y)[0] < 128));
}

const BOUND = {
  "after an await": async (_p, bound, y) => {
    await fetch("data:,x");
    bound.line(0, y, 100, y);
  },
  "through the shapes that it makes": async (p, bound, y) => {
    bound.set("pen", "white");
    const polygon = new bound.Polygon([
      [0, y - 9],
      [100, y - 9],
      [100, y + 9],
      [0, y + 9],
    ]);
    const [plot, x, top] = bound.circle(50, y, 12);
    await fetch("data:,x");
    polygon.wash("blue", 255);
    p.background(255);
    await fetch("data:,x");
    plot.genPol(x, top).wash("blue", 255);
  },
  "in the extras": async (_p, bound, y) => {
    const drawing = bound.record();
    bound.path(`M0 ${y}h100`);
    drawing.stop();
    await fetch("data:,x");
    bound.wash("white", 255);
    bound.rect(-20, -20, 140, 140);
    await fetch("data:,x");
    drawing.resume();
  },
};

describe.each([2, 1, "1.4"])("two sketches on p5 %s", (p5) => {
  const open = () => harness.open({ p5, bundles: ["brush/brush-full.min.js"], minified: true });

  it.each(Object.keys(BOUND))("a bound brush draws in its own sketch %s", async (title) => {
    const { page, problems } = await open();
    const rows = await page.evaluate(`(${inkedRows})(${BOUND[title]})`);
    expect([rows, problems]).toEqual([[[30], [70]], []]);
  });

  it("the global brush warns once when it cannot tell", async () => {
    const { page, problems } = await open();
    const paint = async (_p, _bound, y) => {
      await fetch("data:,x");
      window.brush.line(0, y, 100, y);
    };
    await page.evaluate(`(${inkedRows})(${paint})`);
    expect(problems).toEqual([expect.stringMatching(/cannot tell.*brush\.instance\(p\)/)]);
  });

  it("the global brush is right, and silent, once told again", async () => {
    const { page, problems } = await open();
    const paint = async (p, _bound, y) => {
      window.brush.line(0, y, 20, y);
      await fetch("data:,x");
      window.brush.instance(p);
      window.brush.line(0, y, 100, y);
    };
    const rows = await page.evaluate(`(${inkedRows})(${paint})`);
    expect([rows, problems]).toEqual([[[30], [70]], []]);
  });

  it("a global-mode sketch keeps its events beside another sketch's loop", async () => {
    const sketch = `
      function setup() {
        createCanvas(100, 100);
        background(255);
        new p5((p) => {
          brush.instance(p);
          p.draw = () => (brush.noFill(), (window.isOtherRunning = p.frameCount > 3));
        });
      }
      function mousePressed() {
        brush.wash("blue", 255);
        brush.rect(0, 0, 100, 100);
        window.redLevel = get(50, 50)[0];
      }`;
    const { page, problems } = await harness.open({
      p5,
      bundles: ["brush"],
      minified: true,
      sketch,
    });
    await page.waitForFunction("window.isOtherRunning");
    await page.mouse.click(50, 50);
    expect([await page.evaluate("window.redLevel"), problems]).toEqual([0, []]);
  });

  it("one sketch alone is never in doubt", async () => {
    const sketch = `new p5((p) => {
      brush.instance(p);
      p.setup = () => void setTimeout(() => (brush.set("HB"), (window.isDone = true)), 20);
    });`;
    const { page, problems } = await harness.open({
      p5,
      bundles: ["brush"],
      minified: true,
      sketch,
    });
    await page.waitForFunction("window.isDone");
    expect(problems).toEqual([]);
  });
});
