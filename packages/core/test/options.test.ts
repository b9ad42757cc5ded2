import { afterEach, describe, expect, it, vi } from "vitest";
import { requireOptions, warnOfUnknownOptions } from "../src/index";

const NAMES = { width: true, height: true };
const spyOnWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => vi.restoreAllMocks());

describe("options", () => {
  it("pass when their names are known", () => {
    expect(requireOptions("f", { width: 1 }, NAMES)).toEqual({ width: 1 });
  });

  it.each([null, 5, "wide", [1], new Float32Array(1)])("are refused when they are %j", (value) => {
    expect(() => requireOptions("f", value, NAMES, "warn")).toThrow(/^f: .* width, height; got/);
  });

  it("get a suggestion for a misspelt name", () => {
    expect(() => requireOptions("f", { widht: 1 }, NAMES)).toThrow('Did you mean "width"?');
  });

  it("do not take Object's own members for names", () => {
    expect(() => requireOptions("f", { toString: 1 }, NAMES)).toThrow('no option "toString"');
  });

  it("can warn instead, once however often they are repeated", () => {
    const warn = spyOnWarnings();
    for (const options of [{ hieght: 1 }, { hieght: 2 }, false]) {
      warnOfUnknownOptions("f", options, NAMES);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "height"?')]]);
  });
});
