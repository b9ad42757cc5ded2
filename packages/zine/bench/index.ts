import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { openHarness, type Harness } from "@p5-atelier/tooling";

/** What `measure` in booklet.js finds. */
interface Measurement {
  milliseconds: number;
  fileBytes: number;
  /** The growth of the heap and its buffers, after collection, once the last page is in. */
  heldBytes: number;
  /** Of all canvases together, at the worst moment. */
  mostCanvasPixels: number;
  largestCanvas: number;
}

const PAGE_COUNTS = [8, 16, 32, 64];
const MEGABYTE = 1e6;

const sketch = readFileSync(new URL("booklet.js", import.meta.url), "utf8");

/** Exports one booklet in a page of its own, so that no run inherits another's memory. */
async function measure(harness: Harness, pageCount: number, kind: string): Promise<object> {
  const { page, problems } = await harness.open({ minified: true, bundles: ["zine"], sketch });
  await page.waitForFunction("window.frameCount > 0");
  const result = await page.evaluate<Measurement>(`measure(${pageCount}, "${kind}")`);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  await harness.closePages();
  return {
    kind,
    pages: pageCount,
    seconds: +(result.milliseconds / 1000).toFixed(2),
    "ms a page": Math.round(result.milliseconds / pageCount),
    "file MB": +(result.fileBytes / MEGABYTE).toFixed(1),
    "held MB": +(result.heldBytes / MEGABYTE).toFixed(1),
    "canvases MB": +((4 * result.mostCanvasPixels) / MEGABYTE).toFixed(1),
    "largest canvas": result.largestCanvas,
  };
}

const harness = await openHarness(["--enable-precise-memory-info", "--js-flags=--expose-gc"]);
try {
  const rows = [];
  for (const pageCount of PAGE_COUNTS) rows.push(await measure(harness, pageCount, "drawPage"));
  rows.push(await measure(harness, 32, "kept"), await measure(harness, 32, "plates"));
  console.log(`A5 booklets at 300 dpi. Chromium ${harness.browserVersion}, ${cpus()[0].model}`);
  console.table(rows);
} finally {
  await harness.close();
}
