import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

describe.each([1, 2])("on p5 %i", (p5) => {
  it("draws on canvases, graphics and framebuffers, and lives and dies with its sketch", async () => {
    const { page, problems } = await harness.open({
      p5,
      bundles: ["easycam"],
      scripts: ["/packages/easycam/test/drawing.js"],
      sketch: `
        window.start = (setUp, drawFrame = () => {}) => new Promise((resolve, reject) => new p5((p) => {
          p.setup = () => { p.createCanvas(200, 100, p.WEBGL); p.noLoop(); return setUp(p); };
          p.draw = () => { try { drawFrame(p); resolve(p); } catch (error) { reject(error); } };
        }));
        window.frames = async (count) => { while (count--) await new Promise(requestAnimationFrame); };`,
    });
    const inPage = (body) => page.evaluate(`(async () => { ${body} })()`);

    const { spots, huds } = await inPage(`
      let result;
      const p = await start(() => {}, (p) => (result = checkDrawing(p)));
      await p.remove();
      return result;`);
    expect(Object.keys(spots).filter((name) => !spots[name])).toEqual([]);
    const hud = "red red blue green green blue blue";
    expect(huds).toEqual({ canvas: hud, sized: hud, graphics: hud, framebuffer: hud });

    const forms = await inPage(`
      window.p = await start(() => {});
      const renderer = p._renderer, far = { distance: 900 };
      const cams = [[], [far], [renderer], [renderer, far], [undefined, far], [p, far]]
        .map((args) => p.createEasyCam(...args))
        .concat(new Dw.EasyCam(renderer), new Dw.EasyCam(renderer, far));
      const fields = cams.every((cam) => cam.renderer === renderer && cam.graphics === renderer
        && cam.getCanvas() === renderer && cam.P5 === p && cam.cam === cam);
      const seen = [];
      cams[1].apply({ camera: (...args) => seen.push(...args) });
      cams.forEach((cam) => cam.dispose());
      return { fields, seen, distances: cams.map((cam) => cam.getDistance()) };`);
    expect(forms).toEqual({
      fields: true,
      seen: [0, 0, 900, 0, 0, 0, 0, 1, 0],
      distances: [500, 900, 500, 900, 900, 900, 500, 900],
    });

    // A sketch that does not loop is redrawn only if it asks, and only while the camera moves.
    const redraws = await inPage(`
      window.cam = p.createEasyCam();
      const unasked = [await cam.setDistance(300, 50), p.frameCount];
      cam.setAutoRedraw(true);
      const rest = new Promise((resolve) => cam.on("rest", resolve));
      cam.setDistance(600, 200);
      await rest;
      await frames(2);
      const atRest = p.frameCount;
      await frames(6);
      return { unasked, drew: atRest > 1, since: p.frameCount - atRest, eye: cam.camEYE };`);
    expect(redraws).toEqual({ unasked: [true, 1], drew: true, since: 0, eye: [0, 0, 600] });

    // It follows a canvas that is replaced and resized, and leaves a second sketch alone.
    await inPage(`
      p.setAttributes("alpha", false);
      p.resizeCanvas(300, 100);
      window.other = await start((p) => { p.cam = p.createEasyCam(); p.cam.setAutoRedraw(); });`);
    const { x, y } = await page.evaluate("p.canvas.getBoundingClientRect().toJSON()");
    await page.mouse.move(x + 250, y + 50);
    await page.mouse.wheel(0, 100);
    await page.waitForFunction("cam.camEYE[2] > 650");
    expect(await inPage("return [other.frameCount, other.cam.getDistance()]")).toEqual([1, 500]);

    const session = await page.context().newCDPSession(page);
    const countListeners = async () => {
      const counts = ["window", "document", "other.canvas"].map(async (expression) => {
        const { objectId } = (await session.send("Runtime.evaluate", { expression })).result;
        return (await session.send("DOMDebugger.getEventListeners", { objectId })).listeners.length;
      });
      return (await Promise.all(counts)).reduce((sum, count) => sum + count);
    };
    const before = await countListeners();
    await inPage(
      `window.extra = other.createEasyCam(); extra.setKeyboard(); extra.attachMouseListeners()`,
    );
    expect(await countListeners()).toBeGreaterThan(before);
    const disposed = await inPage(`
      const arrivals = [extra.setDistance(5, 1e6), cam.setDistance(5, 1e6)];
      extra.dispose();
      extra.dispose();
      return [await arrivals[0], other.canvas.hasAttribute("tabindex")];`);
    expect([disposed, await countListeners()]).toEqual([[false, false], before]);
    const removal = `const arrival = cam.setDistance(5, 1e6); await p.remove(); return arrival;`;
    expect(await inPage(removal)).toBe(false);

    // p5 2 does not draw until an asynchronous setup is over.
    const awaited = await inPage(`
      let arrival;
      await start((p) => (arrival = p.createEasyCam().setDistance(100, 50)));
      return arrival;`);
    expect(awaited).toBe(true);
    expect(problems).toEqual([]);

    await inPage("other.createEasyCam(other.createGraphics(9, 9)).update()");
    expect(problems).toEqual([
      expect.stringContaining("of type P2D, but this needs a canvas of type WEBGL"),
    ]);
  });
});
