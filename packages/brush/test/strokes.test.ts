import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brush, endsOf, gapBetween, newPaper } from "./paper";

const coordinate = fc.integer({ min: -300, max: 300 });

describe("strokes", () => {
  it("lists p5.brush's brushes in its order, then the two that it only documents", () => {
    newPaper();
    expect(brush.box().join(" ")).toBe(
      "pen rotring 2B HB 2H cpencil pastel crayon charcoal spray marker marker2 hatch_brush",
    );
  });

  it("draws along the line with every brush, and repeats it for the same seed", () => {
    for (const name of brush.box()) {
      const draw = (seed) => {
        const paper = newPaper();
        brush.scaleBrushes(3);
        brush.seed(seed);
        brush.set(name, "#000");
        brush.line(40, 100, 160, 100);
        return paper;
      };
      const paper = draw("a");
      expect(paper.tone(40, 80, 160, 120), name).toBeGreaterThan(0.003);
      expect(paper.tone(0, 0, 200, 50), name).toBe(0);
      expect(paper.copy().equals(draw("a").copy()), name).toBe(true);
      expect(paper.copy().equals(draw("b").copy()), name).toBe(false);
    }
  });

  it("does not use up the stream that random() draws from", () => {
    newPaper();
    const untouched = brush.random();
    brush.seed(1);
    brush.field("curved");
    brush.set("HB", "#000");
    brush.fill("#f00");
    brush.circle(100, 100, 30, true);
    expect(brush.random()).toBe(untouched);
  });

  it("measures angles anticlockwise, in the current angle mode", () => {
    const { marks } = newPaper();
    brush.set("pen", "#000");
    brush.flowLine(100, 100, 50, 90);
    brush.angleMode(brush.RADIANS);
    brush.flowLine(100, 100, 50, Math.PI);
    brush.arc(100, 100, 50, 0, Math.PI / 2);
    expect(marks.map(endsOf)).toEqual([
      [100, 100, 100, 50],
      [100, 100, 50, 100],
      [150, 100, 100, 50],
    ]);
  });

  it("keeps a circle on its radius and closes it", () => {
    fc.assert(
      fc.property(coordinate, coordinate, fc.integer({ min: 1, max: 5000 }), (x, y, radius) => {
        const { marks } = newPaper({ width: 4 });
        brush.set("pen", "#000");
        const [plot, startX, startY] = brush.circle(x, y, radius);
        const [{ path }] = marks;
        for (let index = 0; index < path.length; index += 3) {
          expect(Math.abs(Math.hypot(path[index] - x, path[index + 1] - y) - radius)).toBeLessThan(
            0.01,
          );
        }
        expect(gapBetween(endsOf(marks[0]), [startX, startY, startX, startY])).toBeLessThan(0.01);
        expect(plot.length).toBeCloseTo(2 * Math.PI * radius);
      }),
      { numRuns: 20 },
    );
  });

  it("starts and ends a spline on its end points, whatever the curvature", () => {
    const points = fc.uniqueArray(fc.tuple(coordinate, coordinate), {
      minLength: 2,
      maxLength: 7,
      selector: String,
    });
    fc.assert(
      fc.property(points, fc.double({ min: 0, max: 1, noNaN: true }), (knots, curvature) => {
        const { marks } = newPaper({ width: 4 });
        brush.set("pen", "#000");
        brush.spline(knots, curvature);
        expect(gapBetween(endsOf(marks[0]), [...knots[0], ...knots.at(-1)])).toBeLessThan(0.01);
      }),
    );
  });

  it("rounds a closed square with full curvature into a circle", () => {
    newPaper();
    brush.beginShape(1);
    for (const corner of [
      [0, 0],
      [100, 0],
      [100, 100],
      [0, 100],
    ])
      brush.vertex(...corner);
    expect(brush.endShape(true).length).toBeCloseTo(100 * Math.PI);
  });

  it("draws a full-circle arc, and nothing for an empty one", () => {
    newPaper();
    expect(brush.arc(100, 100, 10, 30, 390).length).toBeCloseTo(20 * Math.PI);
    expect(brush.arc(100, 100, 10, 90, 0).length).toBeCloseTo(15 * Math.PI);
    expect(brush.arc(100, 100, 10, 30, 30)).toBeNull();
  });

  it("follows beginStroke, move and endStroke", () => {
    const { marks } = newPaper();
    brush.set("pen", "#000");
    brush.beginStroke("segments", 10, 100);
    brush.move(0, 30, 0.5);
    brush.move(90, 40, 1);
    brush.endStroke(0, 2);
    expect(marks[0].path).toEqual([10, 100, 0.5, 40, 100, 1, 40, 60, 2]);
  });

  it.each([
    ["a list", [0.2, 1]],
    ["a function", (along) => 0.2 + 0.8 * along],
    ["a function with a range", { type: "custom", curve: (along) => along, min_max: [0.2, 1] }],
  ])("widens a stroke whose pressure is %s that rises", (_, pressure) => {
    const paper = newPaper();
    brush.add("wedge", { type: "marker", weight: 40, opacity: 255, pressure, markerTip: false });
    brush.set("wedge", "#000");
    brush.line(0, 100, 200, 100);
    const widthAt = (x) => 200 * paper.tone(x, 0, x + 1, 200);
    expect(Math.abs(widthAt(50) - 16)).toBeLessThan(5);
    expect(Math.abs(widthAt(150) - 32)).toBeLessThan(5);
  });

  it("scales brushes cumulatively, and with the transform", () => {
    const paper = newPaper();
    brush.add("bar", { type: "marker", weight: 2, opacity: 255, markerTip: false });
    brush.scaleBrushes(2);
    brush.scaleBrushes(2.5);
    brush.set("bar", "#000");
    brush.scale(2);
    brush.line(20, 50, 80, 50);
    expect(gapBetween(paper.extent(), [30, 90, 170, 110])).toBeLessThanOrEqual(1);
  });

  it("thins a stroke by its colour's alpha", () => {
    const paper = newPaper();
    brush.add("bar", { type: "marker", weight: 20, opacity: 255 });
    brush.set("bar", "#00000080");
    brush.line(20, 50, 180, 50);
    expect(gapBetween(paper.at(100, 50), [0xa6, 0xa6, 0xa6, 255])).toBeLessThanOrEqual(2);
  });

  it("clips strokes and hatching, but not washes, under the transform that clip saw", () => {
    const paper = newPaper();
    brush.translate(50, 50);
    brush.clip([0, 0, 60, 40]);
    brush.translate(-50, -50);
    brush.set("marker", "#000", 10);
    brush.hatch(3, 45);
    brush.rect(10, 10, 180, 180);
    expect(paper.extent()).toEqual([50, 50, 110, 90]);
    brush.wash("#f00");
    brush.rect(0, 0, 20, 20);
    expect(paper.extent()).toEqual([0, 0, 110, 90]);
    brush.noClip();
    brush.line(0, 190, 200, 190);
    expect(paper.extent()[2]).toBe(200);
  });

  it("draws nothing after noStroke", () => {
    const { marks } = newPaper();
    brush.set("HB", "#000");
    brush.noStroke();
    brush.line(0, 0, 100, 100);
    brush.hatch(5, 0);
    brush.rect(10, 10, 50, 50);
    expect(marks).toEqual([]);
  });
});
