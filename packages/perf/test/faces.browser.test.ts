import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness();
const open = (names, options = {}) =>
  harness.open({
    p5: false,
    bundles: names.map((name) => (name === "perf" ? name : `perf/${name}.min.js`)),
    scripts: ["/packages/perf/test/helpers.js"],
    ...options,
  });

it("runs stats.js in both forms, with a GPU panel beside the profiler", async () => {
  const { page, problems } = await open(["stats", "perf"]);
  const found = await page.evaluate(async () => {
    const clock = atelierPerf.createManualClock();
    const stats = new Stats({ clock });
    document.body.append(stats.domElement);
    for (let i = 0; i < 60; i++) {
      stats.begin();
      clock.work(2.5);
      stats.end();
      clock.advance(17.5);
    }
    const texts = ["fpsText", "msText"].map((id) => document.getElementById(id).textContent);
    const showing = () => [...stats.dom.children].map(({ style }) => style.display === "block");
    stats.setMode(1);
    stats.dom.click();
    const clicked = showing();
    stats.showPanel(9);
    const unknown = showing();
    const { update } = stats;
    update();
    setHidden(true);
    clock.work(9000);
    setHidden(false);
    update();
    const afterHiding = stats.values.ms;
    const named = stats.addPanel(new Stats.Panel("<b>x</b>", "#ff8", "#221"));

    const gl = makeGl();
    const perf = createPerf({ headless: true });
    const panels = [new GPUStatsPanel(gl), new GPUStatsPanel()].map((panel) =>
      stats.addPanel(panel),
    );
    await runUntil(
      () =>
        panels.every(({ dom }) => /^\d+\.\d\d GPU MS/.test(dom.textContent)) && perf.report().gpuMs,
      () => {
        panels.forEach((panel) => panel.startQuery());
        gl.drawArrays(gl.POINTS, 0, 1);
        panels.forEach((panel) => panel.endQuery());
        gl.flush();
      },
    );
    perf.stop();
    stats.dispose();
    const left =
      document.body.children.length + Reflect.ownKeys(gl).length + clock.pending + gl.getError();
    return { texts, clicked, unknown, afterHiding, name: named.dom.textContent, left };
  });
  expect(found).toEqual({
    texts: ["50 FPS (50-50)", "2.5 MS (2.5-2.5)"],
    clicked: [false, false, true],
    unknown: [false, false, false],
    afterHiding: 20,
    name: "<b>x</b>",
    left: 0,
  });
  expect(problems).toEqual([]);
});

it("shows rStats with its plugins, and Permon, and removes both", async () => {
  const { page, problems, blocked } = await open(["rstats", "permon"]);
  const found = await page.evaluate(async () => {
    const { WebGLRenderer, Scene, Mesh, BoxGeometry, PerspectiveCamera } = await new Function(
      'return import("/packages/perf/node_modules/three/build/three.module.js")',
    )();
    const renderer = new WebGLRenderer();
    const scene = new Scene().add(new Mesh(new BoxGeometry()));
    const glS = new glStats();
    const rS = new rStats({
      values: { frame: { caption: "<i>Frame</i>", over: 1 } },
      groups: [{ caption: "<b>Budget</b>", values: ["Frame"] }],
      fractions: [{ base: "frame", steps: ["absent"] }],
      plugins: [glS, new threeStats(renderer), new BrowserStats()],
      userTimingAPI: true,
    });
    const monitor = new permon.Permon();
    const { element } = rS();
    await runUntil(
      () => element.querySelector(".alarm") && /\d+ FPS/.test(document.body.textContent),
      () => {
        rS("frame").start();
        glS.start();
        spin(2);
        renderer.render(scene, new PerspectiveCamera());
        rS("frame").end();
        rS().update();
      },
    );
    const counts = ["allcalls", "glfaces", "calls", "faces"].map((id) => rS(id).value());
    const text = element.querySelector(".rs-group").textContent;
    const measures = performance.getEntriesByType("measure").length;
    rS().dispose();
    monitor.destroy();
    const left = document.body.children.length + performance.getEntriesByType("mark").length;
    return { counts, text, measures, left };
  });
  expect(found).toMatchObject({ counts: [1, 12, 1, 12], measures: 1, left: 0 });
  expect(found.text).toContain("<b>Budget</b><i>Frame</i>");
  expect([...problems, ...blocked]).toEqual([]);
});

it("runs an AnimationLoop on a canvas by id, with real queries and stat bags", async () => {
  const body = '<canvas id="art" width="20" height="10"></canvas>';
  const { page, problems } = await open(["animation-loop"], {
    body,
    context: { deviceScaleFactor: 2 },
  });
  const found = await page.evaluate(async () => {
    let size;
    const loop = new luma.AnimationLoop({
      onInitialize({ gl }) {
        useFlatProgram(gl);
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ARRAY_BUFFER, 64, gl.STATIC_DRAW);
      },
      onRender({ gl, width, height, aspect }) {
        size = [width, height, aspect];
        gl.drawArrays(gl.POINTS, 0, 1);
      },
    }).start({ canvas: "art" });
    const { gl, device } = await loop.waitForRender();
    const pixel = new Uint8Array(4);
    gl.readPixels(20, 10, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);

    const times = device.createQuerySet({ type: "timestamp", count: 2 });
    const seen = device.createQuerySet({ type: "occlusion", count: 2 });
    const pass = device.beginRenderPass({
      timestampQuerySet: times,
      beginTimestampIndex: 0,
      endTimestampIndex: 1,
      occlusionQuerySet: seen,
    });
    for (const points of [1, 0]) {
      pass.beginOcclusionQuery(1 - points);
      gl.drawArrays(gl.POINTS, 0, points);
      pass.endOcclusionQuery();
    }
    pass.end();
    device.submit();
    const ms = await times.readTimestampDuration(0, 1);
    const samples = (await seen.readResults()).map(Number);
    await runUntil(() => loop.gpuTime >= 0);
    const url = await loop.toDataURL();
    const bytes = luma.stats.get("GPU Time and Memory").get("Buffer Memory").count;
    const buffers = luma.stats.get("Resource Counts").get("Buffers Active").count;
    for (const set of [times, seen]) set.destroy();
    loop.stop();

    const own = await new luma.AnimationLoopTemplate().start().waitForRender();
    const canvases = [document.querySelectorAll("canvas").length];
    own.stop();
    canvases.push(document.querySelectorAll("canvas").length);
    const error = await new Promise((onError) =>
      new luma.AnimationLoop({ onError }).start({ canvas: "nope" }),
    );
    return {
      size,
      red: pixel[0],
      ms,
      samples,
      url,
      bytes,
      buffers,
      canvases,
      error: error.message,
      left: Reflect.ownKeys(gl).length,
    };
  });
  expect(found).toMatchObject({
    size: [40, 20, 2],
    red: 255,
    samples: [1, 0],
    bytes: 64,
    buffers: 1,
    canvases: [2, 1],
    left: 0,
  });
  expect(found.ms).toBeGreaterThan(0);
  expect(found.url).toMatch(/^data:image\/png/);
  expect(found.error).toContain('no canvas "nope"');
  expect(problems).toEqual([]);
});
