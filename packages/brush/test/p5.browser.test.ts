import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { gapBetween } from "./paper";

const harness = useHarness();
const open = (p5, options) =>
  harness.open({
    p5,
    bundles: ["brush"],
    scripts: ["/packages/brush/test/sketches.js"],
    ...options,
  });

/** Each takes a fresh sketch, and returns what it saw beside what it should have. */
const ON_ANY_CANVAS = {
  "call order with native shapes"(p) {
    bar("blue", 20);
    p.fill("red");
    p.rect(10, 0, 20, 100);
    bar("blue", 60);
    return [
      [
        [20, 20],
        [20, 60],
        [50, 20],
      ].map((at) => nameOf(p.get(...at))),
      ["red", "blue", "blue"],
    ];
  },
  "background covers waiting paint"(p) {
    bar("blue", 20);
    p.background("red");
    return [nameOf(p.get(50, 20)), "red"];
  },
  "every way of reading"(p) {
    const element = p.drawingContext.canvas;
    bar("blue", 20);
    const region = p.get(40, 10, 20, 20).get(10, 10);
    bar("red", 50);
    p.loadPixels();
    const loaded = p.pixels.slice(4 * 5050, 4 * 5051);
    const before = element.toDataURL();
    bar("black", 80);
    return [
      [nameOf(region), nameOf(loaded), element.toDataURL() !== before],
      ["blue", "red", true],
    ];
  },
  "transforms, push and pop, angle and colour modes"(p) {
    brush.set("bar", "blue");
    p.angleMode(p.DEGREES);
    p.push();
    p.colorMode(p.HSB, 360, 100, 100);
    brush.stroke(0, 100, 100);
    p.translate(80, 10);
    p.rotate(90);
    p.scale(2);
    brush.line(0, 0, 30, 0);
    p.pop();
    brush.flowLine(20, 90, 50, 90);
    return [
      [
        [88, 60],
        [80, 90],
        [20, 45],
        [28, 45],
      ].map((at) => nameOf(p.get(...at))),
      ["red", "white", "blue", "white"],
    ];
  },
  "p5's seeds, leaving its stream alone"(p) {
    const draw = (seed) => {
      p.background(255);
      p.randomSeed(seed);
      brush.set("charcoal", p.color(0), 4);
      brush.circle(50, 50, 30);
      return [p.random(), p.drawingContext.canvas.toDataURL()];
    };
    const [first, again, other] = [5, 5, 6].map(draw);
    p.randomSeed(5);
    return [
      [first[0], first[1] === again[1], first[1] === other[1]],
      [p.random(), true, false],
    ];
  },
  "graphics of both kinds, without a fringe"(p) {
    const seen = ["P2D", "WEBGL"].map((kind) => {
      const layer = p.createGraphics(100, 100, p[kind]);
      if (kind === "WEBGL") layer.translate(-50, -50);
      brush.load(layer);
      bar("blue", 20);
      brush.fill("blue");
      brush.set("pastel", "blue", 3);
      brush.circle(50, 60, 20);
      brush.noFill();
      p.background(0);
      p.image(layer, 0, 0);
      brush.load();
      p.loadPixels();
      const fringe = p.pixels.some((level, index) => index % 4 < 2 && level > 2);
      return [
        nameOf(layer.get(50, 20)),
        nameOf(layer.get(2, 2)),
        nameOf(p.get(50, 20)),
        p.get(50, 20)[2] > 150,
        fringe,
      ];
    });
    return [seen, Array(2).fill(["blue", "clear", "blue", true, false])];
  },
  "a new size and density"(p) {
    brush.wiggle(0.01);
    bar("red", 20);
    p.resizeCanvas(160, 60, true);
    p.pixelDensity(2);
    p.resetMatrix();
    if (p.drawingContext.readPixels) p.translate(-80, -30);
    p.background(255);
    bar("blue", 40, 100, 150);
    return [
      [
        [50, 20],
        [140, 40],
        [140, 48],
        [80, 40],
      ].map((at) => nameOf(p.get(...at))),
      ["white", "blue", "white", "white"],
    ];
  },
  beginClip(p) {
    bar("red", 80);
    p.push();
    p.beginClip();
    p.rect(0, 0, 50, 50);
    p.endClip();
    brush.wash("blue", 255);
    brush.rect(0, 0, 100, 60);
    p.pop();
    bar("black", 65);
    return [
      [
        [25, 25],
        [75, 25],
        [25, 55],
        [75, 80],
        [75, 65],
      ].map((at) => nameOf(p.get(...at))),
      ["blue", "white", "white", "red", "black"],
    ];
  },
  "native state, and a half-made native shape"(p) {
    p.blendMode(p.MULTIPLY);
    p.fill(255, 255, 0);
    p.beginShape();
    p.vertex(0, 0);
    p.vertex(100, 0);
    bar("cyan", 20);
    p.vertex(100, 100);
    p.endShape(p.CLOSE);
    return [
      [nameOf(p.get(80, 20)), nameOf(p.get(80, 60))],
      ["green", "110"],
    ];
  },
  async "custom and image tips"(p) {
    const tip = { weight: 40, opacity: 255, spacing: 100, markerTip: false, noise: 0 };
    brush.add("half", { ...tip, type: "custom", tip: (g) => g.rect(-50, -50, 100, 50) });
    brush.set("half", "red");
    brush.line(25, 50, 125, 50);
    const picture = p.createGraphics(8, 8);
    picture.drawingContext.fillStyle = "black";
    picture.drawingContext.fillRect(0, 0, 4, 8);
    await brush.add("photo", { ...tip, type: "image", image: { src: picture.elt.toDataURL() } });
    const failure = await brush
      .add("photo", { type: "image", image: { src: "data:,nothing" } })
      .catch(String);
    p.resetMatrix();
    if (p.drawingContext.readPixels) p.translate(-50, -50);
    brush.set("photo", "blue");
    brush.line(75, 50, 175, 50);
    const seen = [
      [25, 35],
      [25, 65],
      [60, 50],
      [90, 50],
    ].map((at) => nameOf(p.get(...at)));
    return [
      [...seen, failure.includes("could not load the tip image")],
      ["red", "white", "blue", "white", true],
    ];
  },
};

