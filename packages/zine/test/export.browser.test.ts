import { lacks } from "@p5-atelier/tooling";
import { readFileSync } from "node:fs";
import { openHarness } from "@p5-atelier/tooling";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { impose } from "../src/index";
import { foldAndRead, upTo } from "./support/folding";
import { pictureOf, usePdfTools } from "./support/pdf-tools";
import { bytesOf, downloadOf, errorOf, openSketch, readCells } from "./support/sketches";

const openPdf = usePdfTools();
const itReadsPdfs = it.skipIf(lacks("qpdf", "poppler"));
const MM = 72 / 25.4;
const WHITE = [255, 255, 255];

/** A sketch with no zine yet. `make` replaces the last one. */
const WORKBENCH = `
  function make(options) {
    window.made?.remove();
    return (window.made = createZine({ drawPage: stamp, resolution: 40, ...options }));
  }
  function setup() { make({ preview: "none" }); }
  function draw() { noLoop(); }`;
const openWorkbench = (options) => openSketch(harness, WORKBENCH, { minified: true, ...options });

// Loading p5 takes longer than most of these tests, so they share a page where they can.
let harness;
let workbench;
beforeAll(async () => {
  harness = await openHarness();
  workbench = await openWorkbench();
});
afterAll(() => harness.close());

function sharedWorkbench() {
  workbench.problems.length = 0;
  return workbench;
}

describe.each([2, 1])("the download buttons on p5 %i", (p5) => {
  itReadsPdfs(
    "save a Letter PDF in p5.zine's imposition, and a zip of pages, with the title as text",
    async () => {
      const title = p5 === 2 ? "<img src=x onerror=window.ran=1>" : "a/b (c) \\ 夜 🌊";
      const { page, problems, blocked } = await openSketch(
        harness,
        `window.zine = { title: ${JSON.stringify(title)}, author: "Zoë <b>زين</b>", description: "<i>x</i>" };
       function setup() {}
       function draw() { stampAll(all); noLoop(); }`,
        { p5, minified: true },
      );
      expect(await page.textContent("#genTitle")).toBe(title);
      expect(await page.textContent("#author")).toBe("by Zoë <b>زين</b>");
      expect(await page.locator(".zine-root :is(img, b, i)").count()).toBe(0);

      const saved = await downloadOf(page, () => page.click("#download-pdf"));
      expect(saved.name).toBe(
        p5 === 2 ? "_img src=x onerror=window.ran=1_.pdf" : "a_b (c) _ 夜 🌊.pdf",
      );
      const pdf = openPdf(saved.bytes);
      expect(pdf.info).toMatchObject({
        Title: title,
        Author: "Zoë <b>زين</b>",
        Pages: "1",
        "Page size": "612 x 792 pts (letter)",
      });
      expect(readCells(pdf.render(), 2, 4).map(({ page, rotation }) => [page, rotation])).toEqual(
        [6, 5, 7, 4, 8, 3, 1, 2].map((number, index) => [number, index % 2 ? 270 : 90]),
      );
      expect(pdf.images()).toEqual(
        Array(8).fill({ width: 800, height: 1236, color: "rgb", encoding: "image", dpi: 291 }),
      );

      const zip = await downloadOf(page, () => page.click("#download-jpg"));
      const files = Object.entries(unzipSync(zip.bytes));
      expect(zip.name).toBe(saved.name.replace(/pdf$/, "zip"));
      expect(files.map(([name]) => name.replace(/Z\d{3,6}/, "Z"))).toEqual(
        [0, 1, 2, 3, 4].map((index) => `${index}-genZ.png`),
      );
      const spread = pictureOf(files[2][1]);
      expect([spread.width, ...readCells(spread, 2, 1).map(({ page }) => page)]).toEqual([
        1600, 4, 5,
      ]);
      expect(await page.getByRole("status").textContent()).toBe(`Saved ${zip.name}`);
      expect([problems, blocked.filter((url) => !url.includes("/translations/"))]).toEqual([
        [],
        [],
      ]);
    },
  );
});

