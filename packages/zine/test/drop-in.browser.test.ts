import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { frames, openSketch } from "./support/sketches";

const harness = useHarness();

describe.each([2, 1])("a p5.zine sketch on p5 %i", (p5) => {
  it("gets five pages, p5.zine's settings and its helpers", async () => {
    const { page, problems } = await openSketch(
      harness,
      `let inSetup;
       function setup() { inSetup = [cover.width, one.width]; }
       function draw() { if (frameCount === 1) cover.background("red"); }`,
      { p5, body: '<div id="zine"></div>', context: { deviceScaleFactor: 2 } },
    );
    await frames(page);
    expect(await page.evaluate("inSetup")).toEqual([800, 1600]);
    expect(
      await page.evaluate(
        `all.map((it, index) => [it === [cover, one, two, three, back][index], it.pageSize, it.width, +it.height.toFixed(2), it.canvas.width])`,
      ),
    ).toEqual(
      [800, 1600, 1600, 1600, 800].map((width) => [
        true,
        width === 800 ? "single" : "full",
        width,
        1236.36,
        width,
      ]),
    );
    expect(
      await page.evaluate(
        "[width, height, getTargetFrameRate(), pixelDensity(), sin(90), cover.get(5, 5)]",
      ),
    ).toEqual([1, 1, 10, 1, 1, [255, 0, 0, 255]]);
    expect(await page.locator("#genTitle, #author, #des").allTextContents()).toEqual([
      "Default Title",
      "by Unknown Author",
      "No description available.",
    ]);
    expect(await page.locator("#myCanvas .zine-page > .zine-page-label").count()).toBe(5);
    expect(await page.locator("canvas:visible").count()).toBe(5);

    await page.evaluate(`window.zine = { title: 1984, author: "Me", personalUrl: "/me" }; changeTitle();
      changePixelDensity(0.5); initZine(); setupZine(); drawZine(); mousePosition(); calMousePos(all);
      resizeZineCanvas(); updateAdaptiveWidth();`);
    await frames(page);
    expect([
      await page.textContent("#genTitle"),
      await page.getAttribute("#author a", "href"),
    ]).toEqual(["1984", "/me"]);
    expect(
      await page.evaluate(
        "[one.width, one.canvas.width, document.querySelectorAll('.zine-root').length]",
      ),
    ).toEqual([1600, 800, 1]);
    expect(
      await page.evaluate(
        "stampAll(all); printSetting(); [width, height, get(100, 3000), get(2400, 100)]",
      ),
    ).toEqual([2472, 3200, [10, 100, 200, 255], [50, 100, 200, 255]]);
    expect(problems).toEqual([]);

    await page.evaluate("zinePageSize(100, 100)");
    expect(await page.evaluate("[one.width, one.canvas.width]")).toEqual([200, 100]);
    await page.evaluate("remove()");
    expect(
      await page.evaluate(
        `[document.querySelectorAll("canvas, .zine-root").length, "cover" in window, "selfie" in window]`,
      ),
    ).toEqual([0, false, false]);
    expect(problems).toEqual([]);
  });

  it("follows its options and the last size call, beside functions of its own", async () => {
    const { page, problems } = await openSketch(
      harness,
      `window.zine = { pageSize: [300, 300], frameRate: 30, pixelDensity: 2, cam: "false", preview: "canvas",
         downloadFormat: "jpeg", pdfCdn: "unused.js", mouseClamp: false, mousePadding: 30, tittle: "x" };
       var cover;
       function createZine() { return "mine"; }
       function setup() {
         zinePageSize(100, 200);
         zinePaperSize("8in", "8in", { dpi: 192 });
         zinePageSize("wide", "tall");
       }
       function draw() { stampAll(all); one.selfieBackground(); one.fullPage(selfie); }`,
      { p5, minified: true },
    );
    await frames(page);
    expect(
      await page.evaluate(
        "[cover.width, cover.height, cover.canvas.width, getTargetFrameRate(), selfie, createZine()]",
      ),
    ).toEqual([192, 384, 768, 30, null, "mine"]);
    expect(await page.textContent("#download-jpg")).toBe("download .jpg");
    expect(await page.locator("canvas:visible").count()).toBe(1);
    expect(await page.evaluate("[width, get(250, 300), get(350, 750)]")).toEqual([
      384,
      [10, 100, 200, 255],
      [30, 100, 200, 255],
    ]);

    const box = await page.locator("canvas:visible").boundingBox();
    await page.mouse.move(box.x + 96 - 20, box.y + 50);
    await frames(page);
    expect(
      await page.evaluate("[cover.mouseHere, cover.mouseX, cover.mouseY, one.mouseHere]"),
    ).toEqual([true, expect.closeTo(-20, -0.4), expect.closeTo(50, -0.4), false]);
    expect(problems).toEqual([
      'window.zine: no option "tittle". Did you mean "title"?',
      expect.stringMatching(/^zinePageSize: cannot read/),
    ]);
  });

  it("has mouse fields in page units, for mouse and touch", async () => {
    const { page, problems } = await openSketch(
      harness,
      `const seen = [], pressed = [];
       function setup() {}
       function draw() { if (cover.mouseHere) seen.push([cover.mouseX, cover.mouseY]); }
       function mousePressed() { pressed.push(cover.mouseHere); }`,
      { p5, minified: true, context: { hasTouch: true, viewport: { width: 400, height: 800 } } },
    );
    const canvases = page.locator(".zine-page-canvas");
    const { x, y, width, height } = await canvases.first().boundingBox();
    const fields = () => page.evaluate("[cover.mouseHere, cover.mouseX, cover.mouseY]");
    const near = (...values) => values.map((value) => expect.closeTo(value, -1));
    expect(width).toBeLessThanOrEqual(400 - 32);
    expect(await fields()).toEqual([false, null, null]);

    await page.touchscreen.tap(x + width / 2, y + height / 4);
    await frames(page, 2);
    expect(await page.evaluate("[seen[0], pressed[0]]")).toEqual([near(400, 309), true]);
    expect(await fields()).toEqual([false, null, null]);
    const touchActions = await canvases.evaluateAll((all) =>
      all.map((it) => getComputedStyle(it).touchAction),
    );
    expect(touchActions.slice(0, 2), "only a page that reads the pointer stops scrolling").toEqual([
      "pinch-zoom",
      "manipulation",
    ]);

    await page.mouse.move(x + width / 4, y + height / 2);
    await frames(page);
    expect(await fields()).toEqual([true, ...near(200, 618)]);
    await page.mouse.move(x - 3, y + height / 2);
    await frames(page);
    expect(await fields()).toEqual([false, null, null]);
    expect(problems).toEqual([]);
  });

  it("draws with every page method", async () => {
    const { page, problems } = await openSketch(
      harness,
      `window.zine = { pageSize: [400, 600], webFonts: false };
       let wide, tall, capture;
       function setup() { wide = createImage(200, 100); tall = createImage(50, 100); }
       function draw() { noLoop(); }
       /** The text and images that reach the canvas, as [text, x, y] and [x, y, width, height]. */
       function record(target, run) {
         const calls = [], context = target.drawingContext;
         context.fillText = (text, x, y) => calls.push([text.trim(), x, y]);
         context.drawImage = (...args) => calls.push(args.slice(5));
         randomSeed(5);
         run();
         delete context.fillText, delete context.drawImage;
         randomSeed(5);
         return calls;
       }`,
      { p5 },
    );
    const drawn = (call) => page.evaluate(`record(one, () => one.${call})`);
    const close = (rows) =>
      rows.map((row) =>
        row.map((value) => (typeof value === "number" ? expect.closeTo(value, 4) : value)),
      );

    expect(
      await page.evaluate(
        `one.Background(7); cover.Background(1, 2, 3); [one.get(1, 1), cover.get(1, 1)]`,
      ),
    ).toEqual([
      [7, 7, 7, 255],
      [1, 2, 3, 255],
    ]);
    expect(
      await page.evaluate(`one.fill("lime"); one.leftBackground("red"); one.rightBackground(0, 0, 255); one.rect(0, 0, 20, 20);
      [one.get(399, 599), one.get(400, 0), one.get(10, 10)]`),
    ).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
      [0, 255, 0, 255],
    ]);
    expect(
      await page.evaluate(
        `const own = createGraphics(10, 10); own.leftBackground(9); Background(8); [own.get(1, 1), get(0, 0)]`,
      ),
    ).toEqual([
      [9, 9, 9, 255],
      [8, 8, 8, 255],
    ]);

    expect(await drawn("fullPage(wide)")).toEqual([[0, 0, 1200, 600]]);
    expect(await drawn("fullPage(tall)")).toEqual([[0, 0, 800, 1600]]);
    expect(await drawn("leftPage(tall)")).toEqual([[0, 0, 400, 800]]);
    expect(await drawn("rightPage(tall, 5, 6)")).toEqual([[405, 6, 400, 800]]);
    expect(await drawn("rightCamera(tall)")).toEqual([[0, 0, 800, 1600]]);
    await page.evaluate("void (capture = wide)");
    expect(await drawn("rightCamera()")).toEqual([[0, 0, 800, 400]]);

    expect(
      await page.evaluate(`one.textSet(); [one.textFont(), one.textSize(), one.textLeading()]`),
    ).toEqual(["Averia Libre", 20, 20]);
    expect(
      await page.evaluate(
        `one.textSet("monospace", 50, LEFT, 70, "#123456"); [one.textLeading(), one.drawingContext.fillStyle]`,
      ),
    ).toEqual([70, "#123456"]);
    expect(await drawn(`rightPage("aaaa bbbb cccc")`)).toEqual([
      ["aaaa bbbb", 410, 10],
      ["cccc", 410, 80],
    ]);
    const pitch = await page.evaluate("one.textAscent() + one.textDescent()");
    expect(await drawn(`textBox("aa bb cc\\ndd", 10, 20, 200, ${2.5 * pitch}, 30)`)).toEqual(
      close([
        ["aa bb", 10, 20],
        ["cc", 10, 20 + pitch],
        ["dd", 240, 20],
      ]),
    );
    await page.evaluate("void one.textAlign(CENTER, CENTER)");
    // p5 2 moves centred text a little as it draws it.
    const [[, , middle]] = await drawn(`text("a", 0, 150)`);
    expect(await drawn(`textBox("a\\nb", 0, 0, 200, 300)`)).toEqual(
      close([
        ["a", 100, middle - pitch / 2],
        ["b", 100, middle + pitch / 2],
      ]),
    );
    expect(
      await page.evaluate(
        `two.textBox("", 10.5, 10.5, 100, 100, 50, true); [two.get(10, 50), two.get(50, 50)]`,
      ),
    ).toEqual([
      [0, 0, 255, 255],
      [0, 0, 0, 0],
    ]);
    await page.evaluate("void one.textAlign(LEFT, BASELINE)");

    expect(await drawn(`gridLayout(["a", wide], 2, 3, 2)`)).toEqual([
      ["a", 10, 30],
      [50, 10, 80, 40],
      ["a", 110, 30],
      [0, 60, 80, 40],
    ]);
    expect(await drawn(`gridLayout()`)).toHaveLength(15);
    expect(await drawn(`gridLayout("ab", "2", 3, true)`)).toEqual([
      ["a", 10, 30],
      ["b", 60, 30],
    ]);
    // Each expectation replays the documented order of random() calls from the same seed.
    expect(await drawn(`gridLayout("a", 4, 2, 12, true)`)).toEqual(
      await page.evaluate(
        `Array.from({ length: 12 }, (_, k) => ["a", 10 + 100 * (k % 2), 30 + 100 * floor(k / int(random(5, 10)))])`,
      ),
    );
    expect(await drawn(`randomLayout(["a", wide], 3, 2, 1, true)`)).toEqual(
      close(
        await page.evaluate(
          `const spot = () => (random(20, 100), [random(240, 560), random(180, 420)]); [["a", ...spot()], [...spot(), 120, 60]]`,
        ),
      ),
    );
    expect(await page.evaluate("one.textSize()")).toBe(50);
    expect(await drawn(`glitchLayout(["a", wide], 3, 9, 1)`)).toEqual(
      close(
        await page.evaluate(`const wave = random(10, 20), copies = [...Array(ceil(random(1, 9))).keys()];
        const [x, y, u, v] = [random(800), random(600), random(800), random(600)];
        [...copies.map((n) => ["a", x + 20 * n, y + 30 * sin(n * wave)]),
         ...copies.map((n) => [u + 30 * n, v + 40 * sin(n * wave), 120 + 5 * n, 60])]`),
      ),
    );

    expect(problems).toEqual([]);
    for (const call of [
      'gridLayout(["a"], 7, 0)',
      'glitchLayout(["a"], 7, 1e9)',
      "fullPage(Promise.resolve())",
      'textBox("a", 0, 0, NaN)',
    ])
      expect(await drawn(call)).toEqual([]);
    expect(problems).toEqual(
      [
        /^gridLayout: columns must be/,
        /over a million/,
        /Put await before/,
        /^textBox: width must be/,
      ].map((words) => expect.stringMatching(words)),
    );
  });

  it("says on the page which option it could not read, and goes on without it", async () => {
    const sketch = `window.zine = { pageWidth: "8.5 feet" }; function setup() {} function draw() {}`;
    const { page } = await harness.open({ p5, minified: true, bundles: ["zine"], sketch });
    expect(await page.getByRole("alert").textContent()).toMatch(
      /cannot read pageWidth "8.5 feet".*21,0 cm/,
    );
    expect(await page.evaluate("cover.width")).toBe(800);
  });
});
