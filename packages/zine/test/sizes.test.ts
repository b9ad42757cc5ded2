import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { optionsOfSizeCall } from "../src/drop-in/size-calls";
import { planPrint } from "../src/print-plan";
import { readSettings } from "../src/settings";

const read = (options, isDropIn = true) => readSettings("test", options, isDropIn);
const rounded = ({ width, height }) => [width, height].map((side) => +side.toFixed(2));
const unitsOf = (options) => rounded(read(options).size.units);
const sheetOf = (options) => rounded(planPrint("test", read(options), {}).layout.sheet);

describe("page sizes", () => {
  it.each([
    [{}, [800, 1236.36]],
    [{ pageWidth: 550 }, [550, 850]],
    [{ pageHeight: "850px" }, [550, 850]],
    [{ pageWidth: "8.5in", pageHeight: "11in" }, [816, 1056]],
    [{ pageSize: ["8.5 in", "11 inches"] }, [816, 1056]],
    [{ pageSize: ['8 1/2"', " 11 Inch "] }, [816, 1056]],
    [{ pageSize: { width: 8.5, height: "11" }, pageUnit: "in" }, [816, 1056]],
    [{ pageSize: [612, 792], unit: "pt" }, [816, 1056]],
    [{ pageSize: "US Letter" }, [816, 1056]],
    [{ pageSize: ["21CM", "29.7cm"] }, [794, 1122.94]],
    [{ pageSize: ["21,0cm", "297\u00a0mm"] }, [794, 1122.94]],
    [{ pageSize: "210 × 297 mm" }, [794, 1122.94]],
    [{ pageSize: "A4 landscape" }, [1123, 794.04]],
    [{ pageSize: "400px x 600px" }, [400, 600]],
    [{ paperWidth: "11in", paperHeight: "17in" }, [408, 528]],
    [{ paperSize: [2000, 2800] }, [700, 1000]],
    [{ paperSize: [2000, 2800], pageSize: [300, 400] }, [300, 400]],
    [{ paperSize: [2000, 2800], pageWidth: 300 }, [700, 1000]],
  ])("reads %j", (options, units) => {
    expect(unitsOf(options)).toEqual(units);
  });

  it("gives one length the same size in every unit and spelling", () => {
    const units = fc.constantFrom(["in", 1], ["cm", 2.54], ["MM", 25.4], ["pt", 72], ["px", 96]);
    fc.assert(
      fc.property(
        fc.integer({ min: 100, max: 1500 }),
        units,
        fc.constantFrom(".", ","),
        fc.constantFrom("", " "),
        (hundredths, [unit, perInch], point, space) => {
          const numeral = ((hundredths / 100) * perInch).toFixed(4).replace(".", point);
          const { units, measured } = read({ pageWidth: numeral + space + unit, dpi: 96 }).size;
          expect([units.width, measured.width]).toEqual([
            Math.round(0.96 * hundredths),
            expect.closeTo(0.72 * hundredths, 2),
          ]);
        },
      ),
    );
  });

  it.each(["big", "8.5 feet", "-3in", "0", "1,200px", "1/0in", "8..5in", NaN, Infinity, true, {}])(
    "refuses a width of %j, and lists the accepted forms",
    (pageWidth) => {
      expect(() => read({ pageWidth })).toThrow(
        /cannot read pageWidth.*px, in, cm, mm or pt.*letter.*a4/,
      );
    },
  );

  it.each([
    [{ pageSize: "leter" }, 'Did you mean "letter"?'],
    [{ pageSize: [8.5, 11] }, "Bare numbers are pixels"],
    [{ bleed: 3 }, 'with its unit, such as "3mm"'],
    [{ margin: "4in" }, "leaves no room"],
    [{ pageSize: ["200in", "300in"] }, "over 200 in"],
    [{ drawBleed: true }, "needs a bleed"],
    [{ format: "saddle", pageCount: 1000, creep: "2mm" }, "thickness of one sheet"],
  ])("explains what is wrong with %j", (options, message) => {
    expect(() => read(options)).toThrow(message);
  });

  it("takes every form of size call", () => {
    const call = (kind, ...args) => ({ pageSize: "a3", ...optionsOfSizeCall("test", kind, args) });
    expect(unitsOf(call("page", 4, 6, { unit: "in" }))).toEqual([384, 576]);
    expect(unitsOf(call("page", 550))).toEqual([550, 850]);
    expect(unitsOf(call("page", null, 850))).toEqual([550, 850]);
    expect(unitsOf(call("page", "550px", { dpi: 300 }))).toEqual([550, 850]);
    expect(unitsOf(call("page", "4 x 6 in"))).toEqual([384, 576]);
    expect(unitsOf(call("paper", "11in", "17in"))).toEqual([408, 528]);
    expect(sheetOf(call("paper", "A4"))).toEqual([595.28, 841.89]);
    expect(() => call("page")).toThrow("give a width and a height");
  });
});

describe("sheets", () => {
  it.each([
    [{}, [612, 792]],
    [{ paper: "a4" }, [595.28, 841.89]],
    [{ paperSize: "A4" }, [595.28, 841.89]],
    [{ pageSize: [400, 400] }, [612, 792]],
    [{ paperSize: ["11in", "17in"], dpi: 300 }, [792, 1224]],
    [{ pageSize: [825, 1275], dpi: 300 }, [612, 792]],
    [{ format: "saddle" }, [792, 612]],
    [{ format: "saddle", pageSize: "a5" }, [841.89, 595.28]],
  ])("prints %j on %j points", (options, sheet) => {
    expect(sheetOf(options)).toEqual(sheet);
  });
});

describe("resolution", () => {
  it("changes the pixels and leaves the coordinates", () => {
    const page = { pageSize: ["4in", "6in"] };
    for (const options of [{ pageDPI: 288, dpi: 10 }, { paperDPI: "288" }, { resolution: 288 }]) {
      expect(unitsOf({ ...page, ...options })).toEqual([384, 576]);
      expect(read({ ...page, ...options }).density).toBe(3);
    }
    expect(unitsOf({ ...page, dpi: 300, unitsPerInch: 300 })).toEqual([1200, 1800]);
  });

  it("is p5.zine's for p5.zine's options, and 300 dpi for a new zine with a size on paper", () => {
    for (const options of [
      {},
      { pageDPI: 96 },
      { pageSize: ["4in", "6in"] },
      { pageSize: [500, 700] },
    ]) {
      expect(read(options).density).toBe(1);
    }
    expect(read({ pageSize: ["4in", "6in"] }, false).density * 96).toBeCloseTo(300);
    expect(read({ pageSize: "half letter" }).density * 96).toBeCloseTo(300);
  });
});
