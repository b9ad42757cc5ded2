import { readFileSync } from "node:fs";
import { compileKernels } from "@p5-atelier/tooling/kernels";
import fc from "fast-check";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { KERNELS_BASE64 } from "../src/engine/workspace/compiled-kernels";
import { createRunner } from "../src/engine/workspace/runner";
import * as compiled from "../src/node";
import { drawInNode, SCENES } from "./seeded-scenes";

describe("the WebAssembly module", () => {
  it("is what the kernels compile to", async () => {
    const fresh = await compileKernels(new URL("../assembly", import.meta.url));
    expect(KERNELS_BASE64 === fresh, "Stale: run `pnpm kernels` in this package").toBe(true);
  });

  it("is used where it can be", () => {
    expect(String(createRunner(1).kernels.mixTile)).toContain("[native code]");
  });
});

describe("where WebAssembly is forbidden", () => {
  let scalar;
  beforeAll(async () => {
    vi.resetModules();
    const refuse = vi.spyOn(WebAssembly, "Module").mockImplementation(function () {
      throw new WebAssembly.CompileError("Refused by a content security policy");
    });
    scalar = await import("../src/node");
    drawInNode(scalar, SCENES.pencils, 1).toPNG();
    expect(refuse).toHaveBeenCalled();
    refuse.mockRestore();
  });
  const isSame = (make) => Buffer.from(make(scalar)).equals(Buffer.from(make(compiled)));

  it.each(Object.keys(SCENES))("the picture of %s is the same, bit for bit", (name) => {
    expect(isSame((brush) => drawInNode(brush, SCENES[name], 7).toPNG())).toBe(true);
  });

  it("so is any mixture of marks, on any ground and at any size", () => {
    const place = fc.integer({ min: -60_000, max: 60_000 }).map((value) => value / 1000);
    const mark = fc.record({
      tool: fc.constantFrom("fill", "wash", "spray", "marker", "marker2", "crayon", "HB", "pen"),
      color: fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }),
      weight: fc.double({ min: 0.1, max: 30, noNaN: true }),
      ends: fc.tuple(place, place, place, place),
    });
    const sheet = fc.tuple(
      fc.integer({ min: 1, max: 70 }),
      fc.constantFrom(1, 1.5, 2, 3.25),
      fc.boolean(),
    );
    const draw = (brush, [width, pixelDensity, isOpaque], marks) => {
      const picture = brush.createCanvas(width, 45, { pixelDensity });
      brush.seed(3);
      if (isOpaque) brush.clear("wheat");
      for (const { tool, color, weight, ends } of marks) {
        brush.push();
        if (tool === "fill" || tool === "wash") brush[tool](...color);
        else brush.set(tool, `rgba(${color.slice(0, 3)}, ${color[3] / 255})`, weight);
        brush.rect(...ends);
        brush.pop();
      }
      return picture.pixels;
    };
    fc.assert(
      fc.property(sheet, fc.array(mark, { maxLength: 4 }), (size, marks) =>
        isSame((brush) => draw(brush, size, marks)),
      ),
      { numRuns: 60 },
    );
  });

  it.each([1, 2, 3])("so is a print of a stored drawing of version %i", async (version) => {
    const text = readFileSync(new URL(`fixtures/drawing-${version}.json`, import.meta.url), "utf8");
    const print = async (brush) => {
      const blob = await brush.toPNG(brush.loadDrawing(text), { width: 361, workers: 0 });
      return Buffer.from(await blob.arrayBuffer());
    };
    expect((await print(scalar)).equals(await print(compiled))).toBe(true);
  });
});
