import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { pictureOf } from "./support/pdf-tools";
import { bytesOf, openSketch } from "./support/sketches";

const harness = useHarness();

/** Each paints the square from (20, 30) to (60, 70) red, on white. */
const PAINTERS = {
  set: `for (let y = 30; y < 70; y++) for (let x = 20; x < 60; x++) page.set(x, y, color("red"));`,
  "rows of pixels": `page.loadPixels(); const d = page.pixelDensity();
    for (let y = 30 * d; y < 70 * d; y++) for (let x = 20 * d; x < 60 * d; x++) redden(4 * (y * page.width * d + x));`,
  "p5's own recipe": `const d = page.pixelDensity(); page.loadPixels();
    for (let y = 30; y < 70; y++) for (let x = 20; x < 60; x++) for (let i = 0; i < d; i++) for (let j = 0; j < d; j++)
      redden(4 * ((y * d + j) * page.width * d + x * d + i));`,
  "no density": `page.loadPixels();
    for (let y = 30; y < 70; y++) for (let x = 20; x < 60; x++) { const i = 4 * (x + y * page.width); redden(i); }`,
  get: `page.fill("red"); page.rect(120, 130, 40, 40); const part = page.get(120, 130, 40, 40), level = page.get(120, 130);
    page.background(255); if (level[1] < 128) page.image(part, 20, 30); page.loadPixels();`,
};

async function exported(page, options = "") {
  return pictureOf(await bytesOf(page, `made.images(${options}).then(([{ bytes }]) => bytes)`));
}

describe.each([2, 1, "1.6"])("on p5 %s", (p5) => {
  const open = () =>
    openSketch(
      harness,
      `function setup() { createZine({ preview: "none" }).remove(); } function draw() {}
       function make(isKept, paint) {
         window.made?.remove();
         const drawPage = (page) => { page.background(255); page.noStroke(); paint(page); };
         window.made = createZine({ format: "accordion", pageCount: 2, pageSize: "a7", preview: "none", ...(isKept ? {} : { drawPage }) });
         if (isKept) drawPage(made.cover);
       }`,
      { p5, minified: true },
    );

  it("a page on paper can be painted pixel by pixel, kept or not", async () => {
    const { page, problems } = await open();
    for (const [name, code] of Object.entries(PAINTERS)) {
      for (const [isKept, resolution] of [
        [true, 300],
        [false, 300],
        [false, 130],
        [false, 40],
      ]) {
        await page.evaluate(`make(${isKept}, (page) => {
          const redden = (index) => (page.pixels[index + 1] = page.pixels[index + 2] = 0);
          ${code} page.updatePixels(); })`);
        const { at, width, data } = await exported(page, `{ resolution: ${resolution} }`);
        const scale = width / 280;
        const ink = data.reduce(
          (sum, level, index) => sum + (index % 4 === 1 ? 1 - level / 255 : 0),
          0,
        );
        const message = `${name} at ${resolution}`;
        expect(Math.sqrt(ink) / scale, message).toBeCloseTo(40, -0.7);
        for (const [x, y] of [
          [24, 34],
          [56, 66],
        ])
          expect(at(x * scale, y * scale), message).toEqual([255, 0, 0, 255]);
      }
    }
    expect(problems).toEqual([]);
  });

  it("pixels that a sketch leaves alone keep their full resolution", async () => {
    const { page } = await open();
    await page.evaluate(`make(true, (page) => { page.fill(0); page.circle(99, 99, 77); })`);
    const before = await exported(page);
    await page.evaluate(`made.cover.set(0, 0, 0); void made.cover.updatePixels()`);
    const after = await exported(page);
    expect(after.at(1, 1)).toEqual([0, 0, 0, 255]);
    const start = 4 * 4 * before.width;
    expect(after.data.subarray(start).equals(before.data.subarray(start))).toBe(true);
  });

  it.each([
    [
      "a shadow",
      `Object.assign(page.drawingContext, { shadowColor: "black", shadowBlur: 20, shadowOffsetX: 20 });`,
      "",
    ],
    ["a CSS blur", `page.drawingContext.filter = "blur(12px)";`, ""],
    ["p5's blur", "", "page.filter(BLUR, 12);"],
    ["p5's blur without shaders", "", "page.filter(BLUR, 12, false);"],
  ])("%s is as wide at any resolution", async (_, before, after) => {
    const { page } = await open();
    await page.evaluate(
      `make(false, (page) => { page.fill(0); ${before} page.rect(40, 40, 100, 300); ${after} })`,
    );
    const reaches = [];
    for (const resolution of [60, 200]) {
      const { at, width } = await exported(page, `{ resolution: ${resolution} }`);
      let x = 0;
      for (let column = 0; column < width; column++)
        if (at(column, width / 2)[0] < 235) x = column + 1;
      reaches.push((x * 280) / width - 140);
    }
    expect(reaches[0]).toBeGreaterThan(4);
    expect(Math.abs(reaches[1] - reaches[0])).toBeLessThan(2.5);
  });
});
