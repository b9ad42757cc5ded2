// The 1.x dialect, against p5.brush 1.1.4. Its pictures take minutes, so their figures are a
// fixture, which `pnpm bench brush look-1` makes. The rest is asked of it directly.
import { readFileSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { inkIn, paintSheet, SHEETS } from "../bench/sheet-1";
import { PAGES } from "../bench/stand";

const harness = useHarness();
const { peer: PEER, ours: OURS } = PAGES[1];
const FIGURES = JSON.parse(
  readFileSync(new URL("fixtures/version-1-samples.json", import.meta.url), "utf8"),
);

/** Runs a function as a sketch's setup, and gives what it returns. */
async function run(options, setup, ...values) {
  const sketch = `function setup() { window.result = (${setup})(...${JSON.stringify(values)}); }`;
  const { page, problems } = await harness.open({ ...options, sketch });
  await page.waitForFunction("window.result", undefined, { timeout: 20_000 }).catch(() => {
    throw new Error(problems.join("; "));
  });
  return page.evaluate("result");
}

describe("beside p5.brush 1.1.4", () => {
  it.each(SHEETS)("the sheet of %s has its ink, in its places", async (name) => {
    const { rows } = await paintSheet(harness, OURS, name);
    rows.forEach((samples, row) => {
      const theirs = FIGURES[name][row];
      expect(Math.abs(inkIn(samples) / inkIn(theirs) - 1), `row ${row}`).toBeLessThan(0.25);
      // A field's constants are random, so its marks wander.
      if (name === "fields") return;
      samples.forEach(({ x, y, spread }, column) => {
        const their = theirs[column];
        // The faintest fills cannot be seen, and have no place to speak of.
        if (name === "fills" && column === 0) return;
        const where = `row ${row}, column ${column}`;
        expect(Math.hypot(x - their.x, y - their.y), where).toBeLessThan(0.4 * their.spread + 2);
        expect(Math.abs(spread / their.spread - 1), where).toBeLessThan(0.2);
      });
    });
  });

  it("has its names, brushes, fields and units", async () => {
    const probe = () => {
      createCanvas(200, 200, WEBGL);
      brush.load();
      const plot = new brush.Plot("curve");
      plot.addSegment(0, 50, 1);
      plot.addSegment(PI / 2, 30, 2);
      plot.endPlot(PI, 0.5);
      const position = new brush.Position(10, 20);
      position.moveTo(40, 30, 1, false);
      const facts = [
        brush.box(),
        [25, 65].map((distance) => Math.round(plot.angle(distance))),
        [position.x, position.y].map((value) => Math.round(value) + 0),
        [0, 500].map((x) => new brush.Position(x, 0).isInCanvas()),
      ];
      return { names: Object.keys(brush), facts, fields: brush.listFields() };
    };
    const [peer, ours] = [await run(PEER, probe), await run(OURS, probe)];
    expect(ours.facts).toEqual(peer.facts);
    // The peer's own list is empty here, so these are its documented names.
    expect(ours.fields).toEqual(["curved", "truncated", "zigzag", "waves", "seabed"]);
    expect(peer.names.filter((name) => !ours.names.includes(name))).toEqual([]);
  });
});

describe.each(["1.4", "1.8", 1, 2])("on p5 %s", (p5) => {
  it.each(["p2d", "webgl"])(
    "a fill has 1.x's strength, and an outline, in %s",
    async (renderer) => {
      const { loss, outline } = await run(
        { ...OURS, p5 },
        (kind) => {
          createCanvas(250, 250, kind);
          pixelDensity(1);
          background(255);
          if (kind === "p2d") translate(125, 125);
          brush.seed(1);
          brush.rect(-110, -110, 220, 220);
          brush.noStroke();
          brush.fill("#002185", 100);
          brush.bleed(0.1);
          brush.rect(0, 0, 70, 70, CENTER);
          loadPixels();
          const lossIn = (left, top, across, down) => {
            let sum = 0;
            for (let y = top; y < top + down; y++) {
              for (let x = left; x < left + across; x++) sum += 1 - pixels[4 * (250 * y + x)] / 255;
            }
            return sum / across / down;
          };
          return { loss: lossIn(90, 90, 70, 70), outline: lossIn(12, 40, 6, 170) };
        },
        renderer,
      );
      // p5.brush 1.1.4 takes 0.45 of the red from such a square.
      expect(Math.abs(loss / 0.45 - 1)).toBeLessThan(0.25);
      expect(outline).toBeGreaterThan(0.005);
    },
  );
});

describe("the forms of 1.0.3", () => {
  const pictureOf = (calls) =>
    run(
      OURS,
      (source) => {
        createCanvas(120, 120);
        background(255);
        brush.seed(1);
        new Function(source)();
        brush.fill("navy", 90);
        brush.rect(30, 30, 40, 40);
        return drawingContext.canvas.toDataURL();
      },
      calls,
    );

  it.each([
    [
      "brush.bleed(0.1, 0.9, 0.2)",
      "brush.bleed(0.1); brush.fillTexture(0.9, 0.2)",
      "brush.bleed(0.1)",
    ],
    [
      "brush.config({ version: '1.0.3' }); brush.scale(2)",
      "brush.scaleBrushes(2)",
      "brush.scale(2)",
    ],
  ])("%s means %s", async (old, meant, other) => {
    const picture = await pictureOf(old);
    expect(picture === (await pictureOf(meant))).toBe(true);
    expect(picture === (await pictureOf(other))).toBe(false);
  });
});

it("records, prints and plots", async () => {
  const seen = await run({ ...OURS, p5: 2 }, async () => {
    createCanvas(120, 120);
    pixelDensity(1);
    background(255);
    const drawing = brush.record({ background: "white" });
    brush.fill("navy", 90);
    brush.bleed(0.2);
    brush.set("2B", "red", 2);
    brush.circle(60, 60, 30);
    drawing.stop();
    const read = () => (loadPixels(), pixels.slice());
    const drawn = read();
    background(255);
    brush.replay(brush.loadDrawing(JSON.stringify(drawing)));
    const isSame = read().every((level, index) => level === drawn[index]);
    const print = await createImageBitmap(await brush.toPNG(drawing, { width: 240 }));
    background(255);
    drawingContext.drawImage(print, 0, 0, 120, 120);
    const ink = (levels) => levels.reduce((sum, level) => sum + 255 - level, 0);
    const { svg } = brush.toSVG(drawing);
    return { isSame, print: ink(read()) / ink(drawn), pens: svg.match(/stroke="#\w+"/g) };
  });
  expect(seen.isSame).toBe(true);
  expect(seen.print).toBeCloseTo(1, 1);
  expect(new Set(seen.pens)).toEqual(new Set(['stroke="#ff0000"', 'stroke="#000080"']));
});

it("reads a bound plot's angles in its own sketch's mode", async () => {
  const { page } = await harness.open(OURS);
  const angles = await page.evaluate(async () => {
    const start = (mode) =>
      new Promise((resolve) => {
        new p5((p) => {
          const bound = brush.instance(p);
          p.setup = () => (p.angleMode(mode), resolve(bound));
        });
      });
    const inDegrees = await start("degrees");
    await start("radians");
    const plot = new inDegrees.Plot("curve");
    plot.addSegment(90, 10, 1);
    return plot.angles;
  });
  expect(angles).toEqual([90, 90]);
});
