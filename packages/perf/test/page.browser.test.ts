import { readFileSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();
const open = (options = {}) =>
  harness.open({
    p5: false,
    bundles: ["perf"],
    scripts: ["/packages/perf/test/helpers.js"],
    ...options,
  });

describe("on a page without p5", () => {
  it.each(["webgl", "webgl2"])(
    "finds a running %s context, and counts and times it",
    async (type) => {
      const { page, problems } = await open();
      const found = await page.evaluate(async (type) => {
        const natives = () => [
          requestAnimationFrame,
          HTMLCanvasElement.prototype.getContext,
          gl.drawArrays,
          gl.bindTexture,
        ];
        const gl = makeGl(type);
        const before = natives();
        const angle = gl.getExtension("ANGLE_instanced_arrays");
        const multi = gl.getExtension("WEBGL_multi_draw");
        gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(12), gl.STATIC_DRAW);
        // WebGL 1 refuses instanced draws without an attribute array.
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ARRAY_BUFFER, 256, gl.STATIC_DRAW);
        gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
        gl.enableVertexAttribArray(0);
        const perf = createPerf();
        const draw = () => {
          spin(5);
          gl.drawArrays(gl.TRIANGLES, 0, 6);
          gl.drawArrays(gl.TRIANGLE_STRIP, 0, 5);
          gl.drawArrays(gl.POINTS, 0, 9);
          gl.drawElements(gl.TRIANGLES, 12, gl.UNSIGNED_SHORT, 0);
          if (angle) angle.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 100);
          else gl.drawElementsInstanced(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0, 100);
          multi.multiDrawArraysWEBGL(gl.TRIANGLES, [0, 0], 0, [3, 6], 0, 2);
          gl.flush();
        };
        await runUntil(() => perf.toJSON().history.gpuMs.length > 20, draw);
        const running = perf.report();

        const texture = gl.createTexture();
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
        gl.generateMipmap(gl.TEXTURE_2D);
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        for (const bytes of [4000, 1000]) gl.bufferData(gl.ARRAY_BUFFER, bytes, gl.STATIC_DRAW);
        gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
        gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT16, 10, 10);
        const filled = perf.report().gl;
        gl.deleteTexture(texture);
        gl.deleteTexture(texture);
        const freed = perf.report().gl;
        perf.stop();
        const isClean =
          natives().every((method, i) => method === before[i]) && Reflect.ownKeys(gl).length === 0;
        return {
          running,
          filled,
          freed,
          isClean,
          error: gl.getError(),
          left: document.body.children.length,
        };
      }, type);
      expect(found.running.gl).toMatchObject({ drawCalls: 6, triangles: 2 + 3 + 4 + 100 + 3 });
      // The loop cannot take less than 5 ms, and a busy machine leaves at least one frame alone.
      expect(found.running.drawMs.p50).toBeGreaterThan(4.8);
      expect(found.running.drawMs.min).toBeLessThan(7);
      expect(found.running.gpuMs.max).toBeGreaterThan(0);
      expect(found.filled.bytes).toEqual({
        textures: 84,
        buffers: 1000,
        renderbuffers: 200,
        drawingBuffers: 1024,
        total: 2308,
      });
      expect(found.freed).toMatchObject({
        objects: { textures: 0, buffers: 1 },
        bytes: { textures: 0 },
      });
      expect(found).toMatchObject({ isClean: true, error: 0, left: 0 });
      expect(problems).toEqual([]);
    },
  );

  it("shows no false spike after a disjoint event, a lost context or a hidden tab", async () => {
    const { page, problems } = await open();
    const found = await page.evaluate(async () => {
      const gl = makeGl();
      const clock = atelierPerf.createManualClock();
      const perf = createPerf({ gl, clock, headless: true });
      const frame = () => {
        perf.beginFrame();
        gl.drawArrays(gl.POINTS, 0, 1);
        perf.endFrame();
        gl.flush();
        clock.advance(16);
      };
      const samples = () => perf.toJSON().history.gpuMs.length;
      const gather = (goal = samples() + 3) => runUntil(() => samples() >= goal, frame);
      await gather();

      // No browser can be made to raise the flag, so it is forced, along with an absurd result.
      let spoilt = 0;
      const { getParameter, getQueryParameter } = gl;
      gl.getParameter = (name) => name === 0x8fbb || getParameter.call(gl, name);
      gl.getQueryParameter = (_query, name) => (name === gl.QUERY_RESULT ? (spoilt++, 55e9) : true);
      await runUntil(() => spoilt > 2, frame);
      Object.assign(gl, { getParameter, getQueryParameter });
      await gather();

      const loser = gl.getExtension("WEBGL_lose_context");
      let isLost = false;
      gl.canvas.addEventListener(
        "webglcontextlost",
        (event) => (event.preventDefault(), (isLost = true)),
      );
      gl.createTexture();
      perf.beginFrame();
      loser.loseContext();
      perf.endFrame();
      await runUntil(() => isLost, frame);
      const lost = perf.report().gl;
      gl.getError();
      const restored = new Promise((resolve) =>
        gl.canvas.addEventListener("webglcontextrestored", resolve),
      );
      loser.restoreContext();
      await restored;
      useFlatProgram(gl);
      await gather();

      setHidden(true);
      clock.work(30_000);
      setHidden(false);
      await gather();
      // A quick GPU gives its samples before the clock has reached the next latency probe.
      await runUntil(() => perf.report().latencyMs !== null, frame);
      return { report: perf.report(), lost, error: gl.getError() };
    });
    expect(found.report).toMatchObject({
      droppedFrames: 0,
      frameMs: { max: 16 },
      latencyMs: { max: 0 },
    });
    expect(found.report.gpuMs.max).toBeLessThan(50_000);
    expect([found.lost.objects.textures, found.lost.bytes.total, found.error]).toEqual([0, 0, 0]);
    expect(problems.filter((text) => !text.includes("CONTEXT_LOST"))).toEqual([]);
  });

  it("has an overlay that resists the page's styles, moves, folds and exports", async () => {
    const body =
      "<style>* { font-size: 40px !important; color: red !important; margin: 9px !important }</style>";
    const { page, problems } = await open({ body, context: { deviceScaleFactor: 2 } });
    await page.evaluate(async () => {
      Object.defineProperty(performance, "memory", { value: undefined });
      window.perf = createPerf();
      window.heard = 0;
      for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => heard++);
      perf.measure("<img src=x>", () => {});
      await runUntil(
        () => perf.report().longFrames.count > 0,
        () => spin(60),
      );
    });
    const panel = page.getByRole("region", { name: "Performance" });
    await panel.getByText("<img src=x>").waitFor();
    expect(await panel.textContent()).toMatch(/GPUunavailable.*Heapunavailable/);
    expect(await panel.locator("canvas").evaluate((canvas) => canvas.width)).toBe(480);
    expect(await panel.evaluate((box) => getComputedStyle(box).fontSize)).toBe("11px");

    const { x, y } = await panel.boundingBox();
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowLeft");
    await page.mouse.move(x + 80, y + 15);
    await page.mouse.down();
    await page.mouse.move(x - 20, y + 65);
    await page.mouse.up();
    expect(await panel.boundingBox()).toMatchObject({ x: x - 116, y: y + 50 });
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      panel.getByText("Trace").click(),
    ]);
    expect(readFileSync(await saved.path(), "utf8")).toContain('"traceEvents":[{');
    await panel.getByRole("button", { name: "Details" }).press("Enter");
    expect((await panel.boundingBox()).height).toBeLessThan(45);
    // Only the Tab that led into the overlay.
    expect(await page.evaluate("heard")).toBe(1);
    expect(problems).toEqual([]);
  });

  it("runs in a worker", async () => {
    const { page } = await open();
    const report = await page.evaluate(() => {
      const source = `importScripts("${location.origin}/packages/perf/dist/perf.min.js");
        const perf = createPerf({ onPublish: (report) => report.frames > 5 && postMessage(report), publishIntervalMs: 50 });
        const gl = new OffscreenCanvas(8, 8).getContext("webgl2");
        (function frame() { gl.clear(gl.COLOR_BUFFER_BIT); requestAnimationFrame(frame); })();`;
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      return new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      });
    });
    expect(report).toMatchObject({ gl: { drawCalls: 0 }, drawMs: {}, longFrames: null });
  });
});
