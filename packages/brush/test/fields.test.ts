import { describe, expect, it } from "vitest";
import { pathLength } from "../src/engine/coverage/walk";
import { brush, endsOf, gapBetween, newPaper } from "./paper";

const uniform = (angle) => (time, grid) => grid.map((column) => column.fill(angle + time));

describe("fields", () => {
  it("turns strokes clockwise, in degrees or radians, and again after a refresh", () => {
    const { marks } = newPaper();
    brush.set("pen", "#000");
    brush.addField("down", uniform(90));
    brush.addField("up", uniform(-Math.PI / 2), { angleMode: "radians" });
    for (const name of ["up", "down"]) {
      brush.field(name);
      brush.line(100, 100, 150, 100);
    }
    brush.refreshField(90);
    brush.line(100, 100, 150, 100);
    brush.noField();
    brush.line(100, 100, 150, 100);
    expect(marks.map((mark) => endsOf(mark).slice(2))).toEqual([
      [100, 50],
      [100, 150],
      [50, 100],
      [150, 100],
    ]);
  });

  it("gives generators 200 columns, and rows in proportion", () => {
    newPaper({ width: 200, height: 50 });
    let shape;
    brush.addField("probe", (_, grid) => void (shape = [grid.length, grid[0].length]));
    brush.field("probe");
    expect(shape).toEqual([200, 50]);
  });

  it("bends a line with every built-in field, and keeps its length", () => {
    const { marks } = newPaper({ width: 1000, height: 10 });
    brush.set("pen", "#000");
    expect(brush.listFields()).toEqual([
      "hand",
      "curved",
      "zigzag",
      "waves",
      "seabed",
      "spiral",
      "columns",
    ]);
    for (const name of brush.listFields()) {
      brush.field(name);
      brush.line(400, 5, 700, 5);
      expect(pathLength(marks.at(-1).path), name).toBeCloseTo(300, 1);
      expect(gapBetween(endsOf(marks.at(-1)), [400, 5, 700, 5]), name).toBeGreaterThan(0.05);
    }
  });

  it("leaves polygons alone, and carries on with strokes that start far outside", () => {
    const paper = newPaper();
    brush.set("pen", "#000", 3);
    brush.wiggle(2);
    brush.polygon([
      [10, 10],
      [50, 10],
      [10, 50],
    ]);
    expect(paper.marks.map(endsOf)).toEqual([
      [10, 10, 50, 10],
      [50, 10, 10, 50],
      [10, 50, 10, 10],
    ]);
    brush.line(-1e9, 100, 1e9, 100);
    expect(paper.tone(60, 70, 200, 130)).toBeGreaterThan(0.003);
  });

  it("is saved and restored by push and pop, with the rest of the style", () => {
    const { marks } = newPaper();
    brush.push();
    brush.set("pen", "#000");
    brush.push();
    brush.field("spiral");
    brush.set("marker", "#f00");
    brush.fill("#f00");
    brush.translate(50, 0);
    brush.pop();
    brush.rect(0, 0, 10, 10);
    brush.pop();
    brush.pop();
    expect(marks).toMatchObject([
      { brush: { name: "pen" }, path: [0, 0, 1, 10, 0, 1, 10, 10, 1, 0, 10, 1, 0, 0, 1] },
    ]);
  });
});
