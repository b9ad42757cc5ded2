import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

const recorder = `
  const core = atelierCore, heard = [];
  const hooks = Object.fromEntries(["beforeSetup", "afterSetup", "beforeDraw", "afterDraw", "remove"]
    .map((name) => [name, (sketch) => heard.push(sketch instanceof p5 ? name : "not a sketch")]));
  const addon = {
    hooks,
    methods: { doubleWidth() { return this.width * 2; } },
    observers: { randomSeed: (target, [seed]) => heard.push("seed " + seed) },
  };`;
const wholeLife = ["beforeSetup", "seed 4", 60, "afterSetup", "beforeDraw", "afterDraw", "remove"];

describe.each([1, 2])("on p5 %i", (p5) => {
  async function run(sketch) {
    const { page, problems } = await harness.open({
      p5,
      bundles: ["core"],
      sketch: recorder + sketch,
    });
    await page.waitForFunction("window.finished");
    expect(problems).toEqual([]);
    return page.evaluate("heard");
  }

  it("registerAddon gives a global-mode sketch methods, observers and hooks, once", async () => {
    const heard = await run(`
      core.registerAddon(p5, addon);
      core.registerAddon(p5, addon);
      function setup() { createCanvas(30, 30); randomSeed(4); heard.push(doubleWidth()); noLoop(); }
      function draw() { setTimeout(async () => { await remove(); window.finished = true; }); }`);
    expect(heard).toEqual(wholeLife);
  });

  it("attachAddon works from inside a sketch function", async () => {
    const heard = await run(`new p5((p) => {
      core.attachAddon(p, addon);
      p.setup = () => { p.createCanvas(30, 30); p.randomSeed(4); heard.push(p.doubleWidth()); p.noLoop(); };
      p.draw = () => setTimeout(async () => { await p.remove(); window.finished = true; });
    });`);
    expect(heard).toEqual(wholeLife);
  });

  it("attachAddon reaches a global-mode sketch that already runs", async () => {
    const heard = await run(`function setup() {
      core.attachAddon(core.globalSketch(), { ...addon, hooks: {} });
      window.randomSeed(4); heard.push(window.doubleWidth()); window.finished = true;
    }`);
    expect(heard).toEqual(["seed 4", 200]);
  });

  it("addHooks follows one sketch until it is stopped", async () => {
    const heard = await run(`
      new p5((p) => { p.draw = () => {}; });
      new p5((p) => {
        const stop = core.addHooks(p, { afterDraw: (sketch) => heard.push(sketch === p && p.frameCount) });
        p.draw = () => { if (p.frameCount === 3) stop(); if (p.frameCount === 5) window.finished = true; };
      });`);
    expect(heard).toEqual([1, 2]);
  });

  it.each(["P2D", "WEBGL"])(
    "reads the transform, density, angles and colours in %s",
    async (mode) => {
      const heard = await run(`function setup() {
      createCanvas(40, 40, ${mode}); pixelDensity(2); angleMode(DEGREES); colorMode(HSB);
      translate(5, 7); rotate(90); scale(3);
      const sketch = core.globalSketch(), layer = createGraphics(9, 9);
      heard.push(core.planeTransformOf(sketch).map((value) => Math.round(value * 1000) / 1000 + 0));
      heard.push(core.densityOf(sketch), core.angleModeOf(sketch), core.sketchOf(layer) === sketch);
      heard.push(core.colorToRgba(color(120, 100, 100, 0.5)), core.colorToRgba("red") ?? "no colour");
      window.finished = true;
    }`);
      expect(heard).toEqual([[0, 3, -3, 0, 5, 7], 2, "degrees", true, [0, 1, 0, 0.5], "no colour"]);
    },
  );

  it("finds the active framebuffer and its owner", async () => {
    const heard = await run(`function setup() {
      createCanvas(40, 40, WEBGL);
      const sketch = core.globalSketch(), buffer = createFramebuffer();
      buffer.draw(() => heard.push(core.activeFramebufferOf(sketch) === buffer));
      heard.push(core.activeFramebufferOf(sketch) === undefined, core.framebufferOwner(buffer) === sketch);
      window.finished = true;
    }`);
    expect(heard).toEqual([true, true, true]);
  });

  it("withoutChecks silences p5's parameter warnings and restores the setting", async () => {
    const heard = await run(`function setup() {
      core.withoutChecks(core.globalSketch(), () => circle(1, 2, 3, 4, 5));
      heard.push(Boolean(p5.disableFriendlyErrors));
      window.finished = true;
    }`);
    expect(heard).toEqual([false]);
  });
});

it("holdPreload delays setup on p5 1.11", async () => {
  const sketch = `let loaded = false;
    function preload() {
      const work = new Promise((resolve) => setTimeout(resolve, 200)).then(() => (loaded = true));
      atelierCore.holdPreload(atelierCore.globalSketch(), work);
    }
    function setup() { window.result = { loaded }; }`;
  const { page } = await harness.open({ p5: 1, bundles: ["core"], sketch });
  expect(await (await page.waitForFunction("window.result")).jsonValue()).toEqual({ loaded: true });
});
