import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

describe.each([1, 2])("a sketch for p5.EasyCam on p5 %i", (p5) => {
  async function open(setup) {
    const sketch = `var cam; function setup() { createCanvas(120, 120, WEBGL); ${setup} }
      function draw() { background(255); noStroke(); fill(0); translate(100, 0, 0); box(30); }`;
    const opened = await harness.open({ p5, bundles: ["easycam"], sketch });
    await expect
      .poll(async () => opened.page.evaluate("window.frameCount > 1"), { timeout: 15_000 })
      .toBe(true);
    return opened;
  }

  it("may name the renderer by its class", async () => {
    const { page, problems } = await open(
      "cam = [createEasyCam(p5.RendererGL), createEasyCam(p5.RendererGL, { distance: 300 }), new Dw.EasyCam(p5.RendererGL, { distance: 200 })];",
    );
    expect([await page.evaluate("cam.map((each) => each.getDistance())"), problems]).toEqual([
      [500, 300, 200],
      [],
    ]);
  });

  it("may replace apply with one that reaches into the renderer", async () => {
    const { page, problems } = await open(`
      Dw.EasyCam.prototype.apply = function (target) {
        (target || this.renderer)._curCamera.camera(...this.getPosition(), ...this.getCenter(), ...this.getUpVector());
      };
      cam = createEasyCam({ center: [100, 0, 0] });`);
    expect(await page.evaluate("[[...get(60, 60)], _renderer.GL === drawingContext]")).toEqual([
      [0, 0, 0, 255],
      true,
    ]);
    expect(problems).toEqual([]);
  });

  it("may give numbers as text, and is warned of those that are no use", async () => {
    const { page, problems } = await open(`
      cam = createEasyCam({ distance: "300", rotation: [0, 0, 0, 0] });
      cam.setCenter(["1", "2", 3], "0"); cam.zoom("50"); cam.rotateY(undefined); cam.setDistance(NaN).then(() => {});`);
    expect(await page.evaluate("cam.getState()")).toEqual({
      distance: 350,
      center: [1, 2, 3],
      rotation: [1, 0, 0, 0],
    });
    expect(problems.map((problem) => problem.split(":")[0])).toEqual([
      "EasyCam",
      "easycam.rotateY",
      "easycam.setDistance",
    ]);
  });

  it("may drop single gestures, and take them back", async () => {
    const { page, problems } = await open(
      "cam = createEasyCam(); cam.setDamping(0); cam.setDefaultInterpolationTime(0);",
    );
    const responses = async (code) => {
      await page.evaluate(`{ ${code}; undefined; }`);
      const gestures = {
        drag: async () => {
          await page.mouse.move(50, 60);
          await page.mouse.down();
          await page.mouse.move(80, 60);
          await page.mouse.up();
        },
        wheel: () => page.mouse.wheel(0, 100),
        dblclick: () => page.mouse.dblclick(80, 60),
      };
      const heard = [];
      for (const [name, perform] of Object.entries(gestures)) {
        await page.evaluate("cam.setState({ distance: 400, rotation: [1, 0, 0, 0] }, 0)");
        await perform();
        const last = await page.evaluate("frameCount");
        await page.waitForFunction(`frameCount > ${last + 3}`);
        if (await page.evaluate("cam.getDistance() !== 400 || cam.getRotation()[0] !== 1"))
          heard.push(name);
      }
      return heard;
    };
    expect(await responses("cam.detachListener(cam.mouse.dblclick)")).toEqual(["drag", "wheel"]);
    expect(await responses("cam.detachListener(cam.mouse.mousedown)")).toEqual(["wheel"]);
    expect(
      await responses(`cam.removeMouseListeners();
        for (const type of ["mousedown", "dblclick"]) cam.attachListener(cam.renderer.elt, type, cam.mouse[type], { passive: false })`),
    ).toEqual(["drag", "dblclick"]);
    expect(await responses("cam.attachMouseListeners()")).toEqual(["drag", "wheel", "dblclick"]);
    expect(problems).toEqual([]);
  });
});
