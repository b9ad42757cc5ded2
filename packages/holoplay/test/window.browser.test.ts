// What a canvas holds is not always what the browser shows, so this looks at the window itself.
import { openHarness } from "@p5-atelier/tooling";
import { PNG } from "pngjs";
import { expect, it, onTestFinished, vi } from "vitest";
import { PORTRAIT } from "./mocks";

it("shows each new frame in the display's window, down to the last", async () => {
  // The page is composed on the GPU here, as it is for users.
  const harness = await openHarness();
  onTestFinished(() => harness.close());
  const scripts = ["/packages/holoplay/test/page.js"];
  const { page, problems } = await harness.open({ minified: true, bundles: ["holoplay"], scripts });
  const device = { ...PORTRAIT, screenW: 300, screenH: 200 };
  for (const kind of ["sketchP2d", "sketchWebgl"]) {
    for (const engine of ["gpu", "cpu"]) {
      const start = async ([kind, options]) => {
        window.level = 10;
        window.meta = await run(kind, { draw: (p) => p.background(level, 90, 200) }, options);
        await meta.hologram.openWindow();
      };
      const [popup] = await Promise.all([
        page.waitForEvent("popup"),
        page.evaluate(start, [kind, { device, engine }]),
      ]);
      const expectLevel = async (level) => {
        const { data, width, height } = PNG.sync.read(await popup.screenshot());
        const corner = data.subarray((height - 1) * width * 4).subarray(0, 3);
        expect([...corner], `${kind} on the ${engine}`).toEqual([level, 90, 200]);
      };
      await vi.waitFor(() => expectLevel(10), { timeout: 30_000 });
      await page.evaluate(async () => {
        meta.p.noLoop();
        for (level = 50; level <= 250; level += 50) await meta.p.redraw();
        level = 250;
      });
      await vi.waitFor(() => expectLevel(250), { timeout: 30_000 });
      await page.evaluate("meta.p.remove()");
    }
  }
  expect(problems).toEqual([]);
});
