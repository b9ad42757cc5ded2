import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, it, vi } from "vitest";
import { PixelSurface } from "../src/engine/surface/pixels";
import { brush, differenceOf, inkOf, start } from "./drawings";

const square = (left, side) => [
  [left, left],
  [left + side, left],
  [left + side, left + side],
  [left, left + side],
];
const isInked = (sheet, x, y) => sheet.at(x, y).some((level) => level < 250);

describe("shapes with holes", () => {
  const styles = {
    wash: () => brush.wash("black"),
    fill: () => (brush.fill("black", 255), brush.fillBleed(0), brush.fillTexture(0, 0)),
    hatch: () => (brush.hatchStyle("hatch_brush", "black", 6), brush.hatch(1)),
    crossHatch: () => (brush.hatchStyle("hatch_brush", "black", 6), brush.crossHatch(1)),
    stipple: () => (brush.hatchStyle("hatch_brush", "black", 12), brush.stipple(1.5)),
    mass: () => brush.mass("charcoal", "black", { precision: 1 }),
  };
  it.each(Object.keys(styles))("follow the fill rule with %s", (style) => {
    const seen = ["evenodd", "nonzero"].map((rule) => {
      const sheet = start(80, 80);
      styles[style]();
      brush.shape([square(4, 72), new brush.Polygon(square(14, 52)), square(34, 12)], { rule });
      return [9, 24, 40].map((x) => isInked(sheet, x, 40));
    });
    expect(seen).toEqual([
      [true, false, true],
      [true, true, true],
    ]);
  });

  it("thins stipple towards its angle", () => {
    const { drawing } = start();
    brush.hatchStyle("pen");
    brush.stipple(2, { gradient: 1, angle: 0 });
    brush.rect(0, 0, 120, 120);
    const xs = drawing.toJSON().groups[0][0].entries.map(({ path }) => path[0]);
    expect(xs.filter((x) => x < 60).length).toBeGreaterThan(3 * xs.filter((x) => x >= 60).length);
  });
});

describe("SVG path data", () => {
  const areaOf = (data, options) => {
    const sheet = start();
    brush.clear();
    brush.wash("black", 255);
    brush.path(data, options);
    return sheet.copy().reduce((sum, byte) => sum + byte / 255, 0);
  };

  it.each([
    ["M10 10h50v20H10z", 1000],
    ["m10,10 50,0 0,20-50,0Zm0 30l10 0v10h-10", 1100],
    ["M20 60a40 40 0 1 0 80 0a40 40 0 10-80 0", Math.PI * 1600],
    ["M0 100Q50 0 100 100", (2 / 3) * 100 * 50],
    ["M0 60C0 0 50 0 50 60S100 120 100 60", 2 * 0.6 * 50 * 60],
    ["M0 0H1e2V100H0Z\r\n M25 25V75H75V25Z", 7500],
  ])("fills %s", (data, area) => {
    expect(Math.abs(areaOf(data) / area - 1)).toBeLessThan(0.003);
  });

  it("is placed and scaled by its options", () => {
    expect(areaOf("M0 0h10v10h-10z", { x: 100, y: 0, scale: 4 })).toBe(20 * 40);
  });

  it.each([
    "L0 0",
    "M0 0 X5",
    "M0 0L5",
    "M0 0A5 5 0 2 0 9 9",
    "M0 0L1e99 0",
    '<path d="M0 0"/>',
    5,
  ])("refuses %s", (data) => {
    start(8, 8);
    expect(() => brush.path(data)).toThrow(/^brush\.path: /);
  });

  it("paints or clearly refuses any jumble", () => {
    const token = fc.constantFrom(
      ..."MmLlHhVvCcSsQqTtAaZzRr,-.e".split(""),
      " 0",
      " 1",
      " 1 1",
      " 0 0 1",
      " 7 3 0 1 1 9 4",
      " 1e-320",
      " 1e11",
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
        const { drawing } = start(8, 8);
        brush.set("pen", "black");
        brush.wash("red");
        try {
          brush.path(`M1 2${tokens.join("")}`);
        } catch (error) {
          expect(error.message).toMatch(/^brush\.path: /);
        }
        expect(brush.loadDrawing(JSON.stringify(drawing)).length).toBe(drawing.length);
      }),
      { numRuns: 1000 },
    );
  });
});

