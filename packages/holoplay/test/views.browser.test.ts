import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { pageRunner } from "./in-page";

const harness = useHarness();
const scripts = ["/packages/holoplay/test/page.js"];
const sketch = `
  const FRAG_COORD = [
    "attribute vec3 aPosition; void main() { gl_Position = vec4(aPosition.xy * 2.0 - 1.0, 0.0, 1.0); }",
    "precision highp float; void main() { gl_FragColor = vec4(vec3(step(distance(gl_FragCoord.xy, vec2(120.0, 160.0)), 40.0)), 1.0); }",
  ];
  const withFragCoord = { size: [240, 320], draw(p) { p.noStroke(); p.shader((p.own ??= p.createShader(...FRAG_COORD))); p.rect(0, 0, 9, 9); } };
  async function once(sketch, options, read = spotsOf, count = 2) {
    const { p, hologram } = await runOrdinary(sketch, options);
    await frames(p, count);
    const result = await read(hologram, p);
    await p.remove();
    return result;
  }`;
const inPage = pageRunner(harness, { sketch, minified: true });
const near = (value, digits = 0) => expect.closeTo(value, digits);

describe.each([1, 2])("on p5 %i", (p5) => {
  it("filters and layers have the depth of the plain scene, from one run of draw", async () => {
    const { plain, others, extraRuns } = await inPage({ p5 }, async () => {
      let extraRuns = 0;
      const ways = [
        (p) => (drawSquares(p), p.filter(p.INVERT), p.filter(p.INVERT)),
        (p) => {
          (p.layer ??= p.createFramebuffer()).draw(() => drawSquares(p));
          p.background(0);
          p.image(p.layer, -60, -80);
        },
      ];
      const others = [];
      for (const replay of ["auto", false]) {
        for (const way of ways) {
          let runs = 0;
          const draw = (p) => (
            replay && (extraRuns = Math.max(extraRuns, ++runs - p.frameCount)),
            way(p)
          );
          others.push(await once({ draw }, { focus: 20, replay }));
        }
      }
      return { plain: await once({ draw: drawSquares }, { focus: 20 }), others, extraRuns };
    });
    for (const spots of others)
      expect(spots.flat().map(({ x }) => x)).toEqual(plain.flat().map(({ x }) => near(x, -0.2)));
    expect(extraRuns).toBe(0);
  });

  it("what is measured in pixels scales with the tile, and bars stay clean", async () => {
    const result = await inPage({ p5 }, async () => {
      const begin = (p) => (p.background(0), p.noFill());
      const middle = async (hologram) => (await viewsOf(hologram))[4];
      const outline = await once(
        {
          size: [240, 120],
          draw: (p) => (
            begin(p),
            p.linePerspective(false),
            p.stroke(255),
            p.strokeWeight(16),
            p.square(-40, -40, 80)
          ),
        },
        {},
        middle,
      );
      const lit = (at) =>
        Array.from({ length: 120 }, (_, step) => at(step)[0] > 127).filter(Boolean).length;
      const trails = await once(
        { size: [240, 120], draw: (p) => (p.noStroke(), p.fill("red"), p.circle(0, -60, 80)) },
        {},
        middle,
      );
      return {
        disc: (await once(withFragCoord)).map(([{ x, area }]) => [x, area]),
        point: (
          await once({
            size: [480, 640],
            draw: (p) => (begin(p), p.stroke(255), p.strokeWeight(48), p.point(0, 0, 0)),
          })
        )[4][0].area,
        outline: [lit((x) => colorAt(outline, x, 80)), lit((y) => colorAt(outline, 60, y + 20))],
        edge: [colorAt(trails, 60, 47), colorAt(trails, 60, 53)],
      };
    });
    expect(result.disc).toEqual(Array(8).fill([near(0), near(Math.PI * 400, -1.5)]));
    expect(result.point).toEqual(near(Math.PI * 36, -1.4));
    expect([result.outline, result.edge]).toEqual([
      [16, 16],
      [
        [0, 0, 0],
        [255, 0, 0],
      ],
    ]);
  });

  it("the sketch reads its own picture, and a change of one frame is shown", async () => {
    const { reads, flashes } = await inPage({ p5 }, async () => {
      const [reads, flashes] = [[], []];
      const draw = (p) => {
        reads.push([p.get(0, 0, 9, 9).get(5, 5)[0]]);
        p.background(10 * p.frameCount, 0, 0);
        p.loadPixels();
        reads
          .at(-1)
          .push(p.get(0, 0, 9, 9).get(5, 5)[0], p.get().get(5, 5)[0], p.get(5, 5)[0], p.pixels[0]);
      };
      await once({ draw }, { preview: "quilt" }, () => {}, 3);
      const { p, hologram } = await runOrdinary({
        draw(p) {
          p.background(p.frameCount % 8 === 0 ? 255 : 0);
          if (p.frameCount === 16) hologram.quiltFile().then((file) => flashes.push(file));
        },
      });
      await until(() => flashes.length > 0);
      await p.remove();
      return {
        reads: reads.slice(0, 3),
        flashes: colorAt(pixelsOf(await createImageBitmap(flashes[0])), 5, 5),
      };
    });
    expect(reads).toEqual([0, 10, 20].map((last) => [last, ...Array(4).fill(last + 10)]));
    expect(flashes).toEqual([255, 255, 255]);
  });

  it("a layer that is painted between its uses shows each picture", async () => {
    const spots = await inPage({ p5 }, () =>
      once({
        draw(p) {
          p.background(0);
          p.flat ??= p.createGraphics(8, 8);
          p.deep ??= p.createFramebuffer({ width: 8, height: 8 });
          p.noStroke();
          ["#f00", "#0f0", "#00f", "#000"].forEach((color, index) => {
            p.flat.background(color);
            p.deep.draw(() => p.background(color));
            p.image(p.flat, -20, 30 * index - 40, 10, 10);
            p.image(p.deep, 10, 30 * index - 40, 10, 10);
          });
        },
      }),
    );
    expect(spots[0].map(({ y, area }) => [y, area])).toEqual(
      [-35, -5, 25].map((y) => [near(y), near(200, -1)]),
    );
  });

  it("orbitControl moves the camera once a frame, even if draw runs for each view", async () => {
    const eyes = await inPage({ p5 }, async () => {
      const eyes = [];
      let camera;
      const { p } = await runOrdinary(
        {
          setup: (p) => p.setCamera((camera = p.createCamera())),
          draw: (p) => (p.orbitControl(), (eyes[p.frameCount] ??= new Set()).add(camera.eyeZ)),
        },
        { replay: false },
      );
      const { left, top } = p.canvas.getBoundingClientRect();
      const place = { clientX: left + 50, clientY: top + 50, bubbles: true };
      for (const kind of ["pointermove", "mousemove"])
        p.canvas.dispatchEvent(new PointerEvent(kind, place));
      p.canvas.dispatchEvent(new WheelEvent("wheel", { ...place, deltaY: 100 }));
      await frames(p, 3);
      return eyes.filter(Boolean).map((seen) => [...seen]);
    });
    expect(eyes.map(({ length }) => length)).toEqual(eyes.map(() => 1));
    expect(eyes.at(-1)[0]).toBeGreaterThan(800);
  });

  it("finds the focus, or else warns, and warns of a forced replay that is wrong", async () => {
    const { page, problems } = await harness.open({
      p5,
      minified: true,
      bundles: ["holoplay"],
      scripts,
      sketch,
    });
    await page.evaluate("var far = { draw: (p) => (p.translate(0, 0, -700), drawSquares(p)) }");
    const spots = await page.evaluate(`once(far, { focus: "auto" })`);
    expect(problems).toEqual([]);
    for (const view of [spots[0], spots[7]]) {
      expect(Math.abs(view[1].x)).toBeLessThan(2);
      expect(Math.abs(view[0].x - view[2].x)).toSatisfy((spread) => spread > 10 && spread < 22);
    }
    await page.evaluate("once(far)");
    await page.evaluate("once(withFragCoord, { replay: true })");
    expect(problems).toEqual([
      expect.stringContaining('focus: "auto"'),
      expect.stringMatching(/gl_FragCoord.*replay: "auto"/),
    ]);
  });

  it("a shape takes one draw call for all views, with the picture of one for each", async () => {
    const [instanced, looped] = await inPage({ p5 }, async () => {
      const { prototype } = WebGL2RenderingContext;
      let calls = 0;
      for (const name of ["drawElements", "drawElementsInstanced"]) {
        const original = prototype[name];
        prototype[name] = function (...args) {
          calls++;
          original.apply(this, args);
        };
      }
      const draw = (p) => {
        calls = 0;
        p.background(0);
        p.noStroke();
        p.pointLight(255, 200, 99, 50, -50, 200);
        p.specularMaterial(255);
        for (let index = 0; index < 5; index++) {
          p.translate(20, 0, -30);
          p.rotateY(0.4);
          p.box(50);
        }
        p.noLoop();
      };
      const read = async (hologram) => [calls, await viewsOf(hologram)];
      const [count, views] = await once({ draw }, {}, read, 0);
      const { getExtension } = prototype;
      prototype.getExtension = function (name) {
        return name.includes("clip") ? null : getExtension.call(this, name);
      };
      const [loopCount, loopViews] = await once({ draw }, {}, read, 0);
      return [
        [count, Math.max(...views.map((view, index) => differenceOf(view, loopViews[index]).mean))],
        loopCount,
      ];
    });
    expect([instanced[0], looped]).toEqual([5 * 2, 5 * 9]);
    expect(instanced[1]).toBeLessThan(0.1);
  });
});
