import { join } from "node:path";
import { useHarness } from "@p5-atelier/tooling/testing";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { errorOf } from "./support/sketches";

const harness = useHarness();

/** Bundles the built ES modules as an application would. */
async function bundled(contents) {
  const resolveDir = join(import.meta.dirname, "..");
  const options = { bundle: true, write: false, minify: true, tsconfigRaw: {} };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  // p5 2 reads the last script as a sketch, and scolds it if the minifier has made a name such as nf.
  return `(0, eval)(${JSON.stringify(outputFiles[0].text)});`;
}

describe.each([2, 1])("from a bundler, on p5 %i", (p5) => {
  it("keeps two zines apart, leaves other sketches alone, and frees everything", async () => {
    const sketch = await bundled(`
      import { createZine } from "@p5-atelier/zine";
      const start = (id, options) => new p5((p) => {
        p.setup = () => { p.createCanvas(60, 40); if (options) p.zine = createZine(p, options); };
        p.draw = () => p.zine?.cover.Background(options.title);
      }, id);
      window.createZine = createZine;
      window.sketches = [
        start("a", { title: "red", pageSize: [100, 150] }),
        start("b", { title: "blue", format: "saddle", pageCount: 5, pageSize: [50, 50], container: "c", preview: "canvas" }),
        start("a"),
      ];`);
    const body = '<div id="a"></div><div id="b"></div><div id="c"></div>';
    const { page, problems } = await harness.open({ p5, sketch, body });
    await page.waitForFunction("sketches.every((p) => p.frameCount > 1)");

    expect(
      await page.evaluate(
        "sketches.map((p) => [p.width, p.getTargetFrameRate(), p.zine?.cover.get(1, 1), p.zine?.all.map((it) => it.width), p.textBox])",
      ),
    ).toEqual([
      [60, 60, [255, 0, 0, 255], [100, 200, 200, 200, 100], undefined],
      [60, 60, [0, 0, 255, 255], [50, 100, 50, 50], undefined],
      [60, 60, undefined, undefined, undefined],
    ]);
    expect(await page.locator("#a h1, #c h1").allTextContents()).toEqual(["red", "blue"]);
    expect(await page.locator("[id=download-pdf]").count()).toBe(1);
    expect(
      await page.evaluate(
        "Promise.all(sketches.slice(0, 2).map((p) => p.zine.images())).then((all) => all.map((files) => files.length))",
      ),
    ).toEqual([5, 4]);

    expect(await errorOf(page, "sketches[1].zine.three")).toMatch(/only 5 pages/);
    expect(await errorOf(page, "createZine({ title: 'x' })")).toMatch(
      /first argument must be the p5 instance/,
    );
    const count = () => page.locator("body *").count();
    const before = await count();
    expect(await errorOf(page, "createZine(sketches[2], { downloadBackground: 'whit' })")).toMatch(
      /must be a colour/,
    );
    expect(await count(), "a failed call makes nothing").toBe(before);

    await page.evaluate("sketches[0].remove()");
    expect(await page.locator("h1").allTextContents()).toEqual(["blue"]);
    await page.evaluate(
      "sketches[1].noLoop(); sketches[1].draw = () => {}; sketches[1].zine.remove()",
    );
    expect(await page.locator("canvas, .zine-root").count()).toBe(2);
    expect(problems).toEqual([]);
  });

  it("installs p5.zine's API for instance mode", async () => {
    const sketch = await bundled(`
      import { installZine } from "@p5-atelier/zine/drop-in";
      installZine(p5);
      new p5((p) => {
        p.setup = () => p.zinePageSize(100, 150);
        p.draw = () => {
          p.one.leftBackground(9);
          p.two.randomLayout();
          p.two.glitchLayout();
          window.result = [p.one.get(99, 5), p.all.length, "cover" in window];
        };
      });`);
    const { page, problems } = await harness.open({ p5, sketch, minified: true });
    expect(await (await page.waitForFunction("window.result")).jsonValue()).toEqual([
      [9, 9, 9, 255],
      5,
      false,
    ]);
    expect(problems).toEqual([]);
  });
});
