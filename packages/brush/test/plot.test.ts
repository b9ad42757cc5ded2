import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { orderLines, travelOf } from "../src/extras/plot/order";
import { brush, start } from "./drawings";

/** One unit to the millimetre. */
const plot = (drawing, options) => brush.toSVG(drawing, { width: "12cm", ...options });
const linesOf = ({ svg }) =>
  [...svg.matchAll(/points="(.*?)"/g)].map(([, points]) => points.split(" ").map(Number));

describe("plotting", () => {
  it("gives real units, and a numbered layer for each brush and colour", () => {
    const { drawing } = start(120, 60);
    for (const [name, color] of [
      ["pen", "red"],
      ["HB", "red"],
      ["pen", "blue"],
      ["pen", "red"],
    ]) {
      brush.set(name, color);
      brush.line(0, 0, 120, 60);
    }
    const { svg, pens } = brush.toSVG(drawing, { size: "A4", margin: "1 cm" });
    expect(pens).toEqual(["pen #ff0000", "HB #ff0000", "pen #0000ff"]);
    expect(svg).toContain('width="297mm" height="210mm" viewBox="0 0 297 210"');
    expect(svg).toContain('inkscape:groupmode="layer" inkscape:label="3 pen #0000ff"');
    expect(linesOf({ svg }).at(-1)).toEqual([10, 35.75, 287, 174.25]);
  });

  it("cuts lines at clips, at the sheet's edge and under a firm eraser", () => {
    const { drawing } = start();
    brush.set("pen", "black");
    brush.line(-1e9, 10, 1e9, 10);
    brush.erase(
      [
        [60, 0],
        [60, 20],
      ],
      { size: 10 },
    );
    brush.erase(
      [
        [30, 0],
        [30, 20],
      ],
      { strength: 0.2 },
    );
    brush.clip([20, 0, 50, 120]);
    brush.line(0, 80, 120, 80);
    const rounded = linesOf(plot(drawing, { reorder: false })).map((line) => line.map(Math.round));
    expect(rounded).toEqual([
      [0, 10, 56, 10],
      [64, 10, 120, 10],
      [20, 80, 50, 80],
    ]);
  });

  it("simplifies a circle to within the tolerance", () => {
    const { drawing } = start();
    brush.set("pen", "black");
    brush.circle(60, 60, 50);
    const [fine, coarse] = [0.02, 0.5].map((tolerance) => plot(drawing, { tolerance }));
    expect(fine.drawnMm).toBeCloseTo(100 * Math.PI, 0);
    expect(linesOf(coarse)[0].length).toBeLessThan(linesOf(fine)[0].length / 3);
  });

  it("turns a wash into an outline, or into hatching as dense as it is opaque", () => {
    const { drawing } = start();
    brush.wash("black", 51);
    brush.rect(10, 10, 100, 50);
    expect(plot(drawing, { fills: "outline" }).drawnMm).toBe(300);
    expect((plot(drawing, { penWidth: 0.5 }).drawnMm * 0.5) / 5000).toBeCloseTo(0.2, 2);
    expect(plot(drawing, { fills: "none" }).pens).toEqual([]);
  });

  it("reports the travel that ordering saves", () => {
    const { drawing } = start();
    brush.set("pen", "black");
    brush.hatch(10, 0);
    brush.hatchArray(
      new brush.Polygon([
        [0, 0],
        [100, 0],
        [100, 100],
        [0, 100],
      ]),
    );
    const { travelMm, unorderedTravelMm, drawnMm } = plot(drawing);
    expect([travelMm, drawnMm]).toEqual([5 + 9 * 10, 1000]);
    expect(unorderedTravelMm).toBeCloseTo(5 + 9 * Math.hypot(100, 10));
  });

  it("draws every line once, and always goes to the nearest end unless that is worse", () => {
    const place = fc.integer({ min: 0, max: 1e6 }).map((value) => value / 1e4);
    fc.assert(
      fc.property(fc.array(fc.tuple(place, place, place, place), { maxLength: 40 }), (lines) => {
        const ordered = orderLines(lines, 100, -1);
        const key = ([x, y, toX, toY]) => [`${x} ${y}`, `${toX} ${toY}`].sort().join();
        expect(ordered.map(key).sort()).toEqual(lines.map(key).sort());
        expect(travelOf(ordered)).toBeLessThanOrEqual(travelOf(lines));
        if (travelOf(ordered) === travelOf(lines)) return;
        ordered.forEach((line, index) => {
          const [x, y] = ordered[index - 1]?.slice(2) ?? [0, 0];
          const gaps = ordered
            .slice(index)
            .flatMap((rest) => [0, 2].map((at) => Math.hypot(rest[at] - x, rest[at + 1] - y)));
          expect(gaps[0]).toBeCloseTo(Math.min(...gaps), 9);
        });
      }),
    );
  });
});
