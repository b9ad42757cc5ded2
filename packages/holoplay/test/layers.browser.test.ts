// Layers are drawn once and shifted. The answer is p5-holoplay's way: draw every view afresh.
import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";
import { pageRunner } from "./in-page";

const harness = useHarness();
const sketch = `
  const MODES = ["BLEND", "ADD", "SCREEN", "MULTIPLY", "DARKEST", "LIGHTEST", "DIFFERENCE",
    "EXCLUSION", "OVERLAY", "HARD_LIGHT", "SOFT_LIGHT", "DODGE", "BURN"];

  /** Every blend mode over a gradient. Depths of 8n - 1 shift by whole pixels in eight views. */
  function addBlends(p, add) {
    p.noStroke();
    add(() => {
      for (let x = 0; x < 120; x += 4) p.fill(30 + x, 200 - x, 120), p.rect(x, 0, 4, 160);
    });
    MODES.forEach((mode, index) => add(() => {
      p.blendMode(p[mode]);
      p.fill(200, 90, 40);
      p.rect(-20, index * 12, 70, 10);
      p.fill(60, 140, 220, 160);
      p.rect(60, index * 12, 70, 10);
    }, 47 - index * 8));
  }

  /** A disc that moves under a thin veil. */
  function addTrail(p, add, frame) {
    add(() => p.background(0, 0, 90, frame === 1 ? 255 : 50));
    add(() => (p.noStroke(), p.fill(255, 200, 0), p.rect(frame * 20, 40, 50, 30)), 31);
  }

  /** The worst difference between the hologram's views and views drawn afresh. */
  async function compare(scene, frameTotal, options) {
    const draw = (p, add) => (scene(p, add, p.frameCount), p.frameCount === frameTotal && p.noLoop());
    const { p, hologram } = await run("sketchP2d", { draw }, { adaptSize: false, ...options });
    await until(() => !p.isLooping());
    const differences = (await viewsOf(hologram)).map((view, index) => {
      const plain = p.createGraphics(120, 160);
      for (let frame = 1; frame <= frameTotal; frame++) {
        scene(plain, (layer, depth = -1) => {
          plain.push();
          plain.translate((1 + depth) * (index / 8 - 0.5), 0);
          layer();
          plain.pop();
        }, frame);
      }
      return differenceOf(view, pixelsOf(plain.elt)).most;
    });
    p.remove();
    return Math.max(...differences);
  }`;

const inPage = pageRunner(harness, { minified: true, sketch });

it("blends and leaves trails as a canvas does, whatever the browser lacks", async () => {
  const { differences, refusals } = await inPage({ p5: 1 }, async () => {
    const differences = {};
    const tryAs = async (name, options) =>
      (differences[name] = Math.max(
        await compare(addBlends, 1, options),
        await compare(addTrail, 4, options),
      ));
    await tryAs("gpu", { engine: "gpu" });
    await tryAs("cpu", { engine: "cpu" });

    const { copyTo } = VideoFrame.prototype;
    let copies = 0;
    VideoFrame.prototype.copyTo = function (...args) {
      return ++copies < 5 ? copyTo.apply(this, args) : new Promise(() => {});
    };
    await tryAs("late video frames");

    window.VideoFrame = undefined;
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, attributes) {
      return kind === "2d" ? getContext.call(this, kind, attributes) : null;
    };
    await tryAs("no WebGL, no video frames");
    const refusal = (options) => run("sketchP2d", {}, options).catch(({ message }) => message);
    const bad = [{ engine: "gpu" }, { engine: "cpus" }, { resolution: 100 }];
    return { differences, refusals: await Promise.all(bad.map(refusal)) };
  });
  expect(Object.keys(differences)).toHaveLength(4);
  for (const [name, most] of Object.entries(differences)) expect(most, name).toBeLessThan(4);
  const expected = ["WebGL 2 is missing", 'Did you mean "cpu"', "limit of 16384"];
  expect(refusals).toEqual(expected.map((words) => expect.stringContaining(words)));
});

it("keeps to WebGL where WebAssembly is forbidden", async () => {
  const result = await inPage({ p5: 1 }, async () => {
    WebAssembly.Module = undefined;
    const refusal = await run("sketchP2d", {}, { engine: "cpu" }).catch(({ message }) => message);
    return [refusal, await compare(addTrail, 4)];
  });
  expect(result[0]).toContain("needs WebAssembly");
  expect(result[1]).toBeLessThan(4);
});

it("gives the same quilt, previews and display on both engines, for uneven tiles too", async () => {
  const differences = await inPage({ p5: 1 }, async () => {
    const device = { pitch: 52.6, slope: -7.2, center: 0.4, DPI: 324, screenW: 301, screenH: 400 };
    const draw = (p, add) => {
      add(() => p.background(20, 30, 70));
      add(() => (p.fill(240, 120, 40), p.circle(30, 60, 70)), 45);
      add(() => (p.fill(40, 220, 160, 150), p.circle(80, 100, 90)), -38);
    };
    const picturesBy = async (engine, options) => {
      const { p, hologram } = await run("sketchP2d", { draw }, { device, engine, ...options });
      const pictures = { quilt: pixelsOf(await createImageBitmap(await hologram.quiltFile())) };
      for (const mode of ["still", "anaglyph", "side-by-side", "quilt"]) {
        hologram.preview = mode;
        await frames(p, 2);
        pictures[`${mode} preview`] = pixelsOf(p.canvas);
      }
      const popup = await hologram.openWindow();
      await until(() => isPainted(popup));
      pictures.display = pixelsOf(popup.document.querySelector("canvas"));
      p.remove();
      return pictures;
    };
    const differences = {};
    const uneven = { quilt: { columns: 4, rows: 2, width: 442, height: 321, aspect: 0.75 } };
    for (const [layout, options] of Object.entries({ even: {}, uneven })) {
      const [gpu, cpu] = [await picturesBy("gpu", options), await picturesBy("cpu", options)];
      for (const name in gpu) differences[`${layout} ${name}`] = differenceOf(gpu[name], cpu[name]);
    }
    return differences;
  });
  expect(Object.keys(differences)).toHaveLength(12);
  for (const [name, { mean }] of Object.entries(differences)) {
    // Tiles of another size than the canvas are sampled once on the GPU, and twice on the processor.
    expect(mean, name).toBeLessThan(name.startsWith("even") ? 0.5 : 2);
  }
});
