import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { impose } from "../src/index";
import { planPrint } from "../src/print-plan";
import { readPageSize } from "../src/sizes/page-size";
import { bindAndRead, measureMargins, upTo } from "./support/folding";

const MM = 72 / 25.4;

function planOf(options, changes = {}) {
  const imposition = impose({
    format: options.format,
    pageCount: options.pageCount,
    rightToLeft: options.rightToLeft,
    sheetsPerSignature: options.sheetsPerSignature,
    blankPages: options.blankPages,
  });
  const size = readPageSize("test", options, imposition);
  return { imposition, ...planPrint("test", { imposition, size, printOptions: options }, changes) };
}

describe("signatures and blanks", () => {
  it("fold into a book with every page in order", () => {
    fc.assert(
      fc.property(
        fc.record({
          pageCount: fc.integer({ min: 2, max: 90 }),
          sheetsPerSignature: fc.integer({ min: 1, max: 6 }),
          rightToLeft: fc.boolean(),
          blankPages: fc.constantFrom("before-back", "after-cover", "inside-covers", "end", 2),
        }),
        (options) => {
          const book = impose({ format: "saddle", ...options });
          const read = bindAndRead(book, options);
          expect([read, read.filter(Boolean)]).toEqual([book.sequence, upTo(options.pageCount)]);
          expect(book.sides.filter(({ signature }) => signature === 0).length).toBe(
            Math.min(2 * options.sheetsPerSignature, book.sides.length),
          );
        },
      ),
    );
  });

  it("are not read in order if a sheet is put in the wrong signature", () => {
    const book = impose({ format: "saddle", pageCount: 16, sheetsPerSignature: 2 });
    book.sides[4].signature = book.sides[5].signature = 0;
    expect(bindAndRead(book)).not.toEqual(upTo(16));
  });

  it.each([
    ["after-cover", "1 _ _ _ 2 3 4 5"],
    ["inside-covers", "1 _ 2 3 4 _ _ 5"],
    ["end", "1 2 3 4 5 _ _ _"],
    [3, "1 2 3 _ _ _ 4 5"],
  ])("go %s", (blankPages, expected) => {
    const { sequence } = impose({ format: "saddle", pageCount: 5, blankPages });
    expect(sequence.map((page) => page ?? "_").join(" ")).toBe(expected);
  });

  it("keep facing pages together in reading order", () => {
    const { layout } = planOf(
      { format: "saddle", pageCount: 6, blankPages: "inside-covers" },
      { order: "reading" },
    );
    expect(layout.sides.map(({ placements }) => placements[0]?.page)).toEqual([
      1,
      undefined,
      2,
      3,
      4,
      5,
      6,
    ]);
  });

  it("creep afresh in each signature", () => {
    const { layout, imposition } = planOf({
      format: "saddle",
      pageCount: 16,
      sheetsPerSignature: 2,
      creep: "1mm",
    });
    const margins = measureMargins(layout, imposition);
    const gaps = [1, 3, 9, 11].map(
      (number) => margins.find(({ page }) => page === number).left.gap / MM,
    );
    expect(gaps).toEqual([0, -1, 0, -1].map((gap) => expect.closeTo(gap, 6)));
  });
});

describe("margins", () => {
  it("are kept at every fold, edge and spine, with pages of one size", () => {
    const length = fc.integer({ min: 0, max: 9 });
    fc.assert(
      fc.property(
        fc.constantFrom("mini", "mini16", "saddle", "accordion"),
        fc.boolean(),
        length,
        length,
        length,
        (format, rightToLeft, edge, fold, binding) => {
          const { layout, imposition } = planOf({
            format,
            rightToLeft,
            margin: `${edge}mm`,
            foldMargin: `${fold}mm`,
            bindingMargin: `${binding}mm`,
          });
          const isTrimmed = layout.trim.x > 0;
          for (const { page, ...edges } of measureMargins(layout, imposition)) {
            const spine = (page % 2 === 1) !== rightToLeft ? "left" : "right";
            for (const [name, { gap, isFold }] of Object.entries(edges)) {
              const least = isFold ? fold : isTrimmed ? 0 : edge;
              if (name === spine) expect(gap / MM).toBeCloseTo(least + binding, 6);
              else expect(gap / MM).toBeGreaterThan(least - 1e-6);
            }
          }
        },
      ),
    );
  });
});