describe("PDFs", () => {
  itReadsPdfs("fold into order in every format, as downloaded and rendered", async () => {
    const { page, problems } = sharedWorkbench();
    const cases = [
      [{ format: "mini", paper: "a4", margin: true }, "595.276 x 841.89 pts (A4)"],
      [{ format: "mini", rightToLeft: true }, "612 x 792 pts (letter)"],
      [{ format: "mini16", paper: "a3", bleed: true }, "841.89 x 1190.55 pts (A3)"],
      [{ format: "accordion", pageCount: 6, panelsPerSheet: 4 }, "792 x 612 pts (letter)"],
      [
        { format: "saddle", pageCount: 12, pageSize: "a5", creep: true },
        "841.89 x 595.276 pts (A4)",
      ],
      [{ format: "saddle", duplex: "long-edge", rightToLeft: true }, "792 x 612 pts (letter)"],
    ];
    for (const [options, size] of cases) {
      const { bytes } = await downloadOf(page, () =>
        page.evaluate((it) => window.make(it).downloadPdf(), options),
      );
      const pdf = openPdf(bytes);
      const { columns, rows, sides, pageCount } = impose(options);
      expect([pdf.info["Page size"], +pdf.info.Pages]).toEqual([size, sides.length]);
      const trim = pdf.box("TrimBox").map((points) => points / 4);
      const printed = sides.map((side, index) => ({
        ...side,
        cells: readCells(pdf.render(index + 1, 18), columns, rows, trim),
      }));
      const handling = {
        rightToLeft: options.rightToLeft,
        isTaped: options.format === "accordion",
        flip: options.duplex ? "over" : "sideways",
      };
      expect(foldAndRead({ columns, rows, sides: printed }, handling), options.format).toEqual(
        upTo(pageCount),
      );
      const edge = options.duplex ? "/DuplexFlipLongEdge" : "/DuplexFlipShortEdge";
      expect(pdf.catalog()).toContain(options.format === "saddle" ? edge : "/Simplex");
    }

    await page.evaluate(`make({ format: "saddle", pageCount: 5, pageSize: "a6", bleed: true })`);
    const reading = openPdf((await downloadOf(page, () => page.click("#download-reading"))).bytes);
    expect([reading.info.Pages, reading.box("MediaBox")]).toEqual(["5", [0, 0, 297.64, 419.53]]);
    expect(upTo(5).map((number) => readCells(reading.render(number, 18), 1, 1)[0])).toEqual(
      upTo(5).map((number) => ({ page: number, column: 0, row: 0, rotation: 0 })),
    );
    expect(problems).toEqual([]);
  });

  itReadsPdfs("have boxes, bleed, marks and margins where a printer expects them", async () => {
    const { page } = sharedWorkbench();
    const booklet = `format: "saddle", pageSize: "a6", bleed: "5mm", resolution: 72`;
    const pdf = openPdf(await bytesOf(page, `make({ ${booklet} }).pdf()`));
    const [left, top, right, bottom] = pdf.box("TrimBox");
    expect([(right - left) / MM, (bottom - top) / MM]).toEqual([
      expect.closeTo(210, 1),
      expect.closeTo(148, 1),
    ]);
    expect(pdf.box("BleedBox")[0]).toBeCloseTo(left - 5 * MM, 1);
    const sheet = pdf.render();
    expect(sheet.rgb(right + 4 * MM, bottom + 4 * MM)).toEqual([10, 100, 200]);
    expect(sheet.rgb(left - 4 * MM, top - 4 * MM)).toEqual([255, 255, 0]);
    expect(sheet.rgb(right + 7 * MM, bottom - 50)).toEqual(WHITE);
    const darkest = (picture, x, y) =>
      Math.min(...[-1, 0, 1].map((step) => picture.rgb(x + step, y + step)[0]));
    expect(darkest(sheet, left, top - 8 * MM)).toBeLessThan(220);

    const framed = `(page) => {
      page.background("red");
      page.noStroke(); page.fill("lime"); page.rect(page.bleed, page.bleed, page.width - 2 * page.bleed, page.height - 2 * page.bleed);
    }`;
    const drawn = openPdf(
      await bytesOf(page, `make({ ${booklet}, drawBleed: true, drawPage: ${framed} }).pdf()`),
    ).render();
    expect([-2, 2].map((step) => drawn.rgb(right + step, 200))).toEqual([
      [0, 255, 0],
      [255, 0, 0],
    ]);
    expect([-2, 2].map((step) => drawn.rgb((left + right) / 2 + step, 200))).toEqual([
      [0, 255, 0],
      [0, 255, 0],
    ]);

    const crept = `make({ format: "saddle", creep: "2mm" }).pdf()`;
    const inner = openPdf(await bytesOf(page, crept)).render(3);
    expect(
      [2, 393, 399].map((x) => inner.rgb(x, 500)[0]),
      "creep stops at the spine",
    ).toEqual([255, 60, 30]);

    const inset = openPdf(await bytesOf(page, `make({ margin: true }).pdf()`)).render();
    expect([inset.rgb(16, 600), inset.rgb(40, 776)]).toEqual([WHITE, WHITE]);
    expect([inset.rgb(40, 591)[0], inset.rgb(40, 597)[0]]).toEqual([80, 10]);

    const marked = openPdf(
      await bytesOf(page, `make({ drawPage() {} }).pdf({ foldMarks: true, cutMarks: true })`),
    ).render();
    const inked = (from) =>
      upTo(60).filter(
        (step) => Math.min(marked.rgb(305, from + step)[0], marked.rgb(306, from + step)[0]) < 250,
      ).length;
    expect(inked(250)).toBe(60);
    expect(inked(50)).toBeGreaterThan(20);
    expect(inked(50)).toBeLessThan(50);
  });

  itReadsPdfs.each(["with", "without"])("lose no pixel, %s CompressionStream", async (kind) => {
    const { page } = sharedWorkbench();
    const pixels = await bytesOf(
      page,
      `(() => {
        window.compression ??= CompressionStream;
        if (${kind === "without"}) delete window.CompressionStream;
        const { cover } = make({ drawPage: null, resolution: null, pageSize: [101, 150] });
        cover.loadPixels();
        cover.pixels.forEach((_, index) => (cover.pixels[index] = index % 4 === 3 ? 255 : random(256)));
        cover.updatePixels();
        return cover.pixels;
      })()`,
    );
    const pdf = openPdf(await bytesOf(page, `made.pdf({ order: "reading" })`));
    await page.evaluate("void (window.CompressionStream = compression)");
    pdf.extract();
    expect(pictureOf(readFileSync(`${pdf.file}-000.png`)).data.equals(pixels)).toBe(true);
    expect(pdf.render(2).rgb(20, 20), "an untouched page is white, not black").toEqual(WHITE);
  });

  itReadsPdfs("separate into one greyscale plate for each ink, imposed alike", async () => {
    const { page, problems } = sharedWorkbench();
    await page.evaluate(`make({ title: "Duo", inks: ["blue", "#ff48b0"], view: "inks", drawPage(page) {
      page.noStroke(); page.background(255); page.blendMode(MULTIPLY);
      page.fill("#0078bf"); page.rect(0, 0, page.width, page.height / 2);
      page.fill("#ff48b0"); page.rect(0, 0, page.width / 2, page.height);
    } })`);
    const { name, bytes } = await downloadOf(page, () => page.click("#download-plates"));
    const files = unzipSync(bytes);
    expect([name, ...Object.keys(files)]).toEqual([
      "Duo - plates.zip",
      "1 blue.pdf",
      "2 #ff48b0.pdf",
    ]);
    const plates = Object.values(files).map(openPdf);
    const [left, top, right, bottom] = plates[0].box("TrimBox");
    expect(plates[1].box("TrimBox")).toEqual([left, top, right, bottom]);
    // In the first cell the page's top is on the right, and its left is at the top.
    const quarters = [
      [0.4, 0.05],
      [0.4, 0.2],
      [0.1, 0.05],
      [0.1, 0.2],
    ].map(([x, y]) => [left + x * (right - left), top + y * (bottom - top)]);
    const pictures = plates.map((plate) => plate.render());
    expect(
      pictures.map((picture) =>
        quarters.map((point) => Math.round(picture.rgb(...point)[0] / 25.5)),
      ),
    ).toEqual([
      [0, 0, 10, 10],
      [0, 10, 0, 10],
    ]);
    expect(plates[0].images().map(({ color }) => color)).toEqual(Array(8).fill("gray"));
    for (const picture of pictures)
      expect(picture.rgb(left + 18, top - 9)[0], "a target").toBeLessThan(230);

    const proof = (label, [x, y]) =>
      page
        .getByRole("img", { name: label })
        .evaluate(
          (canvas, [x, y]) => [
            ...canvas
              .getContext("2d")
              .getImageData((x * canvas.width) / 612, (y * canvas.height) / 792, 1, 1).data,
          ],
          [x, y],
        );
    await expect
      .poll(() => proof("plate 1", quarters[0]), { timeout: 60_000 })
      .toEqual([0, 120, 191, 255]);
    expect(await proof("plate 2", quarters[1])).toEqual([255, 255, 255, 255]);
    expect(await proof("all inks", quarters[0])).toEqual([0, 34, 132, 255]);
    expect(problems).toEqual([]);
  });
});

