import { describe, expect, it, vi } from "vitest";
import { brush, newPaper } from "./paper";

describe("spline", () => {
  it.each([
    ["wash", () => brush.wash("#008", 220)],
    ["fill", () => brush.fill("#008", 220)],
    ["hatch", () => (brush.hatchStyle("pen", "#008", 3), brush.hatch(3))],
  ])("takes the %s", (_, style) => {
    const paper = newPaper({ width: 100 });
    style();
    brush.spline([
      [10, 90],
      [30, 15],
      [70, 20],
      [90, 90],
    ]);
    expect(paper.tone(40, 45, 60, 75)).toBeGreaterThan(0.03);
    expect(paper.tone(0, 0, 10, 20)).toBe(0);
  });
});

describe("ellipse", () => {
  it.each([
    [80, 30],
    [10, 90],
    [50, 50],
  ])("has the extent and area of radii %i and %i", (across, down) => {
    const paper = newPaper();
    brush.wash("#000", 255);
    brush.ellipse(100, 100, across, down);
    const expected = [100 - across, 100 - down, 100 + across, 100 + down];
    paper
      .extent()
      .forEach((edge, side) => expect(Math.abs(edge - expected[side])).toBeLessThan(1.5));
    expect((paper.tone() * 200 * 200) / (Math.PI * across * down)).toBeCloseTo(1, 1);
  });
});

describe("a fill's border", () => {
  /** For each side of a square, the tone along its edge over the tone further in. */
  function rims(border, opacity, seed) {
    const paper = newPaper();
    brush.seed(seed);
    brush.fill("#6a1b9a", opacity);
    brush.fillBleed(0);
    brush.fillTexture(0.4, border);
    brush.rect(40, 40, 120, 120);
    const strips = (at) => [
      paper.tone(60, at, 140, at + 2),
      paper.tone(60, 198 - at, 140, 200 - at),
      paper.tone(at, 60, at + 2, 140),
      paper.tone(198 - at, 60, 200 - at, 140),
    ];
    return strips(40).map((edge, side) => edge / strips(55)[side]);
  }

  it.each([60, 150])("is a rim on every side from 0.7 up, at opacity %i", (opacity) => {
    for (const seed of [1, 2, 3]) {
      expect(Math.min(...rims(0.7, opacity, seed))).toBeGreaterThan(1.5);
      expect(Math.min(...rims(1, opacity, seed))).toBeGreaterThan(2);
      expect(Math.min(...rims(0, opacity, seed))).toBeLessThan(1.5);
    }
  });
});

it("says once that a shape with every style off shows nothing", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  newPaper();
  brush.circle(50, 50, 20);
  brush.rect(50, 50, 20, 20);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("every style was off")]]);
  warn.mockRestore();
});

it("knows whether a position is near the canvas", () => {
  newPaper({ width: 100 });
  const isIn = (x) => [new brush.Position(x, 5).isIn(), new brush.Position(x, 5).isInCanvas()];
  expect([5, -40, 400].map(isIn)).toEqual([
    [true, true],
    [true, true],
    [false, false],
  ]);
});
