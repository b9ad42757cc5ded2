// What sketches written for p5.brush count on, in a page.
import { useHarness } from "@p5-atelier/tooling/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const harness = useHarness();

async function open(sketch, options) {
  const opened = await harness.open({ bundles: ["brush"], minified: true, sketch, ...options });
  await opened.page.waitForFunction("window.isReady");
  return opened;
}

const BLANK =
  "function setup() { createCanvas(100, 100); pixelDensity(1); background(255); window.isReady = true; }";

describe("hints", () => {
  it.each([
    ["bleed", "brush-1.min.js"],
    ["setHatch", "brush-1.min.js"],
    ["reBlend", "brush-1.min.js"],
    ["paper", "brush-full.min.js"],
  ])("send brush.%s to %s, and fool no test for it", async (name, script) => {
    const { page, problems } = await open(BLANK);
    const seen = await page.evaluate(
      (key) => [
        typeof brush[key],
        Boolean(brush[key]),
        key in brush,
        Object.keys(brush).includes(key),
      ],
      name,
    );
    expect(seen).toEqual(["undefined", false, false, false]);
    expect(problems).toEqual([expect.stringContaining(script)]);
  });

  it("send the field truncated to brush-1.min.js", async () => {
    const { page } = await open(BLANK);
    await expect(page.evaluate(() => brush.field("truncated"))).rejects.toThrow("brush-1.min.js");
  });

  it("cover every name that only another script has", async () => {
    const namesOf = async (file) =>
      (await open(BLANK, { bundles: [`brush/${file}`] })).page.evaluate(() => Object.keys(brush));
    const others = [...(await namesOf("brush-full.min.js")), ...(await namesOf("brush-1.min.js"))];
    const { page, problems } = await open(BLANK);
    const missing = await page.evaluate((names) => names.filter((name) => !brush[name]), others);
    const unhinted = missing.filter((name) => !problems.join().includes(`brush.${name}:`));
    expect(missing.length).toBeGreaterThan(30);
    expect(unhinted.filter((name) => /^[a-z]/.test(name))).toEqual([]);
  });
});

it("has an image brush as soon as it is added, and scales it", async () => {
  const { page, problems } = await open(BLANK);
  const seen = await page.evaluate(async () => {
    const tip = createGraphics(16, 16).background(0);
    const image = { src: tip.elt.toDataURL() };
    const loading = brush.add("dot", { type: "image", image, weight: 10, spacing: 1 });
    brush.scaleBrushes(2);
    brush.set("dot", "black", 1);
    brush.line(10, 20, 90, 20);
    await loading;
    brush.line(10, 60, 90, 60);
    return [20, 60, 68, 74].map((y) => get(50, y)[0] < 128);
  });
  expect(seen).toEqual([false, true, true, false]);
  expect(problems).toEqual([expect.stringContaining("await")]);
});

describe.each([1, 2])("steady marks on p5 %i", (p5) => {
  /** For each of nine frames, the first frame that looks the same. */
  async function takes(prepare, shift = 0) {
    const sketch = `
      const pictures = [];
      function setup() { createCanvas(100, 80); pixelDensity(1); }
      function draw() {
        background(255);
        brush.set("2B", "black", 2);
        brush.fill("navy");
        brush.hatch(8, 0.7, { rand: 0.1 });
        ${prepare};
        brush.circle(30 + ${shift} * frameCount, 40, 20, 1);
        pictures.push(get(${shift} * frameCount, 0, 60, 80).canvas.toDataURL());
        if (frameCount === 9) noLoop();
        window.isReady = frameCount === 9;
      }`;
    const { page } = await open(sketch, { p5 });
    return (await page.evaluate("pictures.map((picture) => pictures.indexOf(picture))")).join("");
  }

  it("shimmer by default", async () => expect(await takes("")).toBe("012345678"));
  it("hold still", async () => expect(await takes("brush.steady()")).toBe("000000000"));
  it("boil at their rate", async () => expect(await takes("brush.boil(3)")).toBe("000333666"));
  it("end", async () => expect(await takes("brush.steady(); brush.noSteady()")).toBe("012345678"));
  it("keep their grain as they move", async () => {
    expect(await takes("brush.noFill(); brush.noHatch(); brush.steady()", 2)).toBe("000000000");
  });
  it("are not disturbed by a shape with a name of its own", async () => {
    const visitor = `if (frameCount % 2) { brush.steady("bird"); brush.line(90, 0, 90, 80); }`;
    expect(await takes(`${visitor} brush.steady()`)).toBe("000000000");
  });
});

describe.each(["P2D", "P2DP3", "WEBGL"])("a pixel that no ink touches, in %s", (renderer) => {
  it("never changes, whatever its colour and alpha", async () => {
    const { page } = await open(
      `function setup() { createCanvas(96, 96, ${renderer}); pixelDensity(1); window.isReady = true; }`,
    );
    const level = fc.integer({ min: 0, max: 255 });
    const ground = fc.tuple(level, level, level, fc.oneof(fc.constant(255), level));
    const name = fc.constantFrom("2B", "pen", "marker");
    await fc.assert(
      fc.asyncProperty(ground, name, async (color, brushName) => {
        const changed = await page.evaluate(
          ([channels, tool]) => {
            const context = drawingContext;
            const read = () => {
              if (context.getImageData) return context.getImageData(0, 0, 96, 96).data;
              loadPixels();
              return pixels.slice();
            };
            clear();
            if (context.getImageData) {
              // As saturated as the canvas can be, which on a P3 one is beyond sRGB.
              const [red, green, blue, alpha] = channels.map((value) => value / 255);
              context.fillStyle = `color(display-p3 ${red} ${green} ${blue} / ${alpha})`;
              context.fillRect(0, 0, 96, 96);
            } else background(...channels);
            const before = read();
            const corner = context.getImageData ? 0 : -48;
            for (let turn = 0; turn < 6; turn++) {
              brush.set(tool, turn % 2 ? "black" : "white", 2);
              brush.line(corner + 4, corner + 4, corner + 92, corner + 92);
              brush.render();
            }
            const offsets = [];
            read().forEach((value, index) => {
              const pixel = index >> 2;
              if (value !== before[index])
                offsets.push(Math.abs((pixel % 96) - Math.floor(pixel / 96)));
            });
            return offsets;
          },
          [color, brushName],
        );
        expect(changed.length).toBeGreaterThan(0);
        expect(Math.max(...changed)).toBeLessThan(12);
      }),
      { numRuns: 25 },
    );
  });
});
