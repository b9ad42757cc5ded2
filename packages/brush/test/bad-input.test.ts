import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brush, newPaper } from "./paper";

describe("bad input", () => {
  it.each(
    [
      [() => brush.set("hb", "#000"), 'brush.set: no brush "hb". Did you mean "HB"?'],
      [() => brush.set("pen", "#12"), 'brush.set: "#12" is not a colour'],
      [() => brush.set("pen", "#f00", NaN), "brush.set: weight must be a finite number; got NaN"],
      [() => brush.field("wave"), 'Did you mean "waves"?'],
      [() => brush.line(0, NaN, 5, 5), "brush.line: y1 must be a finite number; got NaN"],
      [() => brush.circle(0, 0, Infinity), "brush.circle: radius must be a finite number"],
      [() => brush.spline([[0, 0], [1]]), "y of point 1"],
      [() => brush.spline([[0, 0]]), "at least two points"],
      [() => brush.hatch(0, 45), "brush.hatch: distance must be a finite number, above 0"],
      [
        () =>
          new brush.Polygon([
            [0, 0],
            [99, 0],
            [0, 99],
          ]).hatch(1e-7),
        "Widen the gap",
      ],
      [() => brush.hatchArray([[0, 0]]), "expected a brush.Polygon"],
      [
        () => brush.add("HB", { spacing: 0 }),
        "brush.add: spacing must be a finite number, above 0",
      ],
      [() => brush.add("HB", { type: "custom" }), "needs a tip function"],
      [() => brush.add("HB", { type: "image" }), "needs image:"],
      [() => brush.add("HB", { pressure: () => NaN }), "pressure(0) must be a finite number"],
      [
        () => (
          brush.addField("bad", (_, grid) => grid.map((column) => column.fill(NaN))),
          brush.field("bad")
        ),
        "column 0, row 0",
      ],
      [() => brush.refreshField(1), "no field is active"],
      [() => brush.vertex(0, 0), "Call brush.beginShape first"],
      [() => brush.endShape(), "Call brush.beginShape first"],
      [() => brush.move(0, 10, 1), "Call brush.beginStroke first"],
      [() => brush.endStroke(0, 1), "Call brush.beginStroke first"],
      [() => brush.angleMode("degree"), 'Did you mean "degrees"?'],
      [() => brush.scaleBrushes(0), "above 0"],
      [() => brush.seed(NaN), "a seed is a number or text"],
      [() => new brush.Position(0, 0).moveTo(0, 10, 0), "step length"],
    ].map(([call, message]) => [message, call]),
  )("says “%s”, and changes nothing", (message, call) => {
    const draw = (interruption) => {
      const paper = newPaper({ width: 50 });
      brush.set("HB", "#002185", 3);
      brush.line(0, 0, 50, 50);
      interruption();
      brush.line(50, 0, 0, 50);
      return paper.copy();
    };
    const interrupted = draw(() => {
      expect(call).toThrow(message);
      brush.seed(2);
    });
    expect(interrupted.equals(draw(() => brush.seed(2)))).toBe(true);
  });

  it("asks for a brush before the first line", () => {
    newPaper();
    expect(() => brush.line(0, 0, 5, 5)).toThrow("no brush is set");
  });

  it("clips a line a billion units long with every brush", () => {
    for (const name of brush.box()) {
      const paper = newPaper({ width: 60 });
      brush.scaleBrushes(3);
      brush.set(name, "#000");
      brush.line(-5e8, -5e8, 5e8, 5e8);
      expect(paper.tone(20, 20, 40, 40), name).toBeGreaterThan(0.003);
    }
  });

  it("ends at once when scatter throws every dab far off the canvas", () => {
    const paper = newPaper({ width: 20 });
    for (const type of ["default", "spray", "marker"]) {
      brush.add("wild", { type, weight: 2e-6, scatter: 1e6, spacing: 1 });
      brush.set("wild", "#000", 1e6);
      brush.line(0, 0, 20, 20);
    }
    expect(paper.tone()).toBe(0);
  });

  it("fills the canvas from a shape a billion units across", () => {
    const paper = newPaper({ width: 60 });
    brush.fill("#000", 255);
    brush.fillTexture(0, 0);
    brush.circle(0, 0, 5e8);
    expect(paper.extent()).toEqual([0, 0, 60, 60]);
  });

  it("refuses work that would hang, and paints none of the shape", () => {
    const paper = newPaper();
    brush.add("dense", { spacing: 1e-9 });
    brush.set("dense", "#000");
    brush.wash("#f00");
    expect(() => brush.rect(0, 0, 100, 100)).toThrow("would take minutes");
    brush.set("HB", "#000");
    brush.addField("trap", (_, grid) =>
      grid.map((column, index) => column.fill(index < 150 ? 0 : 180)),
    );
    brush.field("trap");
    expect(() => brush.flowLine(0, 0, 1e9, 0)).toThrow("too long to follow");
    expect(paper.tone()).toBe(0);
  });

  it("paints or clearly refuses any degenerate shape", () => {
    const number = fc.constantFrom(0, -0, 1e-9, 0.5, -7, 20, 20, 35, 1e4, NaN, undefined);
    const call = fc.constantFrom("line", "flowLine", "rect", "circle", "arc", "polygon", "spline");
    fc.assert(
      fc.property(call, fc.array(number, { minLength: 6, maxLength: 6 }), (name, values) => {
        const { marks } = newPaper({ width: 40 });
        brush.set("marker2", "#000");
        brush.fill("#00f");
        brush.wash("#ff0");
        brush.hatch(7);
        const points = [values.slice(0, 2), values.slice(2, 4), values.slice(4)];
        try {
          brush[name](
            ...(["polygon", "spline"].includes(name)
              ? [points]
              : values.slice(0, name === "arc" ? 5 : 4)),
          );
        } catch (error) {
          expect(error.message).toMatch(/^brush\.\w+: /);
        }
        expect(JSON.stringify(marks)).not.toContain("null");
      }),
      { numRuns: 200 },
    );
  });
});
