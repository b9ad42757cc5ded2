import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const scripts = ["/packages/perf/test/helpers.js"];

describe.each([2, 1])("on p5 %d", (p5) => {
  it("profiles a global sketch, ranks its calls, and leaves with it", async () => {
    const sketch = `
      var perf, shouldLeak = false;
      p5.prototype.slow = function () { spin(5); this.fill(0); };
      function setup() { perf = createPerf({ functions: true }); createCanvas(40, 40, WEBGL); noStroke(); frameRate(30); }
      function draw() {
        slow();
        for (let i = 0; i < 3; i++) box(5);
        if (shouldLeak) perf.begin("leak");
      }`;
    const { page, problems } = await harness.open({ p5, bundles: ["perf"], scripts, sketch });
    const found = await page.evaluate(async () => {
      await runUntil(() => window.perf?.report().frames > 3);
      perf.reset();
      await runUntil(() => perf.report().frames > 20 && perf.report().gpuMs);
      const report = perf.report();
      noLoop();
      await sleep(100);
      perf.reset();
      shouldLeak = true;
      for (let i = 0; i < 3; i++) {
        await redraw();
        await sleep(50);
      }
      const paused = perf.report();
      await remove();
      return { report, paused, overlays: document.querySelectorAll("atelier-perf").length };
    });
    expect(found.report).toMatchObject({
      budgetMs: 1000 / 30,
      gl: { drawCalls: 3, triangles: 36 },
    });
    expect(found.report.drawMs.min).toBeGreaterThan(4.8);
    const calls = Object.fromEntries(found.report.functions.map((it) => [it.name, it]));
    expect(calls).toMatchObject({ slow: { callsPerFrame: 1 }, box: { callsPerFrame: 3 } });
    expect(calls.slow.frameMs).toBeGreaterThan(4.8);
    expect(calls.fill).toBeUndefined();
    expect(found).toMatchObject({ paused: { frames: 3, frameMs: null }, overlays: 0 });
    expect(problems).toEqual([expect.stringContaining('the scope "leak" was still open')]);
  });

  it("keeps two sketches apart, and starts from a tag as a bookmarklet adds it", async () => {
    const { page, problems } = await harness.open({
      p5,
      minified: true,
      bundles: ["perf"],
      scripts,
    });
    const found = await page.evaluate(async () => {
      const perfs = [];
      const sketches = [1, 2].map(
        (count) =>
          new p5((p) => {
            p.setup = () => (perfs[count - 1] = p.createPerf({ headless: true, functions: true }));
            p.draw = () => Array.from({ length: count }, () => p.circle(5, 5, 5));
          }),
      );
      await runUntil(() => [0, 1].every((i) => perfs[i]?.report().frames > 3));
      const ranked = perfs.map((perf) =>
        perf
          .report()
          .functions.filter(({ kind }) => kind === "p5")
          .map((it) => [it.name, it.callsPerFrame]),
      );
      perfs.forEach((perf) => perf.stop());
      const isRestored = sketches[0].circle === p5.prototype.circle;
      await sketches[1].remove();

      sketches[0].draw = () => spin(5);
      for (let click = 0; click < 2; click++) {
        const tag = Object.assign(document.createElement("script"), {
          src: "/packages/perf/dist/perf.min.js",
        });
        tag.dataset.auto = "";
        await new Promise((resolve) => (document.head.appendChild(tag).onload = resolve));
      }
      await runUntil(() => atelierPerf.auto.report().frames > 20);
      const { drawMs } = atelierPerf.auto.report();
      return {
        ranked,
        isRestored,
        drawMs,
        overlays: document.querySelectorAll("atelier-perf").length,
      };
    });
    expect(found).toMatchObject({
      ranked: [[["circle", 1]], [["circle", 2]]],
      isRestored: true,
      overlays: 1,
    });
    expect(found.drawMs.p95).toBeGreaterThan(4.8);
    expect(problems).toEqual([]);
  });
});

it("follows a sketch from a data-auto tag that comes before p5's", async () => {
  const body = '<script src="/packages/perf/dist/perf.min.js" data-auto data-functions></script>';
  const sketch = "function setup() { createCanvas(20, 20); } function draw() { rect(0, 0, 5, 5); }";
  const { page, problems } = await harness.open({ body, sketch, minified: true });
  await page.getByText("rect").waitFor();
  expect(problems).toEqual([]);
});

it.each(["before", "after"])("counts every draw when started %s the brush", async (order) => {
  const sketch = `
    var perf, drawn = 0, counts = [];
    for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...args) {
        if (this === window.drawingContext) drawn++;
        return original.apply(this, args);
      };
    }
    function setup() {
      createCanvas(64, 64, WEBGL);
      ${order === "before" ? "perf = createPerf({ headless: true });" : ""}
    }
    function draw() {
      if (perf) counts.push([perf.report().gl.drawCalls, drawn]);
      drawn = 0;
      background(255);
      brush.set("marker", "red", 2);
      brush.line(-30, 0, 30, 0);
      if (frameCount === 2) perf ??= createPerf({ headless: true });
      if (frameCount === 6) perf.stop(), perf = undefined;
      rect(-30, -30, 4, 4);
      if (frameCount === 8) noLoop(), window.middle = get(32, 32);
    }`;
  const { page, problems } = await harness.open({
    minified: true,
    bundles: ["brush", "perf"],
    sketch,
  });
  await page.waitForFunction("window.middle");
  const [counted, drawn] = await page.evaluate("counts.at(-1)");
  expect(drawn).toBeGreaterThan(1);
  expect(counted).toBe(drawn);
  expect(await page.evaluate("middle[0] - middle[1]")).toBeGreaterThan(20);
  expect(problems).toEqual([]);
});
