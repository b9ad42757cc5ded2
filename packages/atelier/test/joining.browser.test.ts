import { readFileSync } from "node:fs";
import { join } from "node:path";
import { p5Url } from "@p5-atelier/tooling/pages";
import { useHarness } from "@p5-atelier/tooling/testing";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import { describe, expect, it } from "vitest";
import { run, SEPARATE_BUNDLES } from "./joining";

const harness = useHarness();

/** Every plain global that a bundle has released on p5 2. */
function globalsOf(bundle) {
  const report = readFileSync(join(workspaceRoot, "api/bundles.txt"), "utf8");
  const lines = report.matchAll(new RegExp(`^${bundle}/\\S+ on p5 2: (\\w+)$`, "gm"));
  return [...new Set([...lines].map(([, name]) => name))];
}

describe.each([2, "2.0", 1, "1.4"])("on p5 %s", (p5) => {
  it.each(["atelier", "zine"])(
    "a sketch's own functions win over every name of %s",
    async (bundle) => {
      const names = globalsOf(bundle).filter((name) => name !== "zine");
      const sketch = `
      ${names.map((name) => `function ${name}() { return "mine"; }`).join("\n")}
      function setup() {}
      function draw() {
        noLoop();
        window.result = ${JSON.stringify(names)}.filter((name) => window[name]() !== "mine");
      }`;
      const { result, problems } = await run(harness, sketch, { p5, bundles: [bundle] });
      expect(names.length).toBeGreaterThan(20);
      expect([result, problems]).toEqual([[], []]);
    },
  );

  it("variables win too, and the method stays on the sketch and its graphics", async () => {
    const sketch = `
      var createPalette = "mine";
      let createPicker = "mine";
      window.parsePalette = "mine";
      function setup() {
        const loadPalette = "mine";
        createPerf = "mine";
        const sizes = [p5.instance, createGraphics(1, 1)].map((it) => it.createPalette("000000").size());
        setTimeout(() => {
          remove();
          const kept = [createPalette, createPicker, parsePalette, loadPalette, createPerf];
          setTimeout(() => (window.result = [...kept, ...sizes, typeof storePalette]));
        }, 100);
      }`;
    const { result, problems } = await run(harness, sketch, { p5 });
    expect([result, problems]).toEqual([[...Array(5).fill("mine"), 1, 1, "undefined"], []]);
  });

  it.each([
    ["separate scripts", SEPARATE_BUNDLES],
    ["one script", ["atelier"]],
  ])("%s before p5's tag reach sketches and graphics", async (_title, bundles) => {
    const sketch = `
      const methods = ["createPalette", "createEasyCam", "createPerf", "createPingPong"];
      new p5((p) => (p.setup = () => {
        p.createCanvas(100, 100);
        p.background(255);
        bar("blue", 50);
        const owners = [p, p.createGraphics(1, 1)];
        const missing = methods.filter((name) => owners.some((owner) => !owner[name]));
        window.result = [nameOf(p.get(50, 50)), missing, typeof p5.FFT, "setup" in window];
      }));`;
    const options = { p5: false, bundles, scripts: [p5Url(p5)] };
    const { result, problems } = await run(harness, sketch, options);
    expect([result, problems]).toEqual([["blue", [], "function", false], []]);
  });

  it("zine's script before p5's makes its pages", async () => {
    const sketch = `window.zine = { resolution: 20 }; function draw() { window.result = all.length; }`;
    const options = { p5: false, bundles: ["zine"], scripts: [p5Url(p5)] };
    const { result, problems } = await run(harness, sketch, options);
    expect([result, problems]).toEqual([5, []]);
  });

  it.each([
    ["a bad colour", "background(p5.registerAddon ? {} : sky);"],
    ["a size that is text", 'createCanvas("wide", 100);'],
    ["a file that is missing", 'loadImage("missing.png");'],
  ])("p5 reports %s as it does without the bundle", async (_title, mistake) => {
    const reports = [];
    for (const bundles of [[], ["atelier"]]) {
      const sketch = `let sky;\nfunction setup() {\n  setTimeout(() => (window.result = 0), 300);\n  ${mistake}\n}`;
      const { page, problems } = await run(harness, sketch, { p5, bundles });
      await page.waitForFunction("window.result === 0");
      reports.push(problems.map((problem) => problem.replace(/page-\d+/g, "sketch")));
    }
    expect(reports[0]).not.toEqual([]);
    expect(reports[1]).toEqual(reports[0]);
  });
});

describe.each([2, 1])("several bundles on one context, on p5 %i", (p5) => {
  it("keep working after the first of them is disposed of", async () => {
    const sketch = `
      let hologram, perf;
      function setup() {
        createCanvas(40, 40, WEBGL);
        hologram = holoplay.hologram({ device: "portrait", views: 4, resolution: 0.05 });
        perf = createPerf({ headless: true, gpu: false });
      }
      function draw() {
        background(255);
        brush.wash("blue", 255);
        brush.rect(-20, -20, 40, 40);
        noStroke();
        fill("red");
        rect(-10, -10, 20, 20);
        if (frameCount === 3) setTimeout(() => hologram.dispose());
        if (frameCount < 8) return;
        noLoop();
        const seen = [nameOf(get(20, 20)), nameOf(get(3, 3)), perf.report().gl.drawCalls > 0];
        const context = drawingContext;
        setTimeout(async () => {
          await remove();
          window.result = [...seen, Object.getOwnPropertyNames(context).filter((name) => context[name]?.name === "p5AtelierWrapper")];
        });
      }`;
    const { result, problems } = await run(harness, sketch, { p5, bundles: SEPARATE_BUNDLES });
    expect([result, problems]).toEqual([["red", "blue", true, []], []]);
  });
});