const ON_WEBGL = {
  "framebuffers of every format, active or not"(p) {
    const formats = [
      {},
      { antialias: false, density: 2 },
      { channels: p.RGB },
      { format: p.FLOAT },
      { format: p.HALF_FLOAT },
    ];
    const seen = formats.map((options) => {
      const layer = p.createFramebuffer({ width: 60, height: 60, ...options });
      layer.draw(() => {
        p.background(255);
        brush.load(layer);
        // More colours than the shader path takes.
        for (const color of ["red", "lime", "red", "lime", "red", "blue"]) bar(color, -20, -30, 0);
      });
      p.push();
      p.resetMatrix();
      bar("red", 20, 0, 30);
      p.pop();
      brush.load();
      p.background(0);
      p.image(layer, 0, 0);
      return [
        [10, 10],
        [50, 50],
        [10, 50],
      ]
        .map((at) => nameOf(p.get(...at)))
        .join();
    });
    return [seen, Array(5).fill("blue,red,white")];
  },
  async "a lost context"(p) {
    const gl = p.drawingContext;
    const control = gl.getExtension("WEBGL_lose_context");
    const event = (name) => new Promise((resolve) => gl.canvas.addEventListener(name, resolve));
    gl.canvas.addEventListener("webglcontextlost", (loss) => loss.preventDefault());
    bar("red", 20);
    p.get(0, 0);
    bar("red", 40);
    const lost = event("webglcontextlost");
    control.loseContext();
    await lost;
    const message = await (async () => bar("red", 60))().catch(String);
    setTimeout(() => control.restoreContext());
    await event("webglcontextrestored");
    p.resetMatrix();
    bar("blue", 0, -50, 50);
    const pixel = new Uint8Array(4);
    gl.readPixels(50, 50, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return [
      [message.includes("WebGL context"), nameOf(pixel)],
      [true, "blue"],
    ];
  },
};

describe.each([2, 1])("on p5 %i", (version) => {
  it.each(["P2D", "WEBGL"])("works with the rest of a %s sketch", async (renderer) => {
    const { page, problems } = await open(version);
    const cases = { ...ON_ANY_CANVAS, ...(renderer === "WEBGL" && ON_WEBGL) };
    for (const [name, body] of Object.entries(cases)) {
      const [seen, expected] = await page.evaluate(
        `inSketch("${renderer}", Object.values({ ${body} })[0])`,
      );
      expect.soft(seen, name).toEqual(expected);
    }
    expect(problems.filter((problem) => !problem.includes("CONTEXT_LOST"))).toEqual([]);
  });

  it("keeps sketches that start together apart, in setup, draw and events", async () => {
    const { page, problems } = await open(version);
    await page.evaluate(() => {
      window.sketches = ["red", "blue"].map(
        (color, index) =>
          new p5((p) => {
            brush.instance(p);
            brush.add("own", { type: "marker", weight: 10, opacity: 255 });
            const line = (y) => brush.line(0, y, 100, y);
            p.setup = () => {
              p.createCanvas(100, 100).elt.style.display = "inline";
              p.background(255);
              brush.set("own", color);
              if (index === 0) brush.add("extra", {});
              p.hasExtra = brush.box().includes("extra");
              line(10);
            };
            p.draw = () => line(30 + 20 * index);
            p.keyPressed = () => line(70 + 20 * index);
          }),
      );
      window.bystander = new p5((p) => (p.draw = () => p.background(0)));
    });
    await page.waitForFunction("sketches.every((p) => p.frameCount > 2)");
    await page.evaluate("sketches.forEach((p) => p.noLoop())");
    await page.keyboard.press("a");
    const seen = await page.evaluate(() => {
      const columns = sketches.map((p) =>
        [10, 30, 50, 70, 90].map((y) => nameOf(p.get(50, y))).join(),
      );
      const contexts = [...sketches, bystander].map((p) => p.drawingContext);
      const watched = () => contexts.map((context) => Object.hasOwn(context, "fill"));
      const before = watched();
      return Promise.resolve(sketches[0].remove()).then(() => [
        columns,
        sketches.map((p) => p.hasExtra),
        before,
        watched(),
      ]);
    });
    expect(seen).toEqual([
      ["red,red,white,red,white", "blue,white,blue,white,blue"],
      [true, false],
      [true, true, false],
      [false, true, false],
    ]);
    expect(problems).toEqual([]);
  });

  it("runs in global mode, with brushes added before the sketch starts, and saves", async () => {
    const { page, problems } = await open(version, {
      sketch: `
        brush.add("bar", { type: "custom", weight: 20, opacity: 255, tip: (g) => g.circle(0, 0, 50) });
        function setup() { createCanvas(100, 100, WEBGL); background(255); window.isReady = true; }
        function keyPressed() { bar("blue", 0, -50, 50); saveCanvas("picture", "png"); }`,
    });
    await page.waitForFunction("window.isReady");
    const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("s")]);
    const { PNG } = await import("pngjs");
    const { data } = PNG.sync.read(
      Buffer.concat(await (await download.createReadStream()).toArray()),
    );
    expect(gapBetween([...data.subarray(4 * 5050, 4 * 5051)], [0, 0, 199, 255])).toBeLessThan(3);
    expect(problems).toEqual([]);
  });
});

