import { lacks, runInFirefox } from "@p5-atelier/tooling";
import { useHarness } from "@p5-atelier/tooling/testing";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import {
  brush as nodeBrush,
  differenceOf,
  drawEverything,
  paintEverything,
  start,
} from "./drawings";

const harness = useHarness();
const FULL = {
  bundles: ["brush/brush-full.min.js"],
  scripts: ["/packages/brush/test/sketches.js"],
};
const FONT =
  "/packages/brush/node_modules/@fontsource/abril-fatface/files/abril-fatface-latin-400-normal.woff";

describe("the full bundle", () => {
  describe("paints one seed to the pixels that Node does", () => {
    const inNode = () => {
      const sheet = start(120, 120, { pixelDensity: 2 });
      drawEverything(nodeBrush);
      nodeBrush.scale(0.5);
      paintEverything(nodeBrush);
      return sheet.copy();
    };
    const script = `new Promise((resolve) => new p5((p) => {
      brush.instance(p);
      p.setup = () => {
        p.createCanvas(120, 120);
        p.pixelDensity(2);
        p.angleMode(p.DEGREES);
        p.background(255);
        brush.seed(1);
        brush.noiseSeed(1);
        (${drawEverything})(brush);
        p.scale(0.5);
        (${paintEverything})(brush);
        resolve([...p.drawingContext.getImageData(0, 0, 240, 240).data]);
      };
    }))`;

    it("in Chromium", async () => {
      const { page } = await harness.open({ ...FULL, minified: true });
      expect(differenceOf(await page.evaluate(script), inNode()).most).toBe(0);
    });

    it.skipIf(lacks("Firefox"))("in Firefox", { timeout: 600_000 }, async () => {
      const scripts = ["/p5/2/p5.min.js", "/packages/brush/dist/brush-full.min.js"];
      const pixels = await runInFirefox(harness.server, scripts, script);
      expect(differenceOf(pixels, inNode()).most).toBe(0);
    });
  });

  it("leaves a drop-in sketch's pixels as they are", async () => {
    const pictures = [];
    for (const bundle of ["brush", "brush/brush-full.min.js"]) {
      const { page } = await harness.open({ ...FULL, bundles: [bundle], minified: true });
      const draw = (p) => {
        brush.record?.().undo();
        brush.paper?.();
        brush.noPaper?.();
        brush.set("2B", "black", 3);
        brush.fill("navy");
        brush.circle(50, 50, 30);
        return p.drawingContext.canvas.toDataURL();
      };
      pictures.push(await page.evaluate(`inSketch("WEBGL", ${draw})`));
    }
    expect(pictures[1]).toBe(pictures[0]);
  });

  it.each([
    [2, "WEBGL"],
    [1, "P2D"],
  ])("draws, erases and undoes by hand, and writes text, on p5 %i in %s", async (p5, renderer) => {
    const { page, problems } = await harness.open({ ...FULL, p5 });
    await page.evaluate(
      (renderer) =>
        inSketch(renderer, (p) => {
          // Shown at twice its size, away from the corner.
          p.canvas.style.cssText =
            "position: fixed; left: 50px; top: 30px; width: 200px; height: 200px";
          brush.set("bar", "blue");
          Object.assign(window, {
            sketch: p,
            drawing: brush.record(),
            painter: brush.paintOn(p.canvas),
          });
          window.look = (...points) => points.map((at) => nameOf(p.get(...at))).join();
        }),
      renderer,
    );
    await page.mouse.move(70, 70);
    await page.mouse.down();
    await page.mouse.move(230, 70, { steps: 12 });
    expect(await page.evaluate("look([40, 20], [40, 40])")).toBe("blue,white");
    await page.mouse.move(400, 70);
    await page.mouse.up();

    const input = await page.context().newCDPSession(page);
    const pen = async (y, force) => {
      for (const [type, x] of [
        ["mousePressed", 60],
        ["mouseMoved", 150],
        ["mouseMoved", 240],
        ["mouseReleased", 240],
      ]) {
        await input.send("Input.dispatchMouseEvent", {
          type,
          x,
          y,
          force,
          pointerType: "pen",
          button: "left",
          buttons: 1,
        });
      }
    };
    await pen(130, 0.05);
    await pen(190, 1);
    expect(await page.evaluate("look([99, 20], [50, 50], [50, 54], [50, 85])")).toBe(
      "blue,blue,white,blue",
    );

    await page.evaluate("painter.options = { tool: 'eraser' }");
    await pen(190, 1);
    expect(await page.evaluate("[drawing.length, look([50, 80])]")).toEqual([4, "white"]);
    expect(await page.evaluate("drawing.undo(), look([50, 80])")).toBe("blue");
    await page.evaluate("painter.stop()");
    await pen(190, 1);
    expect(await page.evaluate("drawing.length")).toBe(3);

    const agreement = await page.evaluate(async (address) => {
      const font = await new Promise((resolve) => void sketch.loadFont(address, resolve));
      const layer = sketch.createGraphics(100, 100);
      const inked = (draw) => {
        layer.clear();
        draw();
        layer.loadPixels();
        return [...layer.pixels].filter((_, index) => index % 4 === 3).map((alpha) => alpha > 127);
      };
      layer.textFont(font);
      layer.textSize(60);
      const native = inked(() => layer.text("Bo", 10, 70));
      brush.load(layer);
      brush.noStroke();
      brush.wash("black", 255);
      const ours = inked(() => brush.text(font, "Bo", 10, 70, 60));
      const count = (test) => ours.filter((isInked, index) => test(isInked, native[index])).length;
      return count((one, other) => one && other) / count((one, other) => one || other);
    }, FONT);
    expect(agreement).toBeGreaterThan(0.9);
    expect(problems).toEqual([]);
  });

  it("downloads a print made in workers, or without them, and an SVG that lies on the strokes", async () => {
    const { page, problems } = await harness.open({ ...FULL, minified: true });
    const onStrokes = await page.evaluate(() =>
      inSketch("P2D", async (p) => {
        window.drawing = brush.record();
        brush.add('<b> & "c"\u0000', { type: "marker", weight: 4, opacity: 255 });
        brush.set('<b> & "c"\u0000', "black");
        brush.field("waves");
        brush.clip([10, 10, 90, 70]);
        brush.hatch(14, 1);
        brush.circle(50, 50, 40);
        const { svg } = brush.toSVG(drawing);
        const image = Object.assign(new Image(), {
          src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })),
        });
        await image.decode();
        const context = new OffscreenCanvas(100, 100).getContext("2d");
        context.drawImage(image, 0, 0, 100, 100);
        const [pen, raster] = [context, p.drawingContext].map(
          (each) => each.getImageData(0, 0, 100, 100).data,
        );
        const penned = [...pen.keys()].filter((index) => index % 4 === 3 && pen[index] > 127);
        const layer = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("g");
        return [
          penned.length,
          penned.filter((index) => raster[index - 1] < 127).length,
          layer.getAttribute("inkscape:label"),
        ];
      }),
    );
    expect(onStrokes[0]).toBeGreaterThan(300);
    expect(onStrokes[1] / onStrokes[0]).toBeGreaterThan(0.98);
    expect(onStrokes[2]).toBe('1 <b> & "c"  #000000');

    let workers = 0;
    page.on("worker", () => workers++);
    const save = async () => {
      const saving = page.evaluate("brush.savePNG(drawing, 'print', { width: 1500, workers: 2 })");
      const [download] = await Promise.all([page.waitForEvent("download"), saving]);
      expect(download.suggestedFilename()).toBe("print.png");
      return Buffer.concat(await (await download.createReadStream()).toArray());
    };
    const file = await save();
    expect([workers, PNG.sync.read(file).height, problems]).toEqual([2, 1500, []]);
    await page.evaluate(() => {
      const policy = { httpEquiv: "Content-Security-Policy", content: "worker-src 'none'" };
      document.head.append(Object.assign(document.createElement("meta"), policy));
    });
    expect((await save()).equals(file)).toBe(true);
  });
});
