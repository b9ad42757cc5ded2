import { useHarness } from "@p5-atelier/tooling/testing";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { pageRunner } from "./in-page";

const harness = useHarness();
const VIEWS = [0, 1, 2, 3, 4, 5, 6, 7];

const inPage = pageRunner(harness);

/** Checks the far, focal and near spots of every view, to within a pixel. */
function expectShifts(spots, shiftOf) {
  expect(spots).toHaveLength(8);
  for (const view of VIEWS) {
    [100, 0, -100].forEach((depth, spot) => {
      const error = Math.abs(spots[view][spot].x - shiftOf(depth, view));
      expect(error, `depth ${depth} in view ${view}`).toBeLessThan(0.75);
    });
    expect(spots[view][0].y).toBeLessThan(spots[view][2].y);
  }
}

const peerShift = (depth, view) => (400 * (view / 8 - 0.5) * depth) / (800 + depth);
const slopeOf = (view) => Math.tan((40 * ((view + 0.5) / 8 - 0.5) * Math.PI) / 180);
const coneShift = (depth, view, distance = 800) =>
  (distance * slopeOf(view) * depth) / (distance + depth);

describe.each([1, 2])("on p5 %i", (p5) => {
  it("sketchP2d draws layers once, and places them by depth", async () => {
    const picture = new PNG({ width: 3, height: 2 });
    picture.data.fill(255);
    harness.server.files.set("/white.png", PNG.sync.write(picture));
    harness.server.files.set("/lines.txt", "one\ntwo");
    const result = await inPage({ p5, context: { deviceScaleFactor: 2 } }, async () => {
      const result = { layerRuns: 0 };
      const draw = (p, add) => {
        p.noStroke();
        ["#00f", "#0f0", "#f00"].forEach((color, index) => {
          add(() => (p.fill(color), p.rect(54, 114 - index * 40, 12, 12)), (index - 1) * 100);
        });
        add(() => (result.layerRuns++, p.background(0)));
      };
      let image, lines;
      const meta = await run(
        "p2dSketch",
        {
          preload: (p) =>
            void ([image, lines] = [p.loadImage("/white.png"), p.loadStrings("/lines.txt")]),
          setup(p, error, { device, preview, quilt }) {
            result.setup = [error, p.width, p.height, device.virtual, device.hardwareVersion];
            result.loaded = [image.width, image instanceof p5.Image, [...lines]];
            result.kinds = [
              preview instanceof p5.Renderer,
              quilt instanceof p5.Graphics,
              quilt.width,
            ];
          },
          draw,
        },
        { adaptSize: false },
      );
      const seen = new Set();
      await until(
        () =>
          seen.add(Math.sign(Math.round(spotsIn(pixelsOf(meta.preview.canvas))[0].x))).size === 3,
      );
      result.flat = await spotsOf(meta.hologram);
      result.counts = [result.layerRuns - meta.viewerFrame, meta.hologram.stats.rendered];
      result.quiltPixel = [...meta.quilt.get(60, 240)];
      meta.p.remove();
      for (const [name, options] of Object.entries({
        adapted: {},
        perspective: { perspective: true },
      })) {
        const { hologram, p } = await run("sketchP2d", { draw }, options);
        result[name] = await spotsOf(hologram);
        p.remove();
      }

      const blends = await run(
        "sketchP2d",
        {
          draw(p, add) {
            p.noStroke();
            p.background(100, 100, 100);
            add(() => (p.fill(255, 0, 0), p.rect(130, 0, 20, 20)), 60);
            add(() => p.image(image, 0, 140, 120, 20), -1);
            ["ADD", "MULTIPLY", "DIFFERENCE"].forEach((mode, index) => {
              add(
                () => (
                  p.blendMode(p[mode]),
                  p.fill(51, 51, 51),
                  p.rect(0, 30 + index * 30, 120, 20)
                ),
                index,
              );
            });
          },
        },
        { adaptSize: false, previewQuilt: true },
      );
      const views = await viewsOf(blends.hologram);
      result.blends = [40, 70, 100, 150].map((y) => colorAt(views[3], 60, y)[0]);
      result.pastEdge = [views[0], views[7]].map((view) => colorAt(view, 110, 10));
      result.visible = [...document.querySelectorAll("canvas")]
        .filter((it) => it.offsetWidth)
        .map((it) => it.width);
      await blends.p.remove();
      result.left = document.querySelectorAll("canvas").length;
      return result;
    });
    expect(result.setup).toEqual([null, 120, 160, true, "portrait"]);
    expect(result.loaded).toEqual([3, true, ["one", "two"]]);
    expect(result.kinds).toEqual([true, true, 480]);
    expect(result.counts).toEqual([0, 1]);
    expect(result.quiltPixel).toEqual([0, 255, 0, 255]);
    const offset = (depth, view) => (1 + depth) * (view / 8 - 0.5);
    expectShifts(result.flat, offset);
    // The near square leaves the tile in the outermost view.
    expect(result.adapted[4][0].area / 144).toBeCloseTo(0.8409 ** 2, 1);
    expectShifts(
      [result.adapted[1], ...result.adapted.slice(1)],
      (depth, view) => offset(depth, view || 1) * 2 ** (-depth / 400),
    );
    expectShifts(result.perspective, (depth, view) => coneShift(depth, view, 651.55));
    expect(result.blends).toEqual([151, 20, 49, 255]);
    expect(result.pastEdge).toEqual([
      [255, 0, 0],
      [100, 100, 100],
    ]);
    expect([result.visible, result.left]).toEqual([[480], 0]);
  });

  it("sketchWebgl draws once where it can, and once a view where it must", async () => {
    const result = await inPage({ p5 }, async () => {
      const result = { order: [], eyes: [], chances: [] };
      const note = (name) => () => void result.order.push(name);
      let show = drawSquares;
      const meta = await run("webglSketch", {
        preload: note("preload"),
        setup: note("setup"),
        setupEach: note("setupEach"),
        preDraw: note("preDraw"),
        draw: (p, meta) => (note("draw")(), show(p, meta)),
      });
      const { p, hologram } = meta;
      await frames(p, 8);
      const { rendered } = hologram.stats;
      await frames(p, 3);
      result.redrawn = hologram.stats.rendered - rendered;
      result.replayed = await spotsOf(hologram);
      result.fields = [
        meta.cam instanceof p5.Camera,
        meta.millis > 0,
        meta.previewFrame === p.frameCount,
      ];

      const canvas = meta.preview.canvas;
      const previewed = async (mode) => (
        (hologram.preview = mode),
        await frames(p, 2),
        pixelsOf(canvas)
      );
      result.still = spotsIn(await previewed("still"))[0].x;
      result.anaglyph = spotsIn(await previewed("anaglyph"))[2].x;
      const pair = await previewed("side-by-side");
      result.pair = [colorAt(pair, 30, 80), colorAt(pair, 90, 80), colorAt(pair, 60, 80)];
      result.whole = colorAt(await previewed("quilt"), 15, 100);
      const { left, top } = canvas.getBoundingClientRect();
      for (const kind of ["pointermove", "mousemove"]) {
        canvas.dispatchEvent(
          new PointerEvent(kind, { clientX: left + 2, clientY: top + 9, bubbles: true }),
        );
      }
      result.parallax = spotsIn(await previewed("parallax"))[0].x;

      show = () => p.background(9, 8, 7);
      await frames(p, 1);
      result.woken = colorAt((await viewsOf(hologram))[7], 5, 5);

      show = (p, { cam, view }) => {
        result.eyes[view] = cam.eyeX;
        result.chances[view] = `${p.random()} ${Math.random()} ${p.millis()}`;
        drawSquares(p);
      };
      await frames(p, 2);
      result.redrawnSpots = await spotsOf(hologram);
      p.remove();

      const filtered = await run("sketchWebgl", {
        draw: (p) => (drawSquares(p), p.filter(p.INVERT), p.filter(p.INVERT)),
      });
      result.filtered = await spotsOf(filtered.hologram);
      filtered.p.remove();
      result.isRandomNative = String(Math.random).includes("native");
      return result;
    });
    expect(result.order.slice(0, 7)).toEqual([
      "preload",
      "setup",
      "setupEach",
      "preDraw",
      "draw",
      "preDraw",
      "draw",
    ]);
    expectShifts(result.replayed, peerShift);
    expectShifts(result.redrawnSpots, peerShift);
    expectShifts(result.filtered, peerShift);
    expect([result.redrawn, result.woken]).toEqual([0, [9, 8, 7]]);
    expect(result.fields).toEqual([true, true, true]);
    expect(result.eyes).toEqual(VIEWS.map((view) => expect.closeTo(400 * (view / 8 - 0.5))));
    expect([new Set(result.chances).size, result.isRandomNative]).toEqual([1, true]);
    expect(result.still).toBeCloseTo(0);
    expect(result.anaglyph).toBeCloseTo(result.replayed[5][2].x);
    expect(result.parallax).toBeCloseTo(result.replayed[0][0].x);
    expect(result.pair).toEqual([
      [0, 255, 0],
      [0, 255, 0],
      [0, 0, 0],
    ]);
    expect(result.whole).toEqual([0, 255, 0]);
  });

  it("hologram follows an ordinary sketch's camera, and gives the canvas back", async () => {
    const result = await inPage({ p5, bundles: ["easycam", "holoplay"] }, async () => {
      const result = {};
      const cases = {
        plain: [{ draw: drawSquares }],
        redrawn: [{ draw: drawSquares }, { replay: false }],
        focused: [{ draw: drawSquares }, { focus: 20 }],
        wide: [{ size: [240, 160], draw: drawSquares }],
        side: [
          {
            draw: (p) => (
              p.camera(800, 0, 0, 0, 0, 0, 0, 1, 0),
              p.rotateY(Math.PI / 2),
              drawSquares(p)
            ),
          },
        ],
        easycam: [{ setup: (p) => p.createEasyCam({ distance: 700 }), draw: drawSquares }],
        setupOnly: [{ setup: (p) => (drawSquares(p), p.noLoop()), draw() {} }],
      };
      for (const [name, [sketch, options]] of Object.entries(cases)) {
        const { p, hologram } = await runOrdinary(sketch, options);
        result[name] = await spotsOf(hologram);
        if (name === "easycam") result.lens = p._renderer.uPMatrix.mat4[0] * 60;
        if (name === "plain") {
          result.read = [...p.get(60, 80)];
          hologram.remove();
          await frames(p, 2);
          result.after = spotsIn(pixelsOf(p.canvas)).map(({ x }) => Math.round(Math.abs(x)));
          result.isUnhooked = !Object.hasOwn(p.drawingContext, "drawElements");
          try {
            holoplay.hologram(p, { device: "portrait", quilt: { width: 100_000 } });
          } catch ({ message }) {
            result.refusal = [
              message,
              p.drawingContext.getParameter(p.drawingContext.MAX_TEXTURE_SIZE),
            ];
          }
        }
        p.remove();
      }
      return result;
    });
    for (const name of ["plain", "redrawn", "side", "setupOnly"])
      expectShifts(result[name], coneShift);
    expectShifts(result.wide, (depth, view) => coneShift(depth, view) / 2);
    expectShifts(result.focused, (depth, view) => (coneShift(depth - 20, view, 820) * 800) / 820);
    expectShifts(
      result.easycam,
      (depth, view) => (coneShift(depth, view, 700) * result.lens) / 700,
    );
    expect([result.read, result.after, result.isUnhooked]).toEqual([
      [0, 255, 0, 255],
      [0, 0, 0],
      true,
    ]);
    expect(result.refusal[0]).toContain(
      `100000×3360 is over this GPU's limit of ${result.refusal[1]}`,
    );
  });
});
