import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { scoreOf } from "../src/extras/record/drawing";
import { renderPart } from "../src/extras/replay/part";
import { Easel } from "../src/engine/surface/easel";
import { PixelSurface } from "../src/engine/surface/pixels";
import { brush, differenceOf, inkOf, meanOf, paintEverything, start } from "./drawings";

const MEDIA = ["oil", "gouache", "ink", "watercolour", "knife"];

/** How many pixels of a column are more painted than not. */
function thicknessAt({ picture, at }, x) {
  return Array.from({ length: picture.height }, (_, y) => at(x, y)[0]).filter((red) => red < 190)
    .length;
}

function lineOf(name, color, weight, width = 200) {
  const sheet = start(width, 120);
  brush.set(name, color, weight);
  brush.line(10, 60, width - 10, 60);
  return sheet;
}

describe("paintbrushes", () => {
  it.each([...MEDIA, "watercolor"])("%s is 6 units wide for each of its weight", (name) => {
    expect(thicknessAt(lineOf(name, "black", 5), 60)).toBeGreaterThan(24);
    expect(thicknessAt(lineOf(name, "black", 5), 60)).toBeLessThan(36);
  });

  it("are not in the box, and give way to a brush of the same name", () => {
    start();
    expect(brush.box().filter((name) => MEDIA.includes(name))).toEqual([]);
    brush.add("watercolor", { type: "marker", weight: 30, opacity: 255 });
    expect(brush.box()).toContain("watercolor");
    expect(lineOf("watercolor", "black", 1).drawing.toJSON().version).toBe(1);
  });

  it("grow with scaleBrushes", () => {
    brush.scaleBrushes(4);
    const thickness = thicknessAt(lineOf("gouache", "black", 1), 60);
    brush.scaleBrushes(0.25);
    expect(Math.abs(thickness - 24)).toBeLessThan(5);
  });

  it.each(["hatch", "mass"])("fill a shape as a %s", (style) => {
    const sheet = start();
    brush.hatchStyle("oil", "black");
    if (style === "mass") brush.mass("oil", "black");
    else brush.hatch(5, 30);
    brush.rect(30, 30, 60, 60);
    expect(meanOf(sheet, 40, 40, 80, 80)[0]).toBeLessThan(70);
    expect(meanOf(sheet, 0, 0, 120, 12)[0]).toBe(255);
  });

  it.each(["oil", "gouache"])("white %s covers navy", (name) => {
    const sheet = start();
    brush.clear("navy");
    brush.set(name, "white", 8);
    brush.line(0, 60, 200, 60);
    expect(Math.min(...meanOf(sheet, 20, 52, 70, 68))).toBeGreaterThan(225);
  });

  it.each(["oil", "ink"])("%s runs out, and sooner with a smaller load", (type) => {
    const bareAt = (load, x) => {
      brush.add("trial", { type, load });
      return meanOf(lineOf("trial", "black", 4, 900), x, 55, x + 100, 65)[0];
    };
    expect(bareAt(1, 40)).toBeLessThan(25);
    expect(bareAt(1, 650)).toBeGreaterThan(bareAt(1, 40) + 30);
    expect(bareAt(20, 650)).toBeLessThan(25);
  });

  it("ink goes from a hairline to its belly with pressure", () => {
    const sheet = start(400, 120);
    brush.set("ink", "black", 3);
    brush.spline(
      [
        [0, 60, 0.12],
        [100, 60, 0.12],
        [200, 60, 1.4],
        [500, 60, 1.4],
      ],
      0,
    );
    expect(thicknessAt(sheet, 60)).toBeLessThanOrEqual(2);
    expect(thicknessAt(sheet, 215)).toBeGreaterThan(22);
  });

  it("watercolour never lightens what is under it", () => {
    const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
    fc.assert(
      fc.property(color, color, (ground, ink) => {
        const sheet = start(60, 40);
        brush.clear(...ground);
        brush.set("watercolour", ink, 4);
        brush.line(5, 20, 55, 20);
        return sheet.copy().every((level, index) => index % 4 === 3 || level <= ground[index % 4]);
      }),
      { numRuns: 25 },
    );
  });

  it("watercolour is darker at its rim", () => {
    const { at } = lineOf("watercolour", "navy", 8);
    const [rims, middles] = [[], []];
    for (let x = 40; x < 120; x++) {
      const column = Array.from({ length: 120 }, (_, y) => at(x, y)[0]);
      const edge = column.findIndex((red) => red < 240);
      rims.push(Math.min(...column.slice(edge, edge + 3)));
      middles.push(column[edge + 10]);
    }
    const sum = (levels) => levels.reduce((first, second) => first + second);
    expect(sum(rims)).toBeLessThan(0.8 * sum(middles));
  });

  it.each(["ink", "watercolour"])("%s runs on wet paper, until it dries", (name) => {
    const halo = (isDried) => {
      const sheet = start();
      brush.paper({ spread: 12 });
      if (isDried) brush.dry();
      brush.set(name, "black", 3);
      brush.line(0, 60, 200, 60);
      return 255 - meanOf(sheet, 30, 72, 80, 75)[0];
    };
    expect(halo(false)).toBeGreaterThan(10);
    expect(halo(true)).toBe(0);
  });

  it("the light lifts the side of a ridge that faces it", () => {
    const tilt = (angle) => {
      const sheet = start();
      brush.light(angle);
      brush.set("oil", "grey", 10);
      brush.line(-20, 60, 300, 60);
      return meanOf(sheet, 40, 32, 100, 36)[0] - meanOf(sheet, 40, 85, 100, 89)[0];
    };
    expect(tilt(90)).toBeGreaterThan(tilt(-90) + 20);
  });

  it.each([
    ["side", [40, 44, 80, 48], [40, 72, 80, 76]],
    ["end", [12, 52, 25, 68], [150, 52, 165, 68]],
  ])("a second colour lies at the %s", (place, first, second) => {
    const sheet = start(200, 120);
    brush.secondColor("blue", place);
    brush.set("gouache", "red", 7);
    brush.line(10, 60, 190, 60);
    expect(meanOf(sheet, ...first)[0]).toBeGreaterThan(200);
    expect(meanOf(sheet, ...second)[0]).toBeLessThan(70);
  });

  it("a flat head is thin along its edge and broad across it", () => {
    const thickness = (angle) => {
      const sheet = start();
      brush.set("gouache", "black", 6);
      const gesture = brush.startStroke();
      for (let x = 0; x <= 120; x += 6) gesture.add(x, 60, 0.6, undefined, angle);
      gesture.end();
      return thicknessAt(sheet, 50);
    };
    expect(thickness(0)).toBeLessThan(thickness(90) / 3);
  });

  it("canvas repeats with its threads, and paper does not", () => {
    const echo = (weave) => {
      const { at } = start();
      brush.paper({ weave, grain: 4, relief: 1 });
      let sum = 0;
      for (let y = 0; y < 100; y++)
        for (let x = 0; x < 100; x++)
          sum += Math.abs(at(x, y)[0] - at(x + 8, y)[0]) - Math.abs(at(x, y)[0] - at(x + 10, y)[0]);
      return sum / 1e4;
    };
    expect(echo(1)).toBeLessThan(-3);
    expect(Math.abs(echo(0))).toBeLessThan(1);
  });
});

