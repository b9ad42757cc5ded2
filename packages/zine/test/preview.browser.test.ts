import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { downloadOf, openSketch } from "./support/sketches";

const harness = useHarness();
const PATIENCE = { timeout: 60_000 };

function openZine(options, pageOptions) {
  const sketch = `function setup() { noCanvas(); createZine({ resolution: 40, drawPage: stamp, ...${JSON.stringify(options)} }); }
    function draw() {}`;
  return openSketch(harness, sketch, { minified: true, ...pageOptions });
}

/** The stamped pages that lie open in the reader, from left to right. 0 is a blank. */
function openPages(page) {
  return page
    .locator(".zine-face:visible canvas")
    .evaluateAll((canvases) =>
      canvases.map(
        (canvas) =>
          canvas.getContext("2d").getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[0] /
          10,
      ),
    );
}

describe("the preview", () => {
  it("works by keyboard alone", async () => {
    const { page, problems } = await openZine({});
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "ArrowRight");
    expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Read");
    await expect.poll(() => openPages(page), PATIENCE).toEqual([1]);
    await press("Tab", "ArrowRight", "ArrowRight");
    await expect.poll(() => openPages(page), PATIENCE).toEqual([4, 5]);
    await press("End", "ArrowRight");
    await expect.poll(() => openPages(page), PATIENCE).toEqual([8]);

    await press("Shift+Tab", "End", "Tab", "ArrowDown", "Tab", "Space");
    await page.getByText("Sheet 8.27 × 11.69 in (210 × 297 mm)").waitFor();
    expect(await page.getByLabel("Printer margin").isChecked()).toBe(true);
    expect(await page.locator(".zine-steps li").count()).toBe(5);
    expect(await page.locator(".zine-guides text").count()).toBe(8);
    await page.focus("#download-pdf");
    const { name, bytes } = await downloadOf(page, () => press("Enter"));
    expect(name).toBe("(gen)zine.pdf");
    expect(bytes.toString("latin1")).toMatch(/MediaBox \[0 0 595.27\d+ 841.88\d+\]/);
    expect(problems).toEqual([]);
  });

  it("fits a phone, and turns a right-to-left booklet by touch", async () => {
    const context = {
      viewport: { width: 320, height: 640 },
      hasTouch: true,
      reducedMotion: "reduce",
    };
    const options = {
      title: "W".repeat(60),
      format: "saddle",
      pageCount: 7,
      rightToLeft: true,
      inks: ["blue"],
    };
    const { page, problems } = await openZine(options, { context });
    for (const name of ["Pages", "Print & fold", "Inks", "Read"]) {
      await page.getByRole("tab", { name }).tap();
      expect(await page.evaluate("document.documentElement.scrollWidth"), name).toBe(320);
    }
    for (const expected of [[2], [3], [4], [5], [6], [7]]) {
      await page.tap(".zine-table", { position: { x: 20, y: 20 } });
      await expect.poll(() => openPages(page), PATIENCE).toEqual(expected);
    }
    expect((await page.locator(".zine-face").boundingBox()).width).toBeGreaterThan(280);
    await page.keyboard.press("ArrowRight");
    await page.setViewportSize({ width: 900, height: 640 });
    await expect.poll(() => openPages(page), PATIENCE).toEqual([0, 6]);
    expect(problems).toEqual([]);
  });

  it("says when the sheet is too large or pages are scaled, and offers paper that fits", async () => {
    expect(await (await openZine({})).page.getByRole("note").count()).toBe(0);
    const { page } = await openZine({ pageSize: ["8.5in", "11in"], view: "sheet" });
    const note = page.getByRole("note");
    expect(await note.textContent()).toMatch(
      /sheet is 22 × 34 in.*home printer.*page is 8.5 × 11 in/,
    );
    await page.getByRole("button", { name: "Fit Letter" }).click();
    await note
      .getByText(/^Pages are scaled to 32% to fit. A finished page is 2.75 × 3.56 in/)
      .waitFor();
    expect(await page.getByLabel("Paper").inputValue()).toBe("letter");
    const { bytes } = await downloadOf(page, () => page.click("#download-pdf"));
    expect(bytes.toString("latin1")).toContain("MediaBox [0 0 612 792]");
  });

  it("paints only the pages in view, and again on refresh", async () => {
    const { page } = await openSketch(
      harness,
      `let grey = 50;
       function setup() { createZine({ format: "saddle", pageCount: 200, resolution: 30, drawPage: (page) => page.background(grey) }); }
       function draw() {}`,
      { minified: true },
    );
    const canvases = page.locator(".zine-page-canvas");
    const greyOf = (canvas) =>
      canvas.evaluate((it) => it.width && it.getContext("2d").getImageData(0, 0, 1, 1).data[0]);
    await expect.poll(() => greyOf(canvases.first()), PATIENCE).toBe(50);
    expect(await greyOf(canvases.last())).toBe(0);
    await page.evaluate("grey = 90; getZine().refresh()");
    await expect.poll(() => greyOf(canvases.first()), PATIENCE).toBe(90);
    await canvases.last().scrollIntoViewIfNeeded();
    await expect.poll(() => greyOf(canvases.last()), PATIENCE).toBe(90);
    expect(await greyOf(canvases.first())).toBe(0);
  });

  it("leaves the rest of the page's styles and links alone", async () => {
    const body = `<header><h1>A</h1></header><p><a href="/">B</a></p><button>C</button><canvas></canvas><footer hidden></footer>`;
    const { page } = await harness.open({ minified: true, bundles: ["zine"], body });
    const [before, after] = await page.evaluate(async () => {
      const elements = [document.body, ...document.body.querySelectorAll("*")];
      const look = () =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return [
            element.target,
            ...["color", "background", "font", "margin", "padding", "display", "border"].map(
              (name) => style[name],
            ),
          ];
        });
      const before = look();
      await new Promise((resolve) => new window.p5((p) => (p.draw = resolve)));
      return [before, look()];
    });
    expect(await page.locator(".zine-root").count()).toBe(1);
    expect(after).toEqual(before);
  });
});
