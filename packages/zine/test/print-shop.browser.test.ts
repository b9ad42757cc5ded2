import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { lacks } from "@p5-atelier/tooling";
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { usePdfTools } from "./support/pdf-tools";
import { bytesOf, openSketch } from "./support/sketches";

const harness = useHarness();
const openPdf = usePdfTools();
const FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

function openBooklet(options, drawPage, pageOptions) {
  const sketch = `function setup() { noCanvas(); window.made = createZine({ format: "saddle", pageCount: 4, pageSize: "a7", preview: "none",
    ...${JSON.stringify(options)}, drawPage(page, number) { page.background(255); page.noStroke(); page.fill(0); ${drawPage} } }); }
    function draw() { noLoop(); }`;
  return openSketch(harness, sketch, { minified: true, ...pageOptions });
}

const pdfOf = async (page, options = "") =>
  openPdf(await bytesOf(page, `getZine().pdf({ order: "reading", ${options} })`));

async function plateOf(page, index, options = "") {
  const plain = `order: "reading", registrationMarks: false, ${options}`;
  return openPdf(
    await bytesOf(page, `made.plates({ ${plain} }).then((plates) => plates[${index}].bytes)`),
  );
}

/** The lines of each page, without the marks that poppler puts round right-to-left text. */
function textOf({ file }) {
  const pages = String(execFileSync("pdftotext", [file, "-"]))
    .replace(/[\u202a-\u202e]/g, "")
    .split("\f");
  return pages.slice(0, -1).map((page) => page.split("\n").filter(Boolean));
}

