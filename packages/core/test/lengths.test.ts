import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convertLength, parseLength, parsePaperSize } from "../src/index";

const millimetres = (measure) => convertLength(measure, "mm");
const sidesOf = ({ width, height }) => [width, height].map(millimetres);

describe("lengths", () => {
  it.each(["1in", "1 inch", '1"', "2/2 in", "2,54 CM", "25.4mm", "72 pt", "96px", " 25.4 ", 25.4])(
    "%j is an inch",
    (length) => expect(millimetres(parseLength(length, "mm"))).toBeCloseTo(25.4, 10),
  );

  it.each(["", "-1mm", "1,200mm", "1/0 in", "3 furlongs", "1 constructor", NaN, -1, null])(
    "%j is not a length",
    (length) => expect(parseLength(length, "mm")).toBeUndefined(),
  );

  it("are read back as they were written, in every unit", () => {
    const unit = fc.constantFrom("px", "in", "cm", "mm", "pt");
    fc.assert(
      fc.property(fc.nat(1e6), unit, unit, (hundredths, written, other) => {
        const measure = parseLength(`${hundredths / 100} ${written}`, other);
        const there = { amount: convertLength(measure, other, 300), unit: other };
        expect(convertLength(there, written, 300)).toBeCloseTo(hundredths / 100, 8);
      }),
    );
  });
});

describe("paper sizes", () => {
  it.each([
    ["A0", [841, 1189]],
    ["DIN a4 landscape", [297, 210]],
    ["US Letter", [215.9, 279.4]],
    ["50 x 70 cm", [500, 700]],
    ["96px×2in", [25.4, 50.8]],
  ])("%s is %j mm", (text, expected) => {
    expect(sidesOf(parsePaperSize(text, "mm"))).toEqual(expected.map((it) => expect.closeTo(it)));
  });

  it("in the A series halve, as ISO 216 defines them", () => {
    for (let index = 0; index < 7; index++) {
      const [width, height] = sidesOf(parsePaperSize(`A${index}`, "mm"));
      expect(sidesOf(parsePaperSize(`A${index + 1}`, "mm"))).toEqual([
        Math.floor(height / 2),
        width,
      ]);
    }
  });

  it.each(["A11", "0 x 5", "1 x 2 x 3", "constructor"])("%j is none", (text) => {
    expect(parsePaperSize(text, "mm")).toBeUndefined();
  });
});
