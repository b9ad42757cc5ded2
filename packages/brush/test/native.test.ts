import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import * as brush from "../src/node";

const saved = readFileSync(new URL("fixtures/drawing-4.json", import.meta.url), "utf8");

describe("a drawing with p5's own shapes, in Node", () => {
  it("is saved again unchanged", () => {
    expect(brush.loadDrawing(saved).toJSON()).toEqual(JSON.parse(saved));
  });

  it("is plotted, apart from its image", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    const { pens } = brush.toSVG(brush.loadDrawing(saved));
    expect(pens).toEqual(
      expect.arrayContaining(["fill #e76f51", "line #264653", "marker #d62828"]),
    );
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/images .* left out of a plot/)]]);
    warn.mockRestore();
  });

  it("cannot be printed, and says what can", async () => {
    await expect(brush.toPNG(brush.loadDrawing(saved))).rejects.toThrow(
      /only a browser.*p5-atelier render/,
    );
  });

  it.each([
    ['"settings":{}', '"settings":{"filter":"url(https://example.test/a)"}', /no url/],
    ['"width":2,', '"width":30000,', /deflated pixels/],
    ['"width":2,', '"width":3,', /deflated pixels/],
    ['"verbs":"M', '"verbs":"ML', /points must be \d+ numbers/],
  ])("refuses %s changed to %s", (from, to, message) => {
    const text = JSON.stringify(JSON.parse(saved));
    expect(() => brush.loadDrawing(text.replace(from, to))).toThrow(message);
  });

  it("is read or refused, whichever of its values is damaged", () => {
    const text = JSON.stringify(JSON.parse(saved));
    const values = [...text.matchAll(/(?<=:)("[^"]*"|[\d.-]+|\[[^[\]{}]*\])/g)];
    const odd = fc.constantFrom("null", "-1", "1e99", '""', "[]", "{}", "true", "[0]");
    const property = fc.property(fc.constantFrom(...values), odd, ({ 0: old, index }, value) => {
      try {
        brush.loadDrawing(text.slice(0, index) + value + text.slice(index + old.length));
      } catch (error) {
        expect(error.message).toMatch(/^brush.loadDrawing: /);
      }
    });
    fc.assert(property, { numRuns: 300 });
  });
});
