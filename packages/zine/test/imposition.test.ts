import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { impose } from "../src/index";
import { foldAndRead, upTo } from "./support/folding";

const pagesOf = ({ cells }) =>
  cells.toSorted((a, b) => a.row - b.row || a.column - b.column).map(({ page }) => page);

describe.each([false, true])("folding, with rightToLeft %s", (rightToLeft) => {
  it.each([
    ["mini", 8],
    ["mini16", 16],
  ])("finds the pages of %s in order and upright", (format, count) => {
    expect(foldAndRead(impose({ format, rightToLeft }), { rightToLeft })).toEqual(upTo(count));
  });

  it("finds the pages of any booklet in order and upright", () => {
    for (const pageCount of [4, 8, 12, 32, 200]) {
      const booklet = impose({ format: "saddle", pageCount, rightToLeft });
      expect(foldAndRead(booklet, { rightToLeft })).toEqual(upTo(pageCount));
    }
  });

  it("finds the pages of any accordion in order and upright", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 20 }),
        fc.integer({ min: 2, max: 9 }),
        (leaves, panelsPerSheet) => {
          const strip = impose({
            format: "accordion",
            pageCount: 2 * leaves,
            panelsPerSheet,
            rightToLeft,
          });
          expect(foldAndRead(strip, { rightToLeft, isTaped: true })).toEqual(upTo(2 * leaves));
        },
      ),
    );
  });
});

describe("the folding simulation", () => {
  it.each(["mini", "mini16"])("refuses %s with any two pages swapped", (format) => {
    const count = impose({ format }).pageCount;
    for (let first = 0; first < count; first++) {
      for (let second = 0; second < first; second++) {
        const sheet = impose({ format });
        const { [first]: a, [second]: b } = sheet.sides[0].cells;
        [a.page, b.page] = [b.page, a.page];
        expect(() => foldAndRead(sheet), `${a.page} and ${b.page}`).toThrow();
      }
    }
  });

  it("refuses a turned page, a missing slit, the wrong binding and the wrong duplex edge", () => {
    const [turned, uncut] = [impose(), impose()];
    turned.sides[0].cells[0].rotation = 90;
    uncut.sides[0].cuts = [];
    expect(() => foldAndRead(turned)).toThrow("not upright");
    expect(() => foldAndRead(uncut)).toThrow(/seals|passes through/);
    expect(() => foldAndRead(impose(), { rightToLeft: true })).toThrow("seals");
    expect(() => foldAndRead(impose({ format: "saddle" }), { flip: "over" })).toThrow();
  });
});

describe("impose", () => {
  it("lays out the mini-zine as p5.zine does, with the slit along the middle two rows", () => {
    const { columns, rows, sides } = impose();
    expect([columns, rows, sides.length]).toEqual([2, 4, 1]);
    expect(pagesOf(sides[0])).toEqual([6, 5, 7, 4, 8, 3, 1, 2]);
    for (const { column, rotation } of sides[0].cells) expect(rotation).toBe(column ? 270 : 90);
    expect(sides[0].cuts).toEqual([
      [
        [1, 1],
        [1, 3],
      ],
    ]);
  });

  it("pads a booklet with blanks before the back cover", () => {
    const { sequence, sides } = impose({ format: "saddle", pageCount: 6 });
    expect(sequence).toEqual([1, 2, 3, 4, 5, null, null, 6]);
    expect(sides.map(pagesOf)).toEqual([
      [6, 1],
      [2, null],
      [null, 3],
      [4, 5],
    ]);
  });

  it("prints every page once, with the covers outside, whatever the count", () => {
    fc.assert(
      fc.property(
        fc.constantFrom("saddle", "accordion"),
        fc.integer({ min: 2, max: 300 }),
        (format, pageCount) => {
          const { sequence, sides } = impose({ format, pageCount });
          expect(
            sides
              .flatMap(pagesOf)
              .filter(Boolean)
              .sort((a, b) => a - b),
          ).toEqual(upTo(pageCount));
          expect([sequence[0], sequence.at(-1)]).toEqual([1, pageCount]);
          expect(sequence.length - pageCount).toBeLessThan(format === "saddle" ? 4 : 2);
        },
      ),
    );
  });

  it.each([
    [{ format: "sadle" }, 'Did you mean "saddle"?'],
    [{ pageCount: 12 }, 'format "mini" has 8 pages, not 12'],
    [{ format: "saddle", pageCount: 1e9 }, "at most 1000"],
    [{ format: "saddle", pageCount: NaN }, "got NaN"],
    ["saddle", "options must be an object"],
  ])("refuses %j", (options, message) => {
    expect(() => impose(options)).toThrow(message);
  });
});