describe("live strokes", () => {
  const widthAt = (sheet, x) =>
    Array.from({ length: 120 }, (_, y) => isInked(sheet, x, y)).filter(Boolean).length;
  const sweep = (options, sampleAt) => {
    const sheet = start();
    brush.add("felt", { type: "marker", weight: 20, opacity: 4, noise: 0 });
    brush.set("felt", "#00218580");
    const gesture = brush.startStroke(options);
    for (let x = 5; x <= 115; x += 2) gesture.add(x, ...sampleAt(x));
    return { ...sheet, gesture };
  };

  it("shows as it grows, without joints, and replays exactly", () => {
    const sheet = sweep({ taper: 0, smoothing: 0 }, () => [60, 0.6]);
    const middle = Array.from({ length: 60 }, (_, x) => sheet.at(30 + x, 60)[0]);
    expect(Math.max(...middle)).toBeLessThan(200);
    expect(Math.max(...middle) - Math.min(...middle)).toBeLessThanOrEqual(3);
    expect(sheet.drawing.length).toBe(0);
    sheet.gesture.end();
    const pixels = sheet.copy();
    const again = start();
    brush.replay(sheet.drawing);
    expect(again.copy().equals(pixels)).toBe(true);
    expect(() => sheet.gesture.add(0, 0)).toThrow("has ended");
  });

  it("follows pressure, or else speed, and tapers", () => {
    const pressed = sweep({ taper: 0 }, (x) => [60, x / 120]);
    expect(widthAt(pressed, 90)).toBeGreaterThan(1.5 * widthAt(pressed, 25));
    const timed = (perUnit) =>
      widthAt(
        sweep({ taper: 0 }, (x) => [60, undefined, x * perUnit]),
        80,
      );
    expect(timed(20)).toBeGreaterThan(1.3 * timed(0.5));
    const tapered = sweep({ taper: 35 }, () => [60, 0.6]);
    tapered.gesture.end();
    for (const x of [10, 110]) expect(widthAt(tapered, x)).toBeLessThan(0.6 * widthAt(tapered, 60));
  });

  it("smooths a shaky hand", () => {
    const lengthWith = (smoothing) => {
      const { gesture, drawing } = sweep({ smoothing }, (x) => [60 + 4 * Math.sin(x)]);
      gesture.end();
      return brush.toSVG(drawing, { width: 120 }).drawnMm;
    };
    expect(lengthWith(0)).toBeGreaterThan(180);
    expect(lengthWith(1)).toBeLessThan(125);
  });

  it("repaints no more pixels for its thousandth point than for its first hundred", () => {
    start(600, 600);
    brush.set("charcoal", "black", 3);
    const gesture = brush.startStroke();
    const write = vi.spyOn(PixelSurface.prototype, "write");
    const costs = Array.from({ length: 1000 }, (_, index) => {
      gesture.add(300 + 250 * Math.cos(index / 50), 300 + 250 * Math.sin(index / 50), 0.5);
      return write.mock.lastCall?.[1].length ?? 0;
    });
    write.mockRestore();
    expect(Math.max(...costs.slice(900))).toBeLessThanOrEqual(
      1.1 * Math.max(...costs.slice(0, 100)),
    );
  });

  it("leaves a dot for a tap", () => {
    const sheet = start();
    brush.set("pen", "black", 12);
    const gesture = brush.startStroke();
    gesture.add(60, 60);
    gesture.end();
    expect(sheet.at(60, 60)[0]).toBeLessThan(60);
  });

  it("erases to the paper or to nothing, and smudges blue into yellow as green", () => {
    const sheet = start();
    for (const [color, left] of [
      ["#002185", 0],
      ["#fcd300", 60],
    ]) {
      brush.wash(color, 255);
      brush.rect(left, 0, 60, 120);
    }
    brush.erase([
      [0, 15],
      [120, 15],
    ]);
    brush.erase(
      [
        [0, 45],
        [120, 45],
      ],
      { paper: null },
    );
    brush.smudge(
      [
        [20, 90],
        [120, 90],
      ],
      { size: 20 },
    );
    expect([sheet.at(30, 15), sheet.at(30, 45), sheet.at(30, 70)]).toEqual([
      [255, 255, 255, 255],
      [0, 0, 0, 0],
      [0, 33, 133, 255],
    ]);
    const greenness = Array.from({ length: 50 }, (_, x) => sheet.at(60 + x, 90)).map(
      ([red, green, blue]) => green - Math.max(red, blue),
    );
    expect(Math.max(...greenness)).toBeGreaterThan(25);
  });
});

