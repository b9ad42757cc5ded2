import { describe, expect, it } from "vitest";
import { describeValue, didYouMean, requireName, requireNumber } from "../src";

const names = ["HB", "2B", "charcoal", "marker"];

describe("didYouMean", () => {
  it.each([
    ["hb", "HB"],
    ["charcaol", "charcoal"],
    ["markr", "marker"],
    ["watercolour", undefined],
    ["", undefined],
  ])("reads %j as %j", (typed, meant) => expect(didYouMean(typed, names)).toBe(meant));
});

describe("requireName", () => {
  it("returns a known name, and otherwise gives the function, the value and the fix", () => {
    expect(requireName("brush.set", "brush", "2B", names)).toBe("2B");
    expect(() => requireName("brush.set", "brush", "hb", names)).toThrow(
      'brush.set: no brush "hb". Did you mean "HB"? Choose from: HB, 2B, charcoal, marker.',
    );
  });
});

describe("requireNumber", () => {
  it("accepts the inclusive limits", () => {
    expect([0, 1].map((value) => requireNumber("f", "x", value, { min: 0, max: 1 }))).toEqual([
      0, 1,
    ]);
  });

  it.each([
    [NaN, {}, "f: x must be a finite number; got NaN."],
    ["3", {}, 'f: x must be a finite number; got "3".'],
    [0, { above: 0, max: 9 }, "f: x must be a finite number, above 0 and at most 9; got 0."],
    [1.5, { integer: true, min: 1 }, "f: x must be a whole number, at least 1; got 1.5."],
  ])("refuses %j within %j", (value, limits, message) => {
    expect(() => requireNumber("f", "x", value, limits)).toThrow(message);
  });
});

describe("describeValue", () => {
  it("stays short for long and circular values", () => {
    const circular = [1];
    circular.push(circular);
    expect(describeValue(circular)).toBe("[1, [1, […]]]");
    expect(describeValue("x".repeat(1e6)).length).toBeLessThan(70);
    expect(describeValue(Object.create(null))).toBe("an object");
  });
});
