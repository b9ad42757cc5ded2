import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planPrint } from "../src/print-plan";
import { readSettings } from "../src/settings";

const MM = 72 / 25.4;
const layoutOf = (options, changes = {}) =>
  planPrint("test", readSettings("test", options, false), changes).layout;
const pointOf = ({ matrix: [a, b, c, d, e, f] }, x, y) => [a * x + c * y + e, b * x + d * y + f];
const placed = ({ sides }, page) =>
  sides.flatMap(({ placements }) => placements).find((each) => each.page === page);
const isWhole = (value) => Math.abs(value - Math.round(value)) < 1e-9;

const anyZine = fc.record({
  format: fc.constantFrom("mini", "mini16", "accordion", "saddle"),
  paper: fc.constantFrom("letter", "a4", "a3"),
  pageSize: fc.constantFrom(undefined, "a7", "a5", [500, 500], [900, 400]),
  rightToLeft: fc.boolean(),
  margin: fc.integer({ min: 1, max: 10 }).map((amount) => `${amount}mm`),
  bleed: fc.boolean(),
  foldMarks: fc.boolean(),
  cropMarks: fc.constantFrom(undefined, true, false),
  duplex: fc.constantFrom("short-edge", "long-edge"),
});

describe("a layout", () => {
  it("keeps every page out of the printer's margin, in its cell and in proportion", () => {
    fc.assert(
      fc.property(anyZine, (options) => {
        const { sheet, sides, page } = layoutOf(options);
        const { units } = readSettings("test", options, false).size;
        const margin = parseInt(options.margin) * MM - 1e-6;
        expect(page.width / page.height).toBeCloseTo(units.width / units.height);
        for (const placement of sides.flatMap(({ placements }) => placements)) {
          const { clip } = placement;
          for (const [x, y] of [pointOf(placement, 0, 0), pointOf(placement, 1, 1)]) {
            expect(Math.min(x, y, sheet.width - x, sheet.height - y)).toBeGreaterThan(margin);
            expect(
              Math.min(x - clip.x, clip.x + clip.width - x, y - clip.y, clip.y + clip.height - y),
            ).toBeGreaterThan(-1e-6);
          }
        }
      }),
    );
  });

  it("joins the halves of a spread exactly on a fold, whatever the margin", () => {
    fc.assert(
      fc.property(anyZine, (options) => {
        fc.pre(options.format !== "saddle");
        const layout = layoutOf(options);
        const { columns, rows } = readSettings("test", options, false).imposition;
        const [left, right] = options.rightToLeft ? [3, 2] : [2, 3];
        const [x, y] = pointOf(placed(layout, left), 1, 0.3);
        expect(pointOf(placed(layout, right), 0, 0.3)).toEqual([
          expect.closeTo(x),
          expect.closeTo(y),
        ]);
        const { trim } = layout;
        expect(
          isWhole(
            options.format === "mini"
              ? ((y - trim.y) * rows) / trim.height
              : ((x - trim.x) * columns) / trim.width,
          ),
        ).toBe(true);
      }),
    );
  });

  it("moves each sheet's pages towards the spine by one more thickness of paper", () => {
    const layout = layoutOf({
      format: "saddle",
      pageCount: 16,
      pageSize: "half letter",
      creep: "0.2mm",
    });
    for (const [page, sheet] of [
      [1, 0],
      [3, 1],
      [7, 3],
      [9, 3],
      [15, 0],
    ]) {
      expect(396 - pointOf(placed(layout, page), 0, 0)[0]).toBeCloseTo(sheet * 0.2 * MM);
      expect(pointOf(placed(layout, 17 - page), 1, 0)[0] - 396).toBeCloseTo(sheet * 0.2 * MM);
    }
  });

  it("has no bleed at the spine, and keeps crop marks outside the bleed", () => {
    const layout = layoutOf({ format: "saddle", pageSize: "a5", bleed: true });
    const { trim, sheet } = layout;
    expect([trim.width / MM, trim.height / MM]).toEqual([expect.closeTo(296), expect.closeTo(210)]);
    const { clip } = placed(layout, 1);
    expect([clip.x, clip.width / MM]).toEqual([
      expect.closeTo(sheet.width / 2),
      expect.closeTo(151),
    ]);
    expect(layout.sides[0].marks).toHaveLength(8);
    for (const [x, y] of layout.sides[0].marks.flatMap(({ points }) => points)) {
      const beyond = Math.max(
        trim.x - x,
        x - trim.x - trim.width,
        trim.y - y,
        y - trim.y - trim.height,
      );
      expect(beyond).toBeGreaterThan(3 * MM);
    }
  });

  it("trims an accordion's margin off, so that the strip is unbroken", () => {
    const layout = layoutOf({ format: "accordion", pageCount: 6, margin: true });
    expect(pointOf(placed(layout, 2), 0, 0)[0]).toBeCloseTo(pointOf(placed(layout, 1), 1, 0)[0]);
    expect(layout.sides[0].marks.filter(({ kind }) => kind === "crop")).toHaveLength(8);
  });

  it("separates fronts from backs, which only a booklet has", () => {
    const pages = (sides) =>
      layoutOf({ format: "saddle" }, { sides }).sides.map(({ placements }) =>
        placements.map(({ page }) => page),
      );
    expect(pages("fronts")).toEqual([
      [8, 1],
      [6, 3],
    ]);
    expect(pages("backs")).toEqual([
      [2, 7],
      [4, 5],
    ]);
    expect(() => layoutOf({}, { sides: "backs" })).toThrow("have backs");
  });
});
