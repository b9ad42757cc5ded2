import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

describe("the standalone build", () => {
  it("draws on its own canvas, an offscreen one and one that already has WebGL", async () => {
    const { page, problems } = await harness.open({
      p5: false,
      bundles: ["brush/brush-standalone.min.js"],
      scripts: ["/packages/brush/test/sketches.js"],
      body: '<div id="frame"></div>',
    });
    const seen = await page.evaluate(() => {
      const read = (canvas) => {
        brush.render();
        const context = new OffscreenCanvas(100, 100).getContext("2d");
        context.drawImage(canvas, 0, 0, 100, 100);
        return [
          [75, 25],
          [25, 25],
          [75, 75],
        ]
          .map((at) => nameOf(context.getImageData(...at, 1, 1).data))
          .join();
      };
      const tip = (surface) => {
        surface.background(255);
        surface.rotate(Math.PI / 2);
        surface.rect(-25, -25, 50, 50);
      };
      brush.add("bar", { type: "custom", weight: 20, opacity: 255, tip });
      const own = brush.createCanvas(100, 100, { pixelDensity: 2, parent: "#frame" });
      const webgl = new OffscreenCanvas(100, 100);
      webgl.getContext("webgl2");
      const pictures = [own, new OffscreenCanvas(100, 100), webgl].map((canvas) => {
        if (canvas !== own) brush.load(canvas);
        bar("red", 25, -50, 50);
        brush.clear("white");
        bar(new brush.Color(0, 0, 255), -25, 0, 50);
        const painted = read(canvas);
        brush.clear();
        return [painted, read(canvas)];
      });
      const colors = ["rebeccapurple", "hsl(120 100% 25%)", "oklch(0.628 0.2577 29.23)", 17].map(
        (value) => new brush.Color(value).hex,
      );
      const refusal = (call) => {
        try {
          call();
        } catch (error) {
          return error.message;
        }
      };
      const refusals = [
        () => brush.createCanvas(9, 9, { parent: "#none" }),
        () => brush.stroke("bleu"),
      ].map(refusal);
      return {
        pictures,
        colors,
        refusals,
        own: [own.width, own.clientWidth, own.id, own.parentNode.id],
      };
    });
    expect(seen).toEqual({
      pictures: Array(3).fill(["blue,white,white", "clear,clear,clear"]),
      colors: ["#663399", "#008000", "#ff0000", "#111111"],
      refusals: [
        expect.stringContaining('no "#none"'),
        expect.stringContaining('"bleu" is not a colour'),
      ],
      own: [200, 100, "brush-canvas", "frame"],
    });
    expect(problems).toEqual([]);
  });
});
