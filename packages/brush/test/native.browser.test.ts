/* global brush, onSheet, nativeScene, pixelsOf, mismatch, meanGap */
import { readFileSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const SCRIPTS = ["/packages/brush/test/native-scene.js"];
const open = (p5, scripts = []) =>
  harness.open({
    p5,
    minified: true,
    bundles: ["brush/brush-full.min.js"],
    scripts: [...SCRIPTS, ...scripts],
  });

describe.each([2, 1])("a recording with p5 %i's own drawing", (version) => {
  it("prints, saves, replays and plays as the canvas shows it", async () => {
    const { page, problems } = await open(version);
    const { gaps, saved } = await page.evaluate(() =>
      onSheet(2, async (p) => {
        const drawing = brush.record({ native: true });
        nativeScene(p);
        drawing.stop();
        const shown = await pixelsOf(p.canvas);
        const loaded = brush.loadDrawing(JSON.stringify(drawing));
        const copies = [await pixelsOf(await brush.toPNG(loaded))];
        p.background(0);
        brush.replay(loaded);
        copies.push(await pixelsOf(p.canvas));
        p.background(0);
        const playback = brush.play(loaded);
        while (!playback.isDone) playback.advance(0.13);
        copies.push(await pixelsOf(p.canvas));
        return {
          gaps: copies.map((copy) => [mismatch(copy, shown), meanGap(copy, shown)]),
          saved: drawing.toJSON().version,
        };
      }),
    );
    for (const [share, mean] of gaps)
      expect([share < 2e-4, mean < 0.25], String(gaps)).toEqual([true, true]);
    expect([saved, problems]).toEqual([4, []]);
  });

  it("is as sharp in print, across bands and workers, as a canvas of that size", async () => {
    const { page } = await open(version);
    const share = await page.evaluate(async () => {
      const options = { hasMarks: false };
      const printed = await onSheet(1, (p) => {
        const drawing = brush.record({ native: true });
        nativeScene(p, options);
        return brush.toPNG(drawing, { width: 1600, workers: 2 });
      });
      const large = await onSheet(8, (p) => (nativeScene(p, options), p.canvas));
      return mismatch(await pixelsOf(printed), await pixelsOf(large));
    });
    expect(share).toBeLessThan(1e-4);
  });

  it("undoes a shape in one step, and keeps the text that lay under a stroke", async () => {
    const { page } = await open(version);
    const shares = await page.evaluate(() =>
      onSheet(1, async (p) => {
        const drawing = brush.record({ native: true });
        nativeScene(p);
        const before = await pixelsOf(p.canvas);
        brush.line(0, 130, 200, 130);
        p.stroke(0);
        p.fill("blue");
        p.rect(30, 30, 100, 100);
        const after = await pixelsOf(p.canvas);
        drawing.undo();
        drawing.undo();
        const undone = await pixelsOf(p.canvas);
        drawing.redo();
        drawing.redo();
        return [
          mismatch(undone, before),
          mismatch(await pixelsOf(p.canvas), after),
          mismatch(before, after),
        ];
      }),
    );
    expect(shares.map((share) => share < 2e-4)).toEqual([true, true, false]);
  });

  it("keeps erasing as transparency, unless the print has a backing", async () => {
    const { page } = await open(version);
    const middles = await page.evaluate(() =>
      onSheet(1, async (p) => {
        p.background("red");
        const drawing = brush.record({ native: true });
        p.erase();
        p.circle(100, 100, 50);
        const middleOf = async (options) => [
          ...(await pixelsOf(await brush.toPNG(drawing, options))).slice(4 * 20_100, 4 * 20_101),
        ];
        return [await middleOf({}), await middleOf({ backing: "blue" })];
      }),
    );
    expect(middles).toEqual([
      [0, 0, 0, 0],
      [0, 0, 255, 255],
    ]);
  });

  it("keeps each state of a layer, and one copy of a state", async () => {
    const { page } = await open(version);
    const [share, images] = await page.evaluate(() =>
      onSheet(1, async (p) => {
        const drawing = brush.record({ native: true });
        const layer = p.createGraphics(40, 40);
        for (let index = 0; index < 4; index++) {
          if (index % 2 === 0) layer.background(index ? "red" : "blue");
          p.image(layer, 50 * index, 20);
        }
        return [
          mismatch(await pixelsOf(await brush.toPNG(drawing)), await pixelsOf(p.canvas)),
          drawing.toJSON().images.length,
        ];
      }),
    );
    expect([share, images]).toEqual([0, 2]);
  });

  it("keeps filtered pixels as they are, and says so once", async () => {
    const { page, problems } = await open(version);
    const share = await page.evaluate(() =>
      onSheet(1, async (p) => {
        const drawing = brush.record({ native: true });
        nativeScene(p);
        p.filter(p.INVERT);
        p.set(3, 3, p.color(0));
        p.updatePixels();
        return mismatch(await pixelsOf(await brush.toPNG(drawing)), await pixelsOf(p.canvas));
      }),
    );
    expect(share).toBeLessThan(2e-4);
    expect(problems).toEqual([expect.stringMatching(/leaves out .*filter/)]);
  });

  it("plots lines, text and dashes, without what is clipped or covered", async () => {
    const { page, problems } = await open(version);
    const plots = await page.evaluate(() =>
      onSheet(1, (p) => {
        const plot = (draw) => {
          const drawing = brush.record({ native: true });
          p.push();
          p.background(255);
          p.noFill();
          draw();
          p.pop();
          const { drawnMm, pens } = brush.toSVG(drawing.stop(), {
            width: 200,
            fills: "outline",
            tolerance: 0.001,
          });
          p.background(255);
          return [Math.round(drawnMm), ...pens];
        };
        brush.set("HB", "blue");
        return [
          plot(() => p.circle(100, 100, 100)),
          plot(() => (p.line(0, 100, 200, 100), p.fill(255), p.noStroke(), p.circle(100, 100, 80))),
          plot(() => (p.clip(() => p.circle(100, 100, 80)), brush.line(0, 100, 200, 100))),
          plot(() => (p.drawingContext.setLineDash([15, 5]), p.line(0, 50, 200, 50))),
          plot(() => (p.fill("red"), p.noStroke(), p.textSize(100), p.text("I", 50, 150))),
        ];
      }),
    );
    expect(plots.slice(0, 4)).toEqual([
      [314, "line #000000"],
      [120, "line #000000"],
      [80, "HB #0000ff"],
      [150, "line #000000"],
    ]);
    // In any sans-serif, a capital I is a bar about 0.7 by 0.1 of the font's size.
    expect(plots[4]).toEqual([expect.closeTo(160, -1.6), "text #ff0000"]);
    expect(problems).toEqual([]);
  });

  it.each([
    ["P2D", false, /toPNG: the drawing leaves out p5's own drawing.*native: true/],
    ["WEBGL", true, /leaves out p5's own WEBGL drawing/],
  ])("says what it left out of a %s canvas", async (renderer, native, message) => {
    const { page, problems } = await open(version);
    const exportAfter = (drawsToo) =>
      page.evaluate(
        ([renderer, native, drawsToo]) =>
          onSheet(
            1,
            async (p) => {
              p.background(255);
              const drawing = brush.record({ native });
              brush.set("HB", "black");
              brush.line(0, 0, 50, 50);
              brush.line(0, 50, 50, 0);
              drawing.undo();
              if (drawsToo) p.circle(0, 0, 20);
              await brush.toPNG(drawing);
            },
            renderer,
          ),
        [renderer, native, drawsToo],
      );
    await exportAfter(false);
    expect(problems).toEqual([]);
    await exportAfter(true);
    expect(problems).toEqual([expect.stringMatching(message)]);
  });
});

describe("a recording of a bare context", () => {
  const place = fc.integer({ min: 10, max: 190 });
  const size = fc.integer({ min: 5, max: 80 });
  const angle = fc.integer({ min: -70, max: 70 }).map((tenths) => tenths / 10);
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const calls = fc.array(
    fc.oneof(
      ...["moveTo", "lineTo"].map((name) => call(name, place, place)),
      call("quadraticCurveTo", place, place, place, place),
      call("bezierCurveTo", place, place, place, place, place, place),
      call("arc", place, place, size, angle, angle, fc.boolean()),
      call("ellipse", place, place, size, size, angle, angle, angle, fc.boolean()),
      call("arcTo", place, place, place, place, size),
      call(
        "roundRect",
        place,
        place,
        fc.constantFrom(60, -60),
        fc.constantFrom(40, -40),
        fc.array(size, { minLength: 1, maxLength: 4 }),
      ),
      call("rect", place, place, size, size),
      call("closePath"),
      call("lineTo", fc.constant(NaN), place),
      call("rotate", fc.constant(0.2)),
    ),
    { minLength: 2, maxLength: 6 },
  );

  it("follows any path as the browser does", async () => {
    const { page } = await open(2);
    const paths = fc.sample(calls, 150);
    const failures = await page.evaluate(
      (paths) =>
        onSheet(1, async (p) => {
          const context = p.drawingContext;
          const failures = [];
          for (const path of paths) {
            context.reset();
            const drawing = brush.record({ native: true });
            Object.assign(context, {
              lineJoin: "round",
              lineCap: "round",
              lineWidth: 4,
              fillStyle: "red",
            });
            for (const [name, ...args] of [["moveTo", 5, 5], ...path]) context[name](...args);
            context.fill();
            context.stroke();
            const printed = await pixelsOf(await brush.toPNG(drawing.stop(), { backing: "white" }));
            context.resetTransform();
            Object.assign(context, {
              globalCompositeOperation: "destination-over",
              fillStyle: "white",
            });
            context.fillRect(0, 0, 200, 200);
            // The browser's own arcs stray by a quarter of a pixel, which changes a few of them.
            if (mismatch(printed, await pixelsOf(p.canvas)) > 1e-3) failures.push(String(path));
          }
          return failures;
        }),
      paths,
    );
    expect(failures).toEqual([]);
  });

  it("leaves Path2D and the context as it found them", async () => {
    const { page } = await open(2);
    const states = await page.evaluate(() =>
      onSheet(1, (p) => {
        const state = () => [
          Path2D,
          Path2D.prototype.lineTo,
          p.drawingContext.lineTo,
          p.drawingContext.fill,
        ];
        const before = state();
        const isAsBefore = () => state().map((value, index) => value === before[index]);
        const drawing = brush.record({ native: true });
        const during = isAsBefore();
        drawing.stop();
        return [during.includes(true), isAsBefore().includes(false)];
      }),
    );
    expect(states).toEqual([false, false]);
  });
});

describe("a stored drawing of version 4", () => {
  it("paints as it did", async () => {
    const { page } = await open(2);
    const saved = readFileSync(new URL("fixtures/drawing-4.json", import.meta.url), "utf8");
    const gap = await page.evaluate(async (saved) => {
      const stored = await (await fetch("/packages/brush/test/fixtures/drawing-4.png")).blob();
      return meanGap(
        await pixelsOf(await brush.toPNG(brush.loadDrawing(saved))),
        await pixelsOf(stored),
      );
    }, saved);
    expect(gap).toBeLessThan(0.25);
  });
});

describe("other SVG exporters", () => {
  it.each([
    ["saveSVG", 2, [], "saveSVG('a.svg');"],
    ["endRecordSvg", 1, ["/packages/brush/node_modules/p5.plotsvg/lib/p5.plotSvg.js"], ""],
  ])("%s is told which call holds the brush's marks", async (name, p5, scripts, asking) => {
    const { page, problems } = await harness.open({
      ...{ p5, scripts, minified: true, bundles: ["brush"] },
      sketch: `function setup() { createCanvas(100, 100); ${asking} }
        function draw() {
          window.beginRecordSvg?.(this, null);
          brush.set("HB", "black");
          brush.line(0, 0, 50, 50);
          window.endRecordSvg?.();
          if (frameCount === 3) window.isDone = true;
        }`,
    });
    await page.waitForFunction("window.isDone");
    expect(problems.filter((problem) => problem.includes("brush"))).toEqual([
      expect.stringMatching(new RegExp(`^${name}: .*brush.saveSVG`)),
    ]);
  });
});
