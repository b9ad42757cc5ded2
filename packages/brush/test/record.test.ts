import { readFileSync } from "node:fs";
import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { brush, differenceOf, drawEverything, inkOf, start } from "./drawings";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

function everything() {
  const sheet = start();
  drawEverything(brush);
  return { pixels: sheet.copy(), drawing: sheet.drawing.stop() };
}

describe("recording", () => {
  it("does not change what is drawn", () => {
    const sheet = start();
    sheet.drawing.stop();
    drawEverything(brush);
    expect(sheet.drawing.length).toBe(0);
    expect(sheet.copy().equals(everything().pixels)).toBe(true);
  });

  it("replays the very same pixels, also after a trip through JSON", () => {
    const { pixels, drawing } = everything();
    const text = JSON.stringify(drawing);
    for (const source of [
      drawing,
      brush.loadDrawing(text),
      brush.loadDrawing(`\uFEFF${text}\r\n`),
    ]) {
      const sheet = start();
      brush.replay(source);
      expect(differenceOf(sheet.copy(), pixels).most).toBe(0);
    }
    expect(brush.loadDrawing(JSON.parse(text)).toJSON()).toEqual(JSON.parse(text));
  });

  it.each([1, 2, 3])("opens a drawing of version %i, and paints it as it was", (version) => {
    const sheet = start();
    brush.replay(brush.loadDrawing(fixture(`drawing-${version}.json`).toString()));
    expect(
      differenceOf(sheet.copy(), PNG.sync.read(fixture(`drawing-${version}.png`)).data).most,
    ).toBeLessThanOrEqual(1);
  });

  it("remembers where paint had dried between strokes of one colour", () => {
    const sheet = start();
    brush.set("marker", "navy", 8);
    brush.line(10, 60, 110, 60);
    brush.render();
    brush.line(60, 10, 60, 110);
    const pixels = sheet.copy();
    const again = start();
    brush.replay(sheet.drawing);
    expect(again.copy().equals(pixels)).toBe(true);
  });

  it.each([0.5, 3])("keeps the amount of ink when replayed %f times the size", (scale) => {
    const { pixels, drawing } = everything();
    const sheet = start(120 * scale, 120 * scale);
    brush.replay(drawing);
    expect(Math.abs(inkOf(sheet.copy()) / scale ** 2 / inkOf(pixels) - 1)).toBeLessThan(0.1);
  });

  it("replays at a place of your choosing", () => {
    const source = start(10, 10);
    brush.wash("red", 255);
    brush.rect(0, 0, 5, 10);
    const sheet = start();
    brush.replay(source.drawing, { x: 50, y: 20, scale: 4 });
    expect(
      [
        [49, 30],
        [50, 30],
        [69, 59],
        [70, 30],
      ].map((at) => sheet.at(...at)[1]),
    ).toEqual([255, 0, 0, 255]);
  });

  it("plays bit by bit, and ends on the same picture", () => {
    const { pixels, drawing } = everything();
    const sheet = start();
    const playback = brush.play(drawing);
    const frames = new Set();
    for (let frame = 0; frame < 30; frame++) {
      expect(playback.isDone).toBe(false);
      playback.advance(1 / 30);
      frames.add(sheet.copy().toString("latin1"));
    }
    expect(playback.isDone).toBe(true);
    expect(frames.size).toBeGreaterThan(20);
    expect(differenceOf(sheet.copy(), pixels).mean).toBeLessThan(0.01);
  });

  it("shows half of a line half-way through", () => {
    const source = start();
    brush.set("pen", "black", 20);
    brush.line(10, 60, 110, 60);
    const sheet = start();
    brush.play(source.drawing).advance(0.5);
    expect([sheet.at(52, 60)[0] < 100, sheet.at(68, 60)[0]]).toEqual([true, 255]);
  });
});