function wordBoxOf({ file }, word) {
  const row = String(execFileSync("pdftotext", ["-bbox", file, "-"]))
    .split("\n")
    .find((line) => line.includes(`>${word}<`));
  return row.match(/[\d.]+(?=")/g).map(Number);
}

function inkIn({ at }, left, top, side) {
  let sum = 0;
  for (let y = top; y < top + side; y++)
    for (let x = left; x < left + side; x++) sum += 1 - at(x, y)[0] / 255;
  return sum / side ** 2;
}

describe.skipIf(lacks("qpdf", "poppler"))("for a print shop", () => {
  it("a photograph is JPEG, and flat artwork and gradients are not, unless asked", async () => {
    const { page } = await openBooklet(
      { resolution: 150 },
      `if (number === 1) {
         page.loadPixels();
         for (let index = 0; index < page.pixels.length; index++) if (index % 4 < 3) page.pixels[index] = 100 + index / 2e4 + random(9);
         page.updatePixels();
       }
       if (number === 2) for (let count = 0; count < 300; count++) { page.fill(random(255), 0, 99, 99); page.circle(random(280), random(390), 30); }
       if (number === 3) for (let x = 0; x < 280; x++) { page.fill(x, 99, 0); page.rect(x, 0, 2, 400); }
       page.text("Words", 9, 99);`,
    );
    const encodings = async (options) =>
      (await pdfOf(page, options)).images().map(({ encoding }) => encoding);
    expect(await encodings()).toEqual(["jpeg", "image", "image", "image"]);
    expect(await encodings('compression: "jpeg"')).toEqual(Array(4).fill("jpeg"));
    expect(await encodings('compression: "lossless"')).toEqual(Array(4).fill("image"));
  });

  it.each([2, 1])(
    "text in any script can be read back, from where it is drawn, on p5 %i",
    async (p5) => {
      const many = String.fromCodePoint(
        ...Array.from({ length: 300 }, (_, index) => 0x4e00 + index),
      );
      const lines = [
        "Zoë (a\\b) café",
        "Привет, мир",
        "夜の池 🌊",
        "שלום עולם",
        "مرحبا بالعالم",
        "नमस्ते दुनिया",
      ];
      const { page } = await openBooklet(
        { resolution: 40 },
        `page.textSize(20);
       if (number === 1) ${JSON.stringify(lines)}.forEach((line, index) => page.text(line, 20, 40 + 40 * index));
       if (number === 2) { page.textAlign(RIGHT, TOP); page.translate(100, 0); page.scale(2); page.text("Pond", 50, 50); }
       if (number === 3) page.text("one two three four five six seven", 10, 10, 120, 300);
       if (number === 4) { page.textSize(8); "${many}".match(/.{20}/g).forEach((line, index) => page.text(line, 9, 20 + 20 * index)); }`,
        { p5 },
      );
      const pdf = await pdfOf(page);
      const [scripts, , wrapped, letters] = textOf(pdf);
      expect(scripts).toEqual(lines);
      expect([wrapped.join(" "), letters.join("")]).toEqual([
        "one two three four five six seven",
        many,
      ]);
      const [, top, right, bottom] = wordBoxOf(pdf, "Pond").map((points) => points / 0.75);
      expect([right, (top + bottom) / 2]).toEqual([
        expect.closeTo(200, -0.5),
        expect.closeTo(120, -1.2),
      ]);
    },
  );

  it.each([2, 1])(
    "kept pages give only the text that shows, each its own half, on p5 %i",
    async (p5) => {
      const { page } = await openSketch(
        harness,
        `window.zine = { resolution: 30, frameRate: 60 };
       function setup() { two.text("once", 50, 50); }
       function draw() {
         cover.background(255); cover.text("frame" + frameCount, 9 * frameCount, 99);
         one.leftBackground("pink"); one.fill(0); one.text("left", 50, 30 * frameCount); one.text("right", 900, 99);
         two.circle(500, 500, 50);
         back.text("gone", 50, 50); back.clear();
         if (frameCount === 5) noLoop();
       }`,
        { p5 },
      );
      await page.waitForFunction("frameCount === 5");
      expect(textOf(await pdfOf(page))).toEqual([
        ["frame5"],
        ["left"],
        ["right"],
        ["once"],
        [],
        [],
        [],
        [],
      ]);
    },
  );

  it.skipIf(!existsSync(FONT))(
    "text in a loaded font is read and plated, though p5 1 draws outlines",
    async () => {
      harness.server.files.set("/font.ttf", readFileSync(FONT));
      const { page } = await openSketch(
        harness,
        `let font; function preload() { font = loadFont("/font.ttf"); }
       function setup() { window.made = createZine({ pageSize: "a7", resolution: 72, inks: ["yellow", "blue"], preview: "none" });
         made.cover.textFont(font, 40); made.cover.text("Hello pond", 10, 50); }
       function draw() {}`,
        { p5: 1 },
      );
      expect(textOf(await pdfOf(page))[0]).toEqual(["Hello pond"]);
      expect(inkIn((await plateOf(page, 0)).render(), 0, 0, 100)).toBeLessThan(0.001);
    },
  );

  it("black text is on the darkest plate alone, and overprints its ground", async () => {
    const { page } = await openBooklet(
      { resolution: 144, inks: ["Fluorescent-Pink", "blue", "yellow"] },
      `page.fill("#ffe800"); page.rect(0, 0, 280, 200); page.fill(0); page.textSize(60); page.text("Hm", 10, 80); page.text("Hm", 10, 280);`,
    );
    const inks = async (options) => {
      const plates = [];
      for (const index of [0, 1, 2]) plates.push((await plateOf(page, index, options)).render());
      return [10, 160].map((top) => plates.map((plate) => +inkIn(plate, 5, top, 60).toFixed(2)));
    };
    const [onYellow, onPaper] = await inks();
    expect(onPaper[1]).toBeGreaterThan(0.08);
    expect([onYellow, onPaper]).toEqual([
      [0, onPaper[1], 1],
      [0, onPaper[1], 0],
    ]);
    expect((await inks("textInk: false"))[1].every((amount) => amount > 0.05)).toBe(true);
  });

  it.each(["halftone", "grain"])(
    "a %s plate has one bit a dot, and the tint's amount of ink",
    async (screen) => {
      const { page } = await openBooklet(
        { inks: [{ name: "black", angle: 15 }], screen },
        "page.background(255 * 0.7);",
      );
      const plate = await plateOf(page, 0);
      const [{ dpi }] = plate.images();
      expect(String(execFileSync("pdfimages", ["-list", plate.file]))).toMatch(/gray +1 +1 /);
      expect(dpi).toBe(screen === "grain" ? 300 : 600);
      expect(inkIn(plate.render(1, 150), 20, 20, 300)).toBeCloseTo(0.3, 1);
    },
  );
});
