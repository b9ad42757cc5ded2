// An imported p5 leaves no `window.p5`. These sketches are bundled as Vite would bundle them.
import { join } from "node:path";
import { useHarness } from "@p5-atelier/tooling/testing";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import { bundleSketch } from "@p5-atelier/tooling/bundling";
import { describe, expect, it } from "vitest";
import { run } from "./joining";

const harness = useHarness();

const SKETCH = `
  window.setup = () => {
    createCanvas(100, 100, WEBGL);
    const pictures = [1, 1, 2].map((seed) => {
      background(255);
      randomSeed(seed);
      brush.set("charcoal", createPalette("0000ff").get(0), 9);
      brush.line(-40, 0, 40, 0);
      return drawingContext.canvas.toDataURL();
    });
    const seeded = [pictures[0] === pictures[1], pictures[0] === pictures[2]];
    window.result = [...seeded, createEasyCam().P5.width, typeof createPicker, typeof window.p5];
  };
  new p5();`;
const GLOBALS = ["brush/global", "easycam/global", "framebuffer/global", "palette"];

describe.each(["p5", "p5-v1", "p5-v1.4"])("global mode with an imported %s", (p5) => {
  const runBundled = async (source) => {
    const folder = join(workspaceRoot, "packages/atelier");
    const sketch = await bundleSketch(`import p5 from "p5";\n${source}`, folder, p5);
    const { result, problems } = await run(harness, sketch, { p5: false, bundles: [] });
    // p5 1.x says this of any `new p5()` that comes before the page has loaded.
    return { result, problems: problems.filter((it) => !it.includes("imported multiple times")) };
  };
  const imports = GLOBALS.map((entry) => `import "@p5-atelier/${entry}";`).join("\n");

  it("needs nothing but the imports, and follows randomSeed from the start", async () => {
    const { result, problems } = await runBundled(imports + SKETCH);
    expect([result, problems]).toEqual([[true, false, 100, "function", "undefined"], []]);
  });

  it("works through the register functions", async () => {
    const { result, problems } = await runBundled(`
      import { brush, easycam, framebuffer, palette } from "p5-atelier";
      brush.registerBrush(p5);
      easycam.registerEasyCam(p5);
      framebuffer.registerFramebuffer(p5);
      palette.registerPalette(p5);
      ${SKETCH}`);
    expect([result, problems]).toEqual([[true, false, 100, "function", "undefined"], []]);
  });
});
