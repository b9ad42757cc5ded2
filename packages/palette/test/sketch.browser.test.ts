import { readFileSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { COLOR_NOTATIONS } from "../src/color/format";
// Under a name of its own: Vitest would rewrite the calls to p5's globals in `page.evaluate`.
import * as inNode from "../src/standalone";
import { levelsOf, openSketch } from "./support";

const harness = useHarness();
const STORED = JSON.parse(
  readFileSync(new URL("fixtures/p5.palette-0.3.0-storage.json", import.meta.url), "utf8"),
);
/** The colour that the canvas really shows for a fill. */
const PAINTED = `window.hexAt = (x, y, surface = window) =>
    [...surface.drawingContext.getImageData(x, y, 1, 1).data.slice(0, 3)]
      .map((level) => level.toString(16).padStart(2, "0")).join("");
  window.painted = (color) => { noStroke(); fill(color); rect(0, 0, 9, 9); return hexAt(4, 4); };`;

async function downloadOf(page, call) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.evaluate(call)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

describe.each([2, 1])("on p5 %i", (version) => {
  it("hands out p5.Colors, draws them, and follows the sketch", async () => {
    const { page, problems } = await openSketch(harness, { p5: version }, "", PAINTED);
    const modes = ["RGB, 255", "RGB, 1", "HSB", "HSB, 1", "HSL", ...(version > 1 ? ["OKLCH"] : [])];
    for (const mode of modes) {
      const colors = await page.evaluate(`push(); colorMode(${mode});
        var colors = [
          ...createPalette("264653").add("hsb(120, 100%, 100%)").add(createPalette(["gray"])),
          createRandomPalette(1, () => 0.2).get(0), createGrayscalePalette().get(1),
          createPalette("ff0000-0000ff").lerp(0.5), createPalette("c86400").darken().get(0),
          createPalette("ff0000").getTriadic().get(1), parsePalette("GIMP Palette\\n1 2 3").get(0),
          new Palette(["gold"]).get(0)];
        var shown = colors.map((color) => color instanceof p5.Color && painted(color)); pop(); shown`);
      expect(colors.join(" "), mode).toBe(
        "264653 00ff00 808080 333333 404040 800080 b45a00 0000ff 010203 ffd700",
      );
    }

    const inHsb = await page.evaluate(() => {
      push();
      colorMode(HSB, 360, 100, 100, 1);
      const [sea, grey] = createPalette("2a9d8f-808080");
      const result = {
        rebuilt: [sea, grey].map((it) => painted(color(hue(it), saturation(it), brightness(it)))),
        numbers: createPalette([[240, 100, 100], 100]).toHexString(),
        gradient: createGradientPalette({ amount: 3, start: "red", end: "lime" }).toHexString(),
        fromBlack: createGradientPalette({ amount: 3 }).toHexString(),
        bySaturation: createPalette("c04040-ffc0c0").sortBySaturation().toHexString(),
      };
      pop();
      return result;
    });
    expect(inHsb).toEqual({
      rebuilt: ["2a9d8f", "808080"],
      numbers: "0000ff-ffffff",
      gradient: "ff0000-ffff00-00ff00",
      fromBlack: "000000-808080-ffffff",
      bySaturation: "ffc0c0-c04040",
    });

    const kept = await page.evaluate(() => {
      // On 1.11, pop() leaves the ranges as they are.
      colorMode(RGB, 255);
      const own = color(255, 204, 0);
      const palette = createPalette().add(own);
      const copy = palette.clone();
      own.setAlpha(51);
      palette.swatches.push(new Swatch(color("teal")));
      const format = "#rrggbbaa";
      return [palette.get(0) === own, palette.toString({ format }), copy.toString({ format })];
    });
    expect(kept).toEqual([true, "#ffcc0033-#008080ff", "#ffcc00ff"]);

    const [first, again, other, byHand] = await page.evaluate(() => {
      const run = (seed) => {
        randomSeed(seed);
        const palette = createRandomPalette(6);
        const start = palette.toHexString();
        return [start, `${palette.shuffle()} ${palette.random()} ${createHarmoniousPalette()}`];
      };
      const runs = [run(7), run(7), run(8)];
      randomSeed(7);
      const levels = [1, 2, 3].map(() => Math.round(random() * 255));
      return [...runs, levels];
    });
    expect(again).toEqual(first);
    expect(other[1]).not.toBe(first[1]);
    expect(levelsOf(`#${first[0].slice(0, 6)}`)).toEqual(byHand);

    const drawn = await page.evaluate(() => {
      background(255);
      rectMode(CENTER);
      fill("#123456");
      noStroke();
      const palette = createPalette("ff0000-000040");
      palette.draw({ x: 10, y: 10, width: 40, offset: 10, drawBorder: true, borderWeight: 4 });
      const row = [9, 11, 55, 61, 105].map((x) => hexAt(x, 30));
      rect(190, 90, 8, 8);
      const layer = createGraphics(50, 100);
      layer.pixelDensity(1);
      const changedBy = (options) => {
        palette.draw({ target: layer, vertical: true });
        const before = layer.drawingContext.getImageData(0, 0, 50, 100).data;
        palette.draw({ target: layer, vertical: true, ...options });
        const after = layer.drawingContext.getImageData(0, 0, 50, 100).data;
        return after.filter((level, index) => level !== before[index]).length;
      };
      palette.skip(1);
      const marks = [
        { showCursor: true, showSkipped: true },
        { showIndex: true },
        { showIndex: true, showCursor: true },
        { showIndex: true, showCursor: true, showSkipped: true },
      ].map(changedBy);
      return { row, after: hexAt(187, 87), column: hexAt(25, 95, layer), marks };
    });
    expect(drawn).toMatchObject({
      row: ["000000", "ff0000", "ffffff", "000040", "ffffff"],
      after: "123456",
      column: "000040",
    });
    expect(drawn.marks[0]).toBe(0);
    drawn.marks.slice(1).forEach((count, at) => expect(count).toBeGreaterThan(drawn.marks[at]));

    if (version === 1) {
      const pairs = await page.evaluate((formats) => {
        const own = color("rgba(204, 51, 0, 0.4)");
        return formats.map((it) => [
          createPalette([own]).toString({ format: it }),
          own.toString(it),
        ]);
      }, COLOR_NOTATIONS);
      const rounded = (text) => text.replace(/\d+\.\d{6,}/g, (it) => String(+(+it).toFixed(4)));
      // p5 drops the "a" from hsla%, and then cannot read its own output.
      const mended = (text) => text.replace(/^hsl\((?=(.*%){4})/, "hsla(");
      for (const [ours, theirs] of pairs) expect(ours).toBe(mended(rounded(theirs)));
    }
    expect(problems).toEqual([]);
  });

  it("reads and recolours pictures, and stores and saves palettes", async () => {
    const { page, problems } = await openSketch(harness, { p5: version });
    const pictures = await page.evaluate(async () => {
      const art = createGraphics(200, 150);
      art.pixelDensity(2);
      art.background(255);
      art.noStroke();
      art.fill("#e76f51");
      art.circle(70, 70, 110);
      art.fill("#264653");
      art.triangle(90, 140, 195, 120, 140, 33);
      art.fill("#e9c46a");
      art.circle(180, 20, 12);
      art.stroke("#7b2cbf");
      art.strokeWeight(0.8);
      art.line(130, 4, 160, 47);
      const blob = await new Promise((resolve) => art.elt.toBlob(resolve));
      const copy = createPalette("000-fff").recolor(art, { dither: true });
      const deep = createGraphics(8, 8, WEBGL);
      const buffer = deep.createFramebuffer();
      buffer.draw(() => deep.background("#2a9d8f"));
      deep.background("#e9c46a");
      return {
        flat: [
          createPaletteFromImage(art),
          createPaletteFromImage(art.get(), { amount: 8 }),
          await loadPalette(blob),
        ].map((palette) => palette.toHexString()),
        copy: [copy instanceof p5.Image, copy.width, copy.height],
        copyColors: createPaletteFromImage(copy).toHexString(),
        webgl: [deep, buffer].map((it) => createPaletteFromImage(it).toHexString()),
      };
    });
    expect(pictures).toEqual({
      flat: Array(3).fill("ffffff-e76f51-264653-e9c46a-7b2cbf"),
      copy: [true, 200, 150],
      copyColors: "ffffff-000000",
      webgl: ["e9c46a", "2a9d8f"],
    });

    const stored = await page.evaluate((fixture) => {
      const atFirst = [loadStoredPalettes(), loadPalettes()];
      Object.assign(localStorage, fixture);
      const loaded = loadStoredPalettes().map((palette) => palette.toHexString());
      clearStoredPalettes();
      const keysLeft = localStorage.length;
      for (const palette of [...loadPalettes(loaded), createPalette()]) storePalette(palette);
      return { atFirst, loaded, keysLeft, written: { ...localStorage } };
    }, STORED);
    const loaded = JSON.parse(STORED["p5.palette"]);
    expect(stored).toEqual({ atFirst: [null, null], loaded, keysLeft: 0, written: STORED });

    const exported = await downloadOf(page, "exportStoredPalettes()");
    expect(exported.name).toBe("palettes-exported.js");
    expect(new Function(`${exported.bytes}; return hexPalettes`)()).toEqual(loaded);
    const saved = await downloadOf(page, 'void createPalette().add("teal", "Sea").save("a.ase")');
    expect(saved.name).toBe("a.ase");
    expect(inNode.parsePalette(saved.bytes).swatches).toMatchObject([
      { color: "#008080", name: "Sea" },
    ]);

    const failures = await page.evaluate(() => {
      const store = () => messageOf(() => storePalette(createRandomPalette(40)));
      for (let size = 2 ** 22, key = 0; size >= 1;) {
        if (messageOf(() => localStorage.setItem(`${key++}`, "x".repeat(size)))) size /= 2;
      }
      const full = [store(), localStorage["p5.palette"]];
      localStorage.clear();
      const damaged = ['["ff0000","00ff', '["ff0000",7]', "{}"].map((text) => {
        localStorage["p5.palette"] = text;
        return [messageOf(loadStoredPalettes), store(), localStorage["p5.palette"] === text];
      });
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
      return { full, damaged, blocked: [store(), messageOf(loadStoredPalettes)] };
    });
    const like = (pattern) => expect.stringMatching(pattern);
    expect(failures).toEqual({
      full: [like(/^storePalette: .*storage is full/), STORED["p5.palette"]],
      damaged: Array(3).fill([like(/is damaged/), like(/^storePalette: .*is damaged/), true]),
      blocked: [like(/blocks storage/), like(/blocks storage/)],
    });
    expect(problems).toEqual([]);
  });

  it("keeps two minified instance-mode sketches apart", async () => {
    const { page, problems } = await harness.open({
      p5: version,
      minified: true,
      bundles: ["palette"],
      sketch: `window.results = [];
        for (const mode of ["rgb", "hsb"]) new p5((p) => { p.setup = () => {
          p.colorMode(mode, 100);
          p.randomSeed(1);
          const palette = p.createPalette([[0, 100, 100]]).add(p.createRandomPalette(1)).draw();
          results.push([mode, palette.toHexString(), p.get(10, 10).slice(0, 3)]);
        }; });`,
    });
    await page.waitForFunction("results.length === 2");
    const [hsb, rgb] = (await page.evaluate("results")).sort();
    expect(rgb).toEqual(["rgb", expect.stringMatching(/^00ffff-/), [0, 255, 255]]);
    expect(hsb).toEqual(["hsb", rgb[1].replace("00ffff", "ff0000"), [255, 0, 0]]);
    expect(problems).toEqual([]);
  });

  it("opens a palette file or photo dropped on the example", async () => {
    const { page, problems } = await harness.visit(
      `/packages/palette/examples/drop.html?p5=${version}`,
    );
    await page.waitForSelector("button");
    await page.evaluate(() => {
      window.dropFile = (content, name, type) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name, { type }));
        document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer }));
      };
    });
    const file = [...inNode.createPalette("264653-2a9d8f").toBytes("procreate")];
    await page.evaluate((bytes) => dropFile(new Uint8Array(bytes), "sea.swatches"), file);
    await page.waitForFunction('palette.toHexString() === "264653-2a9d8f"');
    await page.evaluate(() =>
      dropFile('{"name":"Lospec","colors":["010203"]}', "a.json", "application/json"),
    );
    await page.waitForFunction('palette.name === "Lospec"');
    await page.evaluate(() =>
      document
        .querySelector("canvas")
        .toBlob((it) => dropFile(it, "me.jpg", it.type), "image/jpeg"),
    );
    await page.waitForFunction('palette.name === "me" && palette.size() === 7');
    await page.evaluate(() => dropFile("ASEF", "cut.ase"));
    await page.waitForFunction('problem.includes("cut short") && palette.name === "me"');
    expect(problems).toEqual([]);
  });
});

it("shows colour blindness as Chromium's own emulation does", async () => {
  const palette = inNode.createPalette("ff0000-2a9d8f-e9c46a-3040e0");
  const tiles = palette.getColors().map((it) => `<div style="height:9px;background:${it}"></div>`);
  const { page } = await harness.open({ p5: false, body: tiles.join("") });
  const session = await page.context().newCDPSession(page);
  for (const type of ["protanopia", "deuteranopia", "tritanopia"]) {
    await session.send("Emulation.setEmulatedVisionDeficiency", { type });
    const shot = await page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 36 } });
    const seen = await page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(1, 36).getContext("2d");
        context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
        return [4, 13, 22, 31].flatMap((y) => [
          ...context.getImageData(0, y, 1, 1).data.slice(0, 3),
        ]);
      },
      [...shot],
    );
    const ours = palette.getColorBlind(type).getColors().flatMap(levelsOf);
    ours.forEach((level, index) => expect(Math.abs(level - seen[index]), type).toBeLessThan(5));
  }
});
