// Photographs the snippets that have no picture, or all those whose id contains an argument.
import { existsSync } from "node:fs";
import { openHarness, type SketchPage } from "@p5-atelier/tooling";
import sharp from "sharp";
import { variantsOf } from "../generate/calls/pages";
import { write } from "../generate/paths";
import { listSnippets, loadSnippet, serveAssets } from "../generate/run-snippet";
import { pictureFile } from "../generate/snippets";
import { fixedCanvasSize } from "../src/canvas-size";

const WIDTHS = { lesson: 900, example: 540, variant: 300 };
const AT_ONCE = 2;

/** Lets a sketch that moves get going, with the pointer over it and its sound on. */
async function settle({ page }: SketchPage, code: string): Promise<void> {
  if (!/draw\(|createZine/.test(code.replace(/\.draw\(/g, ""))) return;
  const { width, height } = page.viewportSize()!;
  await page.mouse.move(width / 2, height / 2);
  if (code.includes("song.loop()")) await page.mouse.click(width / 2, height / 2);
  await page.waitForTimeout(/createEasyCam|[zZ]ine/.test(code) ? 500 : 1250);
  if (code.includes("createPingPong")) await page.waitForFunction("frameCount > 110");
  // A zine's first spread lies below its cover.
  if (/\bone\./.test(code))
    await page
      .locator("canvas:visible")
      .nth(1)
      .evaluate((spread) => spread.scrollIntoView({ block: "center" }));
}

const filters = process.argv.slice(2);
const waiting = listSnippets()
  .flatMap((snippet) => [snippet, ...variantsOf(snippet)])
  .filter(({ id }) =>
    filters.length > 0 ? filters.some((text) => id.includes(text)) : !existsSync(pictureFile(id)),
  );
const harness = await openHarness(["--js-flags=--random-seed=7"]);
serveAssets(harness);

async function photographRest(): Promise<void> {
  for (let snippet = waiting.shift(); snippet; snippet = waiting.shift()) {
    const { id, code } = snippet;
    const kind = "value" in snippet ? "variant" : id.startsWith("learn/") ? "lesson" : "example";
    const opened = await harness.open({ p5: false, context: { deviceScaleFactor: 2 } });
    // The full build of p5 says what it would complain of in the editor.
    await loadSnippet(harness, opened, snippet, kind === "variant");
    await settle(opened, code);
    const isCanvasAlone = !fixedCanvasSize(code) && code.includes("holoplay");
    const shot = await (
      isCanvasAlone ? opened.page.locator("canvas:visible") : opened.page
    ).screenshot();
    await opened.page.context().close();
    const fitted = sharp(shot).resize(WIDTHS[kind], WIDTHS[kind], { fit: "inside" });
    write(pictureFile(id), await fitted.webp({ quality: 62 }).toBuffer());
    for (const problem of opened.problems) console.warn(`${id}: ${problem}`);
  }
}

try {
  await Promise.all(Array.from({ length: AT_ONCE }, photographRest));
} finally {
  await harness.close();
}