describe("exports", () => {
  itReadsPdfs("redraw at any resolution with the same coordinates and random numbers", async () => {
    const { page } = await openWorkbench({ p5: 1 });
    await page.evaluate(`window.seen = []; make({ preview: "none", seed: 1, format: "saddle", pageCount: 2, pageSize: ["2in", "3in"],
      async drawPage(page) { await null; seen.push([page.width, page.height, random()]); } })`);
    for (const resolution of [100, 600]) {
      const [image] = openPdf(
        await bytesOf(page, `made.pdf({ resolution: ${resolution} })`),
      ).images();
      expect(image).toMatchObject({
        width: 2 * resolution,
        height: 3 * resolution,
        dpi: resolution,
      });
    }
    const seen = await page.evaluate("seen");
    expect(seen.slice(2)).toEqual(seen.slice(0, 2));
    expect(seen[0].slice(0, 2)).toEqual([192, 288]);
    expect(Math.abs(seen[0][2] - seen[1][2]), "neighbouring pages differ").toBeGreaterThan(0.01);
  });

  itReadsPdfs(
    "take every page from the moment of the call, and honour the background",
    async () => {
      const { page } = sharedWorkbench();
      const pdf = await bytesOf(
        page,
        `(() => {
        stampAll(make({ drawPage: null }).all);
        const result = made.pdf();
        made.all.forEach((page) => page.background(0));
        return result;
      })()`,
      );
      expect(readCells(openPdf(pdf).render(), 2, 4)).toHaveLength(8);

      const image = (background, format) =>
        bytesOf(
          page,
          `make({ drawPage() {}, downloadBackground: ${background} }).images({ format: "${format}" }).then((files) => files[0].bytes)`,
        );
      for (const [background, color] of [
        ["undefined", [255, 255, 255, 255]],
        ['"transparent"', [0, 0, 0, 0]],
        ["null", [0, 0, 0, 0]],
        ['"teal"', [0, 128, 128, 255]],
        ["200", [200, 200, 200, 255]],
        ["color(1, 2, 3)", [1, 2, 3, 255]],
      ]) {
        expect(pictureOf(await image(background, "png")).at(5, 5), background).toEqual(color);
      }
      const jpeg = await image('"none"', "jpeg");
      expect(jpeg.readUInt16BE(0)).toBe(0xffd8);
      const corner = await page.evaluate(
        async (bytes) => {
          const context = new OffscreenCanvas(1, 1).getContext("2d");
          context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
          return [...context.getImageData(0, 0, 1, 1).data];
        },
        [...jpeg],
      );
      expect(corner).toEqual([255, 255, 255, 255]);
    },
  );

  it("never make a canvas that iOS refuses", async () => {
    const { page, problems } = await openWorkbench({ context: { deviceScaleFactor: 3 } });
    const largest = await page.evaluate(`(async () => {
      let largest = 0;
      for (const side of ["width", "height"]) {
        const { get, set } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, side);
        Object.defineProperty(HTMLCanvasElement.prototype, side, { get, set(value) {
          set.call(this, value);
          largest = Math.max(largest, this.width * this.height);
        } });
      }
      make({ drawPage: null, preview: "none", pageSize: "letter", resolution: 300 });
      const control = new AbortController();
      const onProgress = (done) => done === 1 && control.abort();
      await make({ preview: "none", format: "saddle", pageSize: "tabloid", resolution: 600, bleed: true })
        .pdf({ onProgress, signal: control.signal }).catch(() => {});
      return largest;
    })()`);
    expect(largest).toBeGreaterThan(16_500_000);
    expect(largest).toBeLessThanOrEqual(16_777_216);
    expect(problems).toEqual([expect.stringContaining("50% of the resolution")]);
    const tooMany = `make({ drawPage: null, format: "saddle", pageCount: 500, pageSize: "a5", resolution: 300 })`;
    expect(await errorOf(page, tooMany)).toMatch(/GB of memory. Use drawPage/);
  });

  it("show progress, stop on request, and show a failure on the page", async () => {
    const { page } = sharedWorkbench();
    await page.evaluate(`make({ view: "reader", async drawPage(page, number) {
      if (number === 4) await new Promise((resolve) => (window.resume = resolve));
      if (number === 6) throw new Error("out of <b>ink</b>");
    } })`);
    const pause = async () => {
      await page.evaluate("window.resume = undefined");
      await page.click("#download-pdf");
      await page.waitForFunction("window.resume");
    };
    await pause();
    expect(await page.getByRole("status").textContent()).toBe("Exporting: 3 of 8");
    expect(await page.getByRole("progressbar").evaluate((bar) => bar.position)).toBe(3 / 8);
    await page.getByRole("button", { name: "cancel" }).click();
    await page.evaluate("resume()");
    await page.getByText("Cancelled.").waitFor();

    await pause();
    await page.evaluate("resume()");
    await page.getByText("The export failed. drawPage: page 6 failed: out of <b>ink</b>").waitFor();
    expect(await page.getAttribute("#download-pdf", "aria-disabled")).toBe("false");

    expect(await errorOf(page, `made.pdf({ paper: "a44" })`)).toMatch(
      /^zine.pdf: cannot read paper/,
    );
    expect(await errorOf(page, `made.plates()`)).toMatch(/choose inks first/);
    expect(await errorOf(page, `made.downloadPdf("a4")`)).toMatch(/options must be an object/);
    expect(await errorOf(page, `(made.remove(), made.pdf())`)).toMatch(/has been removed/);
  });
});