describe.each(["oil", "knife", "watercolour"])("blue %s that crosses yellow", (name) => {
  /** How much greener it is just past the crossing. */
  function greenness(between) {
    const sheet = start(200, 120);
    brush.set(name, "#fcd300", 8);
    brush.line(70, -40, 70, 260);
    between?.(sheet);
    brush.set(name, "#1c4fa0", 5);
    brush.line(0, 60, 300, 60);
    const [, green, blue] = meanOf(sheet, 102, 54, 118, 66);
    return green - blue;
  }

  it("drags green along", () =>
    expect(greenness()).toBeGreaterThan(greenness(() => brush.dry()) + 25));

  it.each([
    ["a background", () => brush.clear("white")],
    ["an undo", ({ drawing }) => drawing.undo()],
  ])("picks up nothing after %s", (_, between) => {
    expect(greenness(between)).toBeCloseTo(
      greenness(() => brush.dry()),
      5,
    );
  });

  it("picks it up again after a redo", () => {
    expect(greenness(({ drawing }) => drawing.undo() && drawing.redo())).toBe(greenness());
  });
});

describe("a recording of paint", () => {
  function everything(options) {
    const sheet = start(120, 120, options);
    paintEverything(brush);
    return { ...sheet, pixels: sheet.copy() };
  }

  it("is saved as version 3, and replays exactly", () => {
    const { drawing, pixels } = everything();
    expect(drawing.toJSON().version).toBe(3);
    const sheet = start();
    brush.replay(brush.loadDrawing(JSON.stringify(drawing)));
    expect(differenceOf(sheet.copy(), pixels).most).toBe(0);
  });

  it("plays bit by bit to the same picture", () => {
    const { drawing, pixels } = everything();
    const sheet = start();
    for (const playback = brush.play(drawing); !playback.isDone;) playback.advance(1 / 97);
    expect(differenceOf(sheet.copy(), pixels).most).toBe(0);
  });

  it("undoes to the bare sheet, and redoes to the picture", () => {
    const { drawing, pixels, copy } = everything();
    while (drawing.undo());
    expect(inkOf(copy())).toBe(0);
    while (drawing.redo());
    expect(differenceOf(copy(), pixels).most).toBe(0);
  });

  it("has no seams, however it is cut up and enlarged", () => {
    const { steps } = scoreOf("test", everything().drawing);
    const view = { density: 3.3, left: 0, top: 0, enlargement: 3.3 };
    const render = (bounds) =>
      renderPart(
        steps,
        view,
        { width: 396, height: 396 },
        bounds,
        ({ left, top, right, bottom }) => {
          const surface = new PixelSurface(right - left, bottom - top);
          surface.pixels.fill(-1);
          return new Easel(surface);
        },
      );
    const whole = new PixelSurface(396, 396);
    whole.pixels.set(render({ left: 0, top: 0, right: 396, bottom: 396 }));
    fc.assert(
      fc.property(fc.nat(300), fc.nat(380), (left, top) => {
        const part = { left, top, right: left + 96, bottom: top + 16 };
        const [alone, within] = [render(part), whole.read(part)].map(
          ({ buffer }) => new Uint8Array(buffer),
        );
        expect(differenceOf(alone, within).most).toBe(0);
      }),
      { numRuns: 20 },
    );
  });

  it("keeps its tone in a print", async () => {
    const { drawing, pixels } = everything();
    const blob = await brush.toPNG(drawing, { width: 600, workers: 0 });
    const { data } = PNG.sync.read(Buffer.from(await blob.arrayBuffer()));
    expect(inkOf(data) / 25 / inkOf(pixels)).toBeCloseTo(1, 1);
  });

  it.each(MEDIA)("plots %s as its centre line", (name) => {
    const { lines, drawnMm } = brush.toSVG(lineOf(name, "black", 5).drawing, { width: 200 });
    expect([lines, Math.round(drawnMm)]).toEqual([1, 180]);
  });

  it("is opened, or refused by name, whichever number is damaged", () => {
    const sheet = start(40, 40);
    brush.scale(1 / 3);
    paintEverything(brush);
    const text = JSON.stringify(sheet.drawing);
    const numbers = [...text.matchAll(/(?<=[a-z]":\[?)-?[\d.]+/g)];
    const damage = fc.constantFrom("0", "-1", "1e-9", "1e4", "1e14", "null", '"x"');
    fc.assert(
      fc.property(fc.constantFrom(...numbers), damage, ({ index, 0: old }, value) => {
        let drawing;
        try {
          drawing = brush.loadDrawing(
            text.slice(0, index) + value + text.slice(index + old.length),
          );
        } catch (error) {
          expect(error.message).toMatch(/^brush\.loadDrawing: /);
          return;
        }
        start(40, 40);
        expect(() => brush.replay(drawing)).not.toThrow();
      }),
      { numRuns: 150 },
    );
  });
});

describe("a live stroke of paint", () => {
  it("shows up to the pointer while it grows, and much as it will end", () => {
    const sheet = start(300, 120);
    brush.set("oil", "navy", 4);
    const gesture = brush.startStroke({ smoothing: 0 });
    for (let x = 10; x <= 280; x += 3) gesture.add(x, 60 + 30 * Math.sin(x / 40), 0.6);
    expect(sheet.at(274, Math.round(60 + 30 * Math.sin(274 / 40)))[0]).toBeLessThan(60);
    const growing = meanOf(sheet, 40, 0, 200, 120)[0];
    gesture.end();
    expect(meanOf(sheet, 40, 0, 200, 120)[0]).toBeCloseTo(growing, 0);
  });

  it.each(MEDIA)("leaves a dab of %s for a tap", (name) => {
    const sheet = start();
    brush.set(name, "black", 4);
    const gesture = brush.startStroke();
    gesture.add(60, 60);
    gesture.end();
    expect(meanOf(sheet, 56, 58, 60, 62)[0]).toBeLessThan(150);
  });
});

describe("mistakes with paint", () => {
  it.each([
    [/load must be/, () => brush.add("bad", { type: "oil", load: -1 })],
    [/wetness must be/, () => brush.add("bad", { wetness: 40 })],
    [/bristles must be/, () => brush.add("bad", { type: "ink", bristles: NaN })],
    [/Did you mean "filbert"/, () => brush.add("bad", { type: "oil", shape: "filbet" })],
    [/Did you mean "gouache"/, () => brush.set("guache", "red")],
    [/1200 units wide/, () => (brush.set("oil", "red", 200), brush.line(0, 0, 9, 9))],
    [/1200 units wide/, () => (brush.set("oil", "red", 200), brush.startStroke())],
    [/strength must be/, () => brush.light(0, { strength: 9 })],
    [/Did you mean "side"/, () => brush.secondColor("red", "sides")],
  ])("say %s, and paint nothing", (message, call) => {
    const { copy } = start();
    expect(call).toThrow(message);
    expect([inkOf(copy()), brush.box().includes("bad")]).toEqual([0, false]);
  });

  it("no path or weight throws, hangs, or paints far from the line", () => {
    const place = fc.oneof(fc.integer({ min: 40, max: 80 }), fc.constant(60));
    const points = fc.array(fc.tuple(place, place, fc.constantFrom(0, 0.01, 1, 1.4)), {
      minLength: 2,
      maxLength: 6,
    });
    const weight = fc.constantFrom(1e-6, 0.05, 1, 2);
    fc.assert(
      fc.property(fc.constantFrom(...MEDIA), points, weight, (name, path, size) => {
        const sheet = start();
        brush.set(name, "black", size);
        brush.spline(path, 0);
        expect(meanOf(sheet, 0, 0, 120, 8)[0] + meanOf(sheet, 0, 0, 8, 120)[0]).toBe(510);
      }),
    );
  });

  it("a line of a billion units costs only what shows", () => {
    const sheet = start();
    brush.add("endless", { type: "oil", load: 100 });
    brush.set("endless", "black", 3);
    brush.line(-20, 60, 1e9, 60);
    brush.line(60, -1e9, 60, 1e9);
    expect(thicknessAt(sheet, 20)).toBeGreaterThan(12);
  });
});