describe("paper", () => {
  const darkness = (draw) => {
    const sheet = start(60, 60);
    draw();
    return [...sheet.copy()].filter((_, index) => index % 4 === 0).map((level) => 255 - level);
  };
  const correlation = (first, second) => {
    const centred = (values, mean = values.reduce((sum, value) => sum + value) / values.length) =>
      values.map((value) => value - mean);
    const dot = (one, other) => one.reduce((sum, value, index) => sum + value * other[index], 0);
    const [one, other] = [centred(first), centred(second)];
    return dot(one, other) / Math.sqrt(dot(one, one) * dot(other, other));
  };
  const covering = (options, style) =>
    darkness(() => (brush.paper(options), style(), brush.rect(-20, -20, 100, 100)));

  it("holds pencil on the peaks where paint is thinnest, and breaks up a dry brush in its valleys", () => {
    const pencil = covering(
      { tooth: 1 },
      () => (brush.hatchStyle("2B", "black", 3), brush.hatch(1)),
    );
    const wash = covering({ tooth: 1 }, () => brush.wash("black", 120));
    const dryBrush = covering(
      { dryness: 0.8 },
      () => (brush.hatchStyle("marker", "black", 9), brush.hatch(4)),
    );
    expect(correlation(pencil, wash)).toBeLessThan(-0.5);
    expect(correlation(pencil, dryBrush)).toBeGreaterThan(0.3);
    expect(dryBrush.filter((level) => level === 0).length).toBeGreaterThan(300);
  });

  it("lets wet fills run into each other both ways, until they are dried", () => {
    const [wet, dried] = [() => {}, brush.dry].map((between) => {
      const sheet = start();
      brush.paper({ spread: 20, tooth: 0 });
      brush.fillBleed(0, "out", 90);
      brush.fillTexture(0, 0);
      brush.fill("red", 255);
      brush.rect(10, 10, 50, 100);
      between();
      brush.fill("blue", 255);
      brush.rect(60, 10, 50, 100);
      return {
        redInBlue: 255 - sheet.at(64, 90)[2],
        blueInRed: 255 - sheet.at(56, 90)[0],
        outside: isInked(sheet, 60, 117),
      };
    });
    expect(wet.redInBlue).toBeGreaterThan(dried.redInBlue + 15);
    expect(wet.blueInRed).toBeGreaterThan(dried.blueInRed + 15);
    expect(wet.outside).toBe(false);
  });
});

describe("in Node", () => {
  it("makes each picture of an edition from its seed alone", () => {
    const paint = (seed) => {
      const sheet = start();
      brush.seed(seed);
      brush.field("waves");
      brush.set("2B", "teal", 4);
      brush.line(0, 60, 120, 60);
      brush.rotate(seed);
      return sheet.copy();
    };
    const [first, second, again] = [1, 2, 1].map(paint);
    expect([first.equals(again), first.equals(second)]).toEqual([true, false]);
  });

  it("takes tips that are drawn, or read from a file", async () => {
    const image = new PNG({ width: 4, height: 2 });
    [0, 1, 4, 5].forEach((pixel) => (image.data[4 * pixel + 3] = 255));
    const src = `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`;
    const tips = [
      { type: "image", image: { src } },
      { type: "custom", tip: (tip) => (tip.rotate(Math.PI), tip.rect(0, -50, 50, 100)) },
      {
        type: "custom",
        tip: (tip) => (tip.stroke("black"), tip.strokeWeight(50), tip.line(-25, -50, -25, 50)),
      },
    ];
    const pictures = [];
    for (const tip of tips) {
      const sheet = start();
      await brush.add("stamp", {
        ...tip,
        weight: 80,
        opacity: 255,
        spacing: 100,
        noise: 0,
        markerTip: false,
      });
      brush.set("stamp", "black");
      brush.line(60, 60, 160, 60);
      pictures.push(sheet.copy());
    }
    expect(Math.abs(inkOf(pictures[0]) / 765 / (40 * 80) - 1)).toBeLessThan(0.03);
    for (const other of pictures) expect(differenceOf(other, pictures[0]).mean).toBeLessThan(0.1);
    await expect(
      brush.add("lost", { type: "image", image: { src: "no-such-tip.png" } }),
    ).rejects.toThrow("could not read the tip image");
  });
});
