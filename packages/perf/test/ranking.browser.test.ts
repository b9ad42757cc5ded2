import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const scripts = ["/packages/perf/test/helpers.js"];
const byName = (rows) => Object.fromEntries(rows.map((row) => [row.name, row]));
const sumOf = (rows) => rows.reduce((sum, { frameMs }) => sum + frameMs, 0);

describe.each([2, 1])("on p5 %d", (p5) => {
  it("the ranking has the sketch's own code, vectors and graphics, and adds up to the frame", async () => {
    // Time passes only where the sketch says so.
    const sketch = `
      const clock = atelierPerf.createManualClock();
      class Body { fall() { clock.work(0.5); } }
      class Boid extends Body { align() { this.fall(); clock.work(2); createVector(1, 2).mag(); } static count() {} }
      function Star() { this.shine = function () { clock.work(0.25); }; }
      function branch(depth) { clock.work(0.125); if (depth > 0) branch(depth - 1); }
      let perf, layer, boids = [], stars = [];
      function setup() {
        perf = createPerf({ functions: true, headless: true, clock });
        layer = createGraphics(9, 9);
        for (let index = 0; index < 4; index++) { boids.push(new Boid()); stars.push(new Star()); }
      }
      function draw() {
        boids.forEach((boid) => boid.align()); stars.forEach((star) => star.shine());
        Boid.count(); branch(3); layer.text("x", 0, 0); clock.work(3);
        for (let index = 0; index < 5000; index++) floor(index);
        if (frameCount === 9) window.report = perf.report();
      }`;
    const { page, problems } = await harness.open({ p5, bundles: ["perf"], sketch });
    const { functions, drawMs } = await (await page.waitForFunction("window.report")).jsonValue();
    const row = (callsPerFrame, ms) => ({ callsPerFrame, frameMs: expect.closeTo(ms, 6) });
    expect(byName(functions)).toMatchObject({
      "Boid.align": row(4, 8),
      "the rest of draw": row(1, 3),
      "Body.fall": row(4, 2),
      "Star.shine": row(4, 1),
      branch: { frameMs: expect.closeTo(0.5, 6) },
      "Boid.count": row(1, 0),
      floor: row(5000, 0),
      "p5.Vector.mag": row(4, 0),
      "p5.Graphics.text": row(1, 0),
    });
    expect([functions[0].name, sumOf(functions), problems]).toEqual([
      "Boid.align",
      expect.closeTo(drawMs.mean, 6),
      [],
    ]);
  });

  it("among very many calls, it finds work that is rare, and ignores what p5 calls itself", async () => {
    // Reading this clock takes time, so most frames have to go without the busy wrappers.
    const sketch = `
      const clock = atelierPerf.createManualClock(), read = clock.now.bind(clock);
      clock.now = () => (clock.work(0.0001), read());
      let perf, watched = 0;
      function tick() {}
      function steady() { clock.work(1); }
      function rare() { clock.work(40); }
      function setup() { perf = createPerf({ functions: true, headless: true, clock }); }
      function draw() {
        const isWatched = tick.name !== "tick";
        watched += isWatched;
        for (let index = 0; index < 30000; index++) tick();
        for (let index = 0; index < 200; index++) p5.Vector.random2D();
        steady();
        if (frameCount % 10 === 5 && !isWatched) rare();
        if (frameCount === 61) window.report = { ...perf.report(), watched };
      }`;
    const { page } = await harness.open({ p5, minified: true, bundles: ["perf"], sketch });
    const { functions, watched } = await (await page.waitForFunction("window.report")).jsonValue();
    const rows = byName(functions);
    expect(watched).toBeLessThan(15);
    expect([functions[0].name, rows.tick.callsPerFrame]).toEqual(["rare", 30000]);
    expect(rows.rare.frameMs / rows.steady.frameMs).toBeCloseTo(4, -0.3);
    expect(rows).not.toHaveProperty(["p5.Vector.fromAngle"]);
  });

  it("a still sketch is paused, and has its setup and events timed", async () => {
    const body = '<script src="/packages/perf/dist/perf.min.js" data-auto data-functions></script>';
    const sketch = `function ink() { spin(30); }
      function setup() { createCanvas(50, 50); ink(); circle(9, 9, 9); }
      function mousePressed() { spin(5); }`;
    const { page, problems } = await harness.open({ p5, body, scripts, sketch });
    await page.getByText("paused").waitFor();
    await page.mouse.click(20, 20);
    const report = await page.evaluate("atelierPerf.auto.report()");
    expect(report).toMatchObject({
      frames: 0,
      droppedFrames: 0,
      frameMs: null,
      handlers: [{ name: "mousePressed", calls: 1 }],
    });
    expect(Math.min(report.setupMs, byName(report.functions).spin.frameMs)).toBeGreaterThan(28);
    expect([report.handlers[0].meanMs > 4.8, problems]).toEqual([true, []]);
  });

  it("a tag follows every instance, and its overlay shows each in turn", async () => {
    const body = '<script src="/packages/perf/dist/perf.min.js" data-auto data-functions></script>';
    const sketch = `var sketches = ["circle", "square"].map((shape) => new p5((p) => (p.draw = () => p[shape](5, 5, 5))));`;
    const { page, problems } = await harness.open({ p5, body, sketch, minified: true });
    await page.getByText("circle").waitFor();
    await page.getByText("1/2").click();
    await page.getByText("square").waitFor();
    await page.evaluate("sketches[1].remove()");
    await page.getByText("circle").waitFor();
    expect([await page.locator("atelier-perf").count(), problems]).toEqual([1, []]);
  });

  it("p5's pacing on a 75 Hz display drops no frame, and a slow draw does", async () => {
    const body = `<script>let fakeNow = 0, lastId = 0; const waiting = new Map();
      performance.now = () => fakeNow;
      requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
      cancelAnimationFrame = (id) => waiting.delete(id);</script>`;
    const sketch = `var perf, workMs = 0; function setup() { perf = createPerf({ headless: true }); } function draw() { fakeNow += workMs; }
      async function droppedIn(refreshes) {
        for (let count = 0; count < refreshes; count++) {
          fakeNow = (Math.floor((fakeNow * 75) / 1000 + 1e-6) + 1) * (1000 / 75);
          for (const [id, callback] of [...waiting]) if (waiting.delete(id)) await callback(fakeNow);
        }
        return [perf.report().frames > 30, perf.report().droppedFrames];
      }`;
    const { page } = await harness.open({ p5, body, sketch, minified: true, bundles: ["perf"] });
    await page.waitForFunction("window.perf", null, { polling: 50 });
    expect(await page.evaluate("droppedIn(150)")).toEqual([true, 0]);
    expect((await page.evaluate("workMs = 35; droppedIn(30)"))[1]).toBeGreaterThan(15);
  });
});

it("Stats works without new, with an assigned domElement, and as an image", async () => {
  const { page, problems } = await harness.open({ p5: false, bundles: ["perf/stats.min.js"] });
  const result = await page.evaluate(`"use strict";
    const stats = Stats(); stats.domElement = stats.dom;
    stats.addPanel(Stats.Panel("x", "#fff", "#000"));
    const context = document.createElement("canvas").getContext("2d");
    context.drawImage(stats.dom.children[0], 0, 0);
    [stats instanceof Stats, new (class extends Stats {})().REVISION, [...context.getImageData(1, 1, 1, 1).data]]`);
  expect([result, problems]).toEqual([[true, 17, [0, 0, 34, 255]], []]);
});
