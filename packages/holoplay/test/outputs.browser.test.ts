import { useHarness } from "@p5-atelier/tooling/testing";
import { PNG } from "pngjs";
import { expect, it, vi } from "vitest";
import { parseCalibration, subpixelPhase } from "../src";
import { display, mockBridge, mockService, PORTRAIT } from "./mocks";

const harness = useHarness();
const light = {
  minified: true,
  bundles: ["holoplay"],
  scripts: ["/packages/holoplay/test/page.js"],
};
const until = (check) => vi.waitFor(check, { timeout: 60_000 });

it.each(["gpu", "cpu"])("maps numbered views to the right subpixels on the %s", async (engine) => {
  const { page, problems } = await harness.open(light);
  // The GPU paints this in pieces of the canvas's size, and resizes the canvas for a Portrait.
  const small = { ...PORTRAIT, screenW: 96, screenH: 128 };
  const cases = [
    { device: PORTRAIT },
    { device: { ...small, invView: 0, flipImageX: 1, flipImageY: 1, flipSubp: 1 } },
    { device: small, blendViews: true },
  ];
  for (const options of cases) {
    const url = await page.evaluate(
      async (options) => {
        const draw = (p, { view }) => p.background(view * 5, 255 - view * 5, view * 5 + 10);
        const quilt = { width: 99, height: 100, aspect: 0.75 };
        const { p, hologram } = await run("sketchWebgl", { draw }, { ...options, quilt });
        p.noLoop();
        const popup = await hologram.openWindow();
        await until(() => hologram.stats.shown > 0 && isPainted(popup));
        const url = popup.document.querySelector("canvas").toDataURL();
        await p.remove();
        return popup.closed && url;
      },
      { ...options, engine },
    );
    const { data, width, height } = PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
    const calibration = parseCalibration(options.device);
    expect([width, height]).toEqual([calibration.screenW, calibration.screenH]);
    let wrong = 0;
    for (let pixel = 0; pixel < width * height; pixel += width > 100 ? 7 : 1) {
      const [red, green, blue] = data.subarray(pixel * 4);
      [red / 5, (255 - green) / 5, (blue - 10) / 5].forEach((view, channel) => {
        const y = height - 1 - Math.floor(pixel / width);
        const exact = 48 * subpixelPhase(calibration, pixel % width, y, channel);
        // On the very edge between two views, 32-bit floats may fall either way.
        if (Math.abs(exact - Math.round(exact)) < 0.005) return;
        const expected = options.blendViews ? Math.min(47, exact) : Math.floor(exact);
        if (Math.abs(view - expected) > 0.15) wrong++;
      });
    }
    expect(wrong).toBe(0);
  }
  expect(problems).toEqual([]);
});

it("runs without a display, picks one up, streams to it, and survives losing it", async () => {
  const service = await mockService();
  const { page, problems } = await harness.open(light);
  const first = await page.evaluate(async (serviceUrl) => {
    window.mockUrl = serviceUrl;
    window.heard = [];
    const draw = (p, add) =>
      add(() => (p.background(0, 0, 200), p.noStroke(), p.rect(0, 0, p.width, 9)));
    const onDevice = ({ virtual }) => heard.push(virtual);
    const options = { device: undefined, quilt: undefined, resolution: 0.25, serviceUrl, onDevice };
    window.meta = await run(
      "sketchP2d",
      { draw },
      { ...options, searchIntervalMs: 50, onError() {} },
    );
    await until(() => meta.device.reason !== "Searching");
    meta.p.noLoop();
    const refusal = await meta.hologram.openWindow().catch(({ message }) => message);
    return { device: meta.device, size: [meta.p.width, meta.p.height], refusal };
  }, service.url);
  expect(first.device).toMatchObject({
    virtual: true,
    hardwareVersion: "portrait",
    reason: "Device not found",
  });
  expect(first.size).toEqual([420, 560]);
  expect(first.refusal).toContain("a preset has no calibration");

  service.devices = [
    display({ defaultQuilt: { quiltX: 480, quiltY: 320, tileX: 4, tileY: 2, quiltAspect: 0.75 } }),
  ];
  const lastQuilt = () => PNG.sync.read(Buffer.from(service.named("show").at(-1).bin));
  await until(() => expect([...lastQuilt().data.subarray(-4)]).toEqual([0, 0, 200, 255]));
  expect([lastQuilt().width, lastQuilt().height, lastQuilt().data[0]]).toEqual([120, 80, 255]);
  expect(service.named("show").at(-1).fields.quilt.settings).toEqual({
    vx: 4,
    vy: 2,
    vtotal: 8,
    aspect: 0.75,
  });
  expect(await page.evaluate("[meta.device.hwid, meta.p.width]")).toEqual(["LKG-P00001", 120]);

  const before = service.named("show").length;
  for (const socket of service.sockets) socket.terminate();
  await until(() => expect(service.named("show").length).toBeGreaterThan(before));
  await page.waitForFunction("heard.length === 3");
  expect(await page.evaluate("heard")).toEqual([false, true, false]);

  await page.evaluate("meta.hologram.openWindow().then(() => {})");
  await until(() => expect(service.named("hide")).toHaveLength(1));
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.evaluate("meta.hologram.saveQuilt('cat')"),
  ]);
  expect(saved.suggestedFilename()).toBe("cat_qs4x2a0.75.png");
  await page.evaluate("meta.p.remove()");
  await until(() => expect([service.sockets.size, page.workers().length]).toEqual([0, 0]));
  expect(problems).toEqual([]);
});

it("streams bitmaps from global mode, casts, and refuses bad calls", async () => {
  const [service, bridge] = [await mockService([display()]), await mockBridge()];
  const sketch = `window.mockUrl = "${service.url}";
    function setup() {
      createCanvas(120, 160, WEBGL);
      holoplay.hologram({ ...SMALL, stream: true, encoding: "bmp", serviceUrl: mockUrl });
    }
    function draw() { drawSquares(window); }`;
  const { page, problems } = await harness.open({ ...light, p5: 1, sketch });
  await until(() => expect(service.named("show")).not.toHaveLength(0));
  await page.waitForFunction("frameCount > 2");
  const [color, ...refusals] = await page.evaluate(
    async ([bytes, bridgeUrl]) => {
      await holoplay.cast("/quilts/cat_qs8x6a0.75.png", { bridgeUrl });
      const quilt = pixelsOf(await createImageBitmap(new Blob([Uint8Array.from(bytes)])));
      const refusal = (options) =>
        holoplay.sketchP2d({ options: { ...SMALL, ...options } }).catch(({ message }) => message);
      const bad = [
        { views: 0 },
        { preview: "wigle" },
        { serviceUrl: "nowhere" },
        { resolution: 100 },
      ];
      return [colorAt(quilt, 32, 204), ...(await Promise.all(bad.map(refusal)))];
    },
    [[...service.named("show").at(-1).bin], bridge.url],
  );
  expect(color).toEqual([255, 0, 0]);
  expect(bridge.calls.at(-1).name).toBe("play_playlist");
  const expected = ["views must be", 'Did you mean "wiggle"', "ws://", "over this GPU's limit"];
  expect(refusals).toEqual(expected.map((words) => expect.stringContaining(words)));
  expect(problems).toEqual([]);
});
