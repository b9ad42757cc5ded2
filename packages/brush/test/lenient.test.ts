// Calls that p5.brush 2.2.2 paints although their arguments are odd.
import { afterEach, describe, expect, it, vi } from "vitest";
import { brush, newPaper } from "./paper";

const BASE = { weight: 3, scatter: 0.2, opacity: 90, spacing: 0.4, pressure: [1, 1] };
const line = () => brush.line(5, 30, 55, 30);
const box = (...more) => brush.rect(10, 10, 40, 40, ...more);
const added = (settings) => (brush.add("a", { ...BASE, ...settings }), brush.pick("a"), line());
const filled = (prepare) => (brush.fill("#008", 200), prepare(), box());
const stroked = (type, length) => {
  brush.beginStroke(type, 5, 30);
  brush.move(0, length, 1);
  brush.endStroke(60, 1);
};
const inField = (angle, options) => {
  brush.addField("f", (_, grid) => grid.map((column) => Array.from(column, () => angle)), options);
  brush.field("f");
  line();
};

/** Each is called with the odd value, and must paint what it does with the plain one. */
const CALLS = {
  weight: [(value) => (brush.set("pen", "#008", value), line()), "4", 4],
  strokeWeight: [(value) => (brush.strokeWeight(value), line()), "wide", 1],
  opacity: [(value) => (brush.fill("#008", value), box()), "200", 200],
  channels: [(value) => (brush.wash(value, 0, 90, 200), box()), "120", 120],
  "a missing colour": [(value) => (brush.stroke(value), line()), undefined, "#000"],
  coordinates: [(value) => brush.rect(value, 10, value, 30), "20", 20],
  "a circle's centre": [(value) => brush.circle(30, value, 10), "30", 30],
  "an arc's centre": [(value) => brush.arc(value, 30, 10, 0, 90), "30", 30],
  "flowLine's start": [(value) => brush.flowLine(value, 30, 20, 0), "10", 10],
  points: [
    (value) =>
      brush.spline([
        [5, 5],
        [value, 50],
        [55, 5],
      ]),
    "30",
    30,
  ],
  "a corner radius": [box, 8, "corner"],
  "1.x's bleed": [(value) => filled(() => brush.fillBleed(0.2, value)), 0.5, "in"],
  texture: [(value) => filled(() => brush.fillTexture(value)), "rough", 0.4],
  "hatch distance": [(value) => (brush.hatch(value, 30), box()), "6", 6],
  "a brush type": [(type) => added({ type }), "pencil", "default"],
  rotation: [(rotate) => added({ type: "marker", rotate }), true, "none"],
  scatter: [(scatter) => added({ scatter }), -2, 2],
  "a pressure range": [(low) => added({ pressure: { min_max: [low, 2] } }), -2, 0],
  "a stroke type": [(type) => stroked(type, 40), "straight", "segments"],
  "a length": [(length) => stroked("curve", length), "40", 40],
  scaleBrushes: [(value) => (brush.scaleBrushes(value), line()), "3", 3],
  "a field's unit": [(angleMode) => inField(20, { angleMode }), "deg", "degrees"],
  clip: [(value) => (brush.clip(value), line()), 5, [-1e3, -1e3, 1e3, 1e3]],
};

function pictureOf(draw) {
  const paper = newPaper({ width: 60 });
  brush.set("pen", "#008", 3);
  draw();
  expect(paper.tone()).toBeGreaterThan(0);
  return paper.copy();
}

afterEach(() => vi.restoreAllMocks());

describe("odd arguments", () => {
  it.each(Object.entries(CALLS))("%s: paints, and warns only once", (_, [call, odd, plain]) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const expected = pictureOf(() => call(plain));
    expect(warn).not.toHaveBeenCalled();
    expect(pictureOf(() => call(odd)).equals(expected)).toBe(true);
    expect(warn).toHaveBeenCalled();
    warn.mockClear();
    pictureOf(() => call(odd));
    expect(warn).not.toHaveBeenCalled();
  });

  it("takes a field's unit as text", () => {
    const inRadians = pictureOf(() => inField(Math.PI / 8, "radians"));
    expect(inRadians.equals(pictureOf(() => inField(22.5)))).toBe(true);
  });

  it("picks evenly when no key has a weight", () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    newPaper();
    const picks = Array.from({ length: 40 }, () => brush.wRand({ a: 0, b: 0 }));
    expect(new Set(picks)).toEqual(new Set(["a", "b"]));
  });
});
