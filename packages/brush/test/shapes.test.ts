import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Mask } from "../src/engine/coverage/mask";
import { paintMark } from "../src/engine/coverage/paint";
import { Workspace } from "../src/engine/workspace/workspace";
import { brush, endsOf, gapBetween, newPaper } from "./paper";

const square = (left, top, side) =>
  new brush.Polygon([
    [left, top],
    [left + side, top],
    [left + side, top + side],
    [left, top + side],
  ]);

describe("shapes", () => {
  it("paints wash, fill, mass, hatch and stroke in that order", () => {
    const { marks } = newPaper();
    brush.set("pen", "#000");
    brush.hatch(20, 0);
    brush.hatchStyle("2H");
    brush.mass("crayon", "#000");
    brush.fill("#00f");
    brush.wash("#ff0");
    brush.rect(50, 50, 100, 100);
    const order = new Set(marks.map((mark) => mark.brush?.name ?? mark.kind));
    expect([...order]).toEqual(["wash", "fill", "crayon", "2H", "pen"]);
  });

  it("washes exactly the area of a triangle", () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 600 }), fc.integer({ min: 0, max: 600 }));
    fc.assert(
      fc.property(point, point, point, (...tenths) => {
        const [[ax, ay], [bx, by], [cx, cy]] = tenths.map(([x, y]) => [x / 10, y / 10]);
        const paper = newPaper({ width: 60, ground: 0 });
        new brush.Polygon([
          [ax, ay],
          [bx, by],
          [cx, cy],
        ]).wash("#000", 255);
        const covered = paper.copy().reduce((sum, byte) => sum + byte / 255, 0);
        expect(
          Math.abs(covered - Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2),
        ).toBeLessThan(4);
      }),
      { numRuns: 50 },
    );
  });

  it("reads fill's arguments as p5.brush documents them", () => {
    const { marks } = newPaper();
    for (const values of [["#f00"], ["#f00", 0], [255, 0, 0], [255, 0, 0, 51], [0, 51]]) {
      brush.fill(...values);
      brush.rect(0, 0, 10, 10);
    }
    expect(marks.map(({ color }) => color.map((share) => Math.round(255 * share)))).toEqual([
      [255, 0, 0, 150],
      [255, 0, 0, 0],
      [255, 0, 0, 150],
      [255, 0, 0, 51],
      [0, 0, 0, 51],
    ]);
  });

  describe("watercolour", () => {
    const paint = (bleed, direction, texture, border, angle = 0) => {
      const paper = newPaper();
      brush.fill("#002185", 200);
      brush.fillBleed(bleed, direction, angle);
      brush.fillTexture(texture, border);
      brush.rect(50, 50, 100, 100);
      return paper;
    };

    it("keeps to its outline without bleed, and strays the way it is told with it", () => {
      expect(gapBetween(paint(0, "out", 0, 0).extent(), [50, 50, 150, 150])).toBeLessThanOrEqual(1);
      const around = (paper) => paper.tone() * 200 ** 2 - paper.tone(48, 48, 152, 152) * 104 ** 2;
      expect(around(paint(0.6, "out", 0, 0))).toBeGreaterThan(200);
      expect(around(paint(0.6, "in", 0, 0))).toBeLessThan(10);
    });

    it("thins towards its angle", () => {
      const rightwards = paint(0, "out", 0, 0, 0);
      expect(rightwards.tone(55, 55, 75, 145)).toBeGreaterThan(
        1.5 * rightwards.tone(125, 55, 145, 145),
      );
      const upwards = paint(0, "out", 0, 0, 90);
      expect(upwards.tone(55, 125, 145, 145)).toBeGreaterThan(1.5 * upwards.tone(55, 55, 145, 75));
    });

    it("darkens its rim with border, and lifts its middle with texture", () => {
      const rim = (paper) => paper.tone(60, 50, 140, 52) / paper.tone(60, 62, 140, 66);
      expect(rim(paint(0, "out", 0, 1))).toBeGreaterThan(1.2 * rim(paint(0, "out", 0, 0)));
      const middle = (paper) => paper.tone(80, 80, 120, 120);
      expect(middle(paint(0, "out", 1, 0))).toBeLessThan(0.6 * middle(paint(0, "out", 0, 0)));
    });
  });

  describe("hatching", () => {
    it("starts half a gap in, and takes fractional gaps", () => {
      const { marks } = newPaper();
      brush.set("pen", "#000");
      square(10, 10, 10).hatch(2.5, 0);
      expect(marks.map(endsOf)).toEqual([11.25, 13.75, 16.25, 18.75].map((y) => [10, y, 20, y]));
    });

    it("rules as much line as the area divided by the gap, at any angle", () => {
      fc.assert(
        fc.property(fc.integer({ min: -360, max: 360 }), (angle) => {
          const { marks } = newPaper();
          brush.set("rotring", "#000");
          brush.hatch(1, angle);
          brush.hatchArray([square(0, 0, 100), square(20, 20, 60), square(40, 40, 20)]);
          const runs = marks.map(endsOf).map(([x1, y1, x2, y2]) => [x2 - x1, y1 - y2]);
          const ruled = runs.reduce((sum, run) => sum + Math.hypot(...run), 0);
          expect(Math.abs(ruled - (100 ** 2 - 60 ** 2 + 20 ** 2))).toBeLessThan(30);
          const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
          for (const [x, y] of runs) expect(Math.abs(x * sin - y * cos)).toBeLessThan(0.01);
        }),
        { numRuns: 15 },
      );
    });

    it("widens gaps by a tenth of the gradient, and zigzags when continuous", () => {
      const { marks } = newPaper();
      brush.set("pen", "#000");
      square(0, 0, 30).hatch(10, 0, { gradient: 1, continuous: true });
      expect(marks.map(endsOf)).toEqual([
        [0, 5, 30, 5],
        [30, 5, 0, 15],
        [0, 15, 30, 15],
        [30, 15, 0, 26],
        [0, 26, 30, 26],
      ]);
    });

    it("covers the whole canvas from a shape a billion units across", () => {
      const paper = newPaper();
      brush.set("hatch_brush", "#000", 5);
      square(-5e8, -5e8, 1e9).hatch(4, 30);
      for (const corner of [0, 180])
        expect(paper.tone(corner, corner, corner + 20, corner + 20)).toBeGreaterThan(0.1);
    });
  });

  it("shades a mass more heavily with strength, and leaves its holes clean", () => {
    const shade = (strength) => {
      const paper = newPaper();
      brush.scaleBrushes(3);
      brush.mass("2B", "#000", { strength, precision: 1 });
      brush.massArray([square(20, 20, 160), square(70, 70, 60)]);
      return paper;
    };
    const [light, heavy] = [shade(0.2), shade(1)];
    expect(heavy.tone()).toBeGreaterThan(1.5 * light.tone());
    expect(light.tone(25, 25, 175, 65)).toBeGreaterThan(0.1);
    expect(heavy.tone(82, 82, 118, 118)).toBeLessThan(0.005);
  });

  it("paints the same coverage in two windows as in one", () => {
    const { marks } = newPaper({ width: 120 });
    brush.scaleBrushes(3);
    brush.wash("#000");
    brush.fill("#000");
    brush.fillBleed(0.4);
    brush.circle(60, 60, 40);
    for (const name of ["HB", "spray", "marker", "marker2"]) {
      brush.set(name, "#000");
      brush.line(10, 10, 110, 115);
    }
    for (const mark of marks) {
      const cover = (top, height) => {
        const mask = new Mask(Workspace.borrow(240, height), 240, height);
        paintMark(mark, mask, { density: 2, left: 0, top });
        const values = Array(240 * height).fill(0);
        mask.reshape((coverage, x, y) => (values[y * 240 + x] = 65535 * coverage));
        return values;
      };
      // One level of 255 is 257.
      expect(gapBetween([...cover(0, 101), ...cover(101, 139)], cover(0, 240))).toBeLessThan(100);
    }
  });
});