describe("undo", () => {
  it("goes back through every earlier picture to what was there before, and forward again", () => {
    const sheet = start();
    sheet.drawing.stop();
    brush.wash("pink");
    brush.rect(0, 0, 120, 60);
    const before = sheet.copy();
    const drawing = brush.record({ background: "white" });
    drawEverything(brush);
    const after = sheet.copy();
    while (drawing.undo());
    expect(differenceOf(sheet.copy(), before).most).toBe(0);
    while (drawing.redo());
    expect(differenceOf(sheet.copy(), after).most).toBeLessThanOrEqual(2);
  });

  it("takes a group back at once, and forgets the redo when something new is drawn", () => {
    const { drawing, copy } = start();
    brush.set("HB", "black", 5);
    brush.line(0, 0, 100, 100);
    const first = copy();
    drawing.group(() => [20, 40].forEach((y) => brush.line(0, y, 100, y)));
    expect(drawing.length).toBe(2);
    drawing.undo();
    expect([copy().equals(first), drawing.canRedo]).toEqual([true, true]);
    brush.line(0, 90, 100, 90);
    expect(drawing.redo()).toBe(false);
  });

  it("carries on from a saved drawing", () => {
    const { pixels, drawing } = everything();
    const sheet = start();
    const loaded = brush.loadDrawing(JSON.stringify(drawing)).resume();
    brush.set("marker", "red", 9);
    brush.line(60, 112, 120, 112);
    expect(loaded.length).toBe(drawing.length + 1);
    loaded.undo();
    expect(differenceOf(sheet.copy(), pixels).most).toBeLessThanOrEqual(2);
    start(50, 50);
    expect(() => loaded.stop().resume()).toThrow(
      "the drawing is 120 × 120, and the canvas 50 × 50",
    );
  });
});

describe("damaged drawings", () => {
  const text = fixture("drawing-1.json").toString();
  const changed = (change) => {
    const saved = JSON.parse(text);
    change(saved);
    return saved;
  };

  it.each([
    ["Was the file cut short?", text.slice(0, 900)],
    ["not a drawing saved by the brush", '{"colors":[]}'],
    ["drawing must be an object", "null"],
    ["has version 5, and this release reads up to 4", changed((saved) => (saved.version = 5))],
    [
      "drawing.groups[0][0].entries[0].color[1]",
      changed((saved) => (saved.groups[0][0].entries[0].color[1] = "x")),
    ],
    ["drawing.brushes[0].spacing", changed((saved) => (saved.brushes[0].spacing = 0))],
    ["painted in under a minute", changed((saved) => (saved.brushes[0].spacing = 1e-12))],
    ["4096 bytes in Base64", changed((saved) => (saved.tips[0].ink = "A==="))],
  ])("says “%s”", (message, saved) => {
    expect(() => brush.loadDrawing(saved)).toThrow(message);
  });

  it("refuses or paints a drawing with any one value replaced", () => {
    const paths = (value, path) =>
      typeof value === "object"
        ? Object.keys(value)
            .slice(0, Array.isArray(value) && typeof value[0] === "number" ? 3 : 20)
            .flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
        : [];
    const junk = fc.constantFrom(
      null,
      undefined,
      -1,
      0,
      1,
      0.5,
      1e-300,
      1e14,
      1e300,
      "",
      "__proto__",
      [],
      {},
      true,
      [[]],
    );
    let refusals = 0;
    fc.assert(
      fc.property(fc.constantFrom(...paths(JSON.parse(text), [])), junk, (path, value) => {
        const saved = changed(
          (root) => (path.slice(0, -1).reduce((node, key) => node[key], root)[path.at(-1)] = value),
        );
        let drawing;
        try {
          drawing = brush.loadDrawing(saved);
        } catch (error) {
          refusals++;
          return void expect(error.message).toMatch(/^brush\.loadDrawing: /);
        }
        const sheet = start(24, 24);
        brush.replay(drawing, { x: 0, y: 0, scale: 0.2 });
        expect(sheet.copy()).toHaveLength(24 * 24 * 4);
      }),
      { numRuns: 300 },
    );
    expect(refusals).toBeGreaterThan(150);
    expect(refusals).toBeLessThan(300);
  });
});