describe("preload on p5 1", () => {
  it("holds setup back until an image tip has loaded", async () => {
    const { page, problems } = await open(1, {
      minified: true,
      sketch: `
        const image = { src: "/packages/brush/test/fixtures/drawing-1.png" };
        function preload() { brush.add("photo", { type: "image", image }); }
        function setup() { window.names = brush.box(); }`,
    });
    expect(await (await page.waitForFunction("window.names")).jsonValue()).toContain("photo");
    expect(problems).toEqual([]);
  });
});

describe("surfaces", () => {
  it("give the same picture in 2D, through the shader, through a readback and on a known ground", async () => {
    const { page } = await open(2, { minified: true });
    const draw = (renderer, coats, isKnown = false) =>
      page.evaluate(
        ([renderer, coats, isKnown]) =>
          inSketch(renderer, (p) => {
            if (!isKnown) p.rect(0, 0, 1, 1);
            let reads = 0;
            const { readPixels } = p.drawingContext;
            if (readPixels)
              p.drawingContext.readPixels = (...args) => (
                reads++,
                readPixels.apply(p.drawingContext, args)
              );
            for (let coat = 0; coat < coats; coat++) {
              brush.set(
                ["marker", "charcoal"][coat % 2],
                ["#fcd300", "#002185", "#c0392b"][coat % 3],
                8,
              );
              // Neither of these may cause a flush.
              p.push();
              p.translate(1, 1);
              brush.line(10, 10 + 8 * coat, 90, 60);
              p.pop();
            }
            brush.render();
            const readsToDraw = reads;
            p.loadPixels();
            return { reads: readsToDraw, pixels: [...p.pixels] };
          }),
        [renderer, coats, isKnown],
      );
    const [few, many] = [await draw("WEBGL", 3), await draw("WEBGL", 9)];
    expect([few.reads, many.reads]).toEqual([0, 1]);
    expect(gapBetween(few.pixels, (await draw("P2D", 3)).pixels)).toBeLessThanOrEqual(3);
    expect(gapBetween(many.pixels, (await draw("P2D", 9)).pixels)).toBe(0);
    expect(await draw("WEBGL", 9, true)).toEqual({ reads: 0, pixels: many.pixels });
  });

  it("makes no GL object after the first frames, and frees them all on remove", async () => {
    const { page } = await open(2, { minified: true });
    const counts = await page.evaluate(() =>
      inSketch("WEBGL", async (p) => {
        const gl = p.drawingContext;
        let live = 0;
        for (const kind of [
          "Buffer",
          "Framebuffer",
          "Program",
          "Shader",
          "Texture",
          "VertexArray",
        ]) {
          const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
          gl[`create${kind}`] = (...args) => (live++, create.apply(gl, args));
          gl[`delete${kind}`] = (object) => (object && live--, remove.call(gl, object));
        }
        const frames = (count) => {
          for (let frame = 0; frame < count; frame++) {
            for (let coat = 0; coat <= frame % 8; coat++)
              bar([coat, frame, 0], coat * 10, 0, 5 + frame);
            brush.render();
          }
          return live;
        };
        const [early, late] = [frames(8), frames(100)];
        await new Promise((resolve) => setTimeout(resolve, 100));
        await p.remove();
        return [early > 0, late - early, live <= 0];
      }),
    );
    expect(counts).toEqual([true, 0, true]);
  });
});
