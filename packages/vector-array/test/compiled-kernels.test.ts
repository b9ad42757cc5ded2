// The binary is committed, so that building needs no compiler. These tests keep it honest.
import { readFileSync } from "node:fs";
import { compileKernels } from "@p5-atelier/tooling/kernels";
import { beforeAll, describe, expect, it } from "vitest";
import { KERNELS_BASE64 } from "../src/bulk/compiled-kernels";
import { KERNELS_BASE64 as RASTER_BASE64 } from "../src/draw/compiled-kernels";
import { scalarKernels } from "../src/bulk/scalar-kernels";

let fresh;
beforeAll(async () => {
  fresh = await compileKernels(new URL("../assembly", import.meta.url));
});

describe("the WebAssembly module, compiled afresh from assembly/", () => {
  it("exports a twin of every JavaScript kernel", () => {
    const module = new WebAssembly.Module(Buffer.from(fresh, "base64"));
    const names = WebAssembly.Module.exports(module).map(({ name }) => name);
    expect(names.sort()).toEqual(Object.keys(scalarKernels).sort());
  });

  it("is the one in src/", () => {
    expect(KERNELS_BASE64 === fresh, "Stale: run `pnpm kernels` in this package").toBe(true);
  });

  it.each(["index.js", "index.cjs", "vector-array.min.js"])("is the one in dist/%s", (file) => {
    const code = readFileSync(new URL(`../dist/${file}`, import.meta.url), "utf8");
    expect(code.includes(`"${fresh}"`), "Stale: run `pnpm kernels`, then build").toBe(true);
  });
});

it("has the drawing kernels that assembly/raster/ compiles to", async () => {
  const raster = await compileKernels(new URL("../assembly/raster", import.meta.url));
  expect(RASTER_BASE64 === raster, "Stale: run `pnpm kernels` in this package").toBe(true);
});
