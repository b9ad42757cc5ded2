import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { listExamples } from "./examples";
import { exampleUrl } from "./pages";
import { openHarness } from "./harness";
import { workspaceRoot } from "./workspace";

/** A canvas with fewer colours than this shows a background at most. */
const FEWEST_COLORS = 12;
const PATIENCE_MS = 60_000;

function showsPicture(png: Buffer): boolean {
  const { data } = PNG.sync.read(png);
  const colors = new Set<number>();
  for (let offset = 0; offset < data.length; offset += 4) {
    if (colors.add(data.readUInt32LE(offset)).size >= FEWEST_COLORS) return true;
  }
  return false;
}

/** Leaves one canvas on a bare page, so that no button, caption or panel can pass for a picture. */
const CANVAS_ALONE = `
  * { visibility: hidden !important; background: none !important; transition: none !important }
  [data-judged] {
    visibility: visible !important; border: 0 !important; border-radius: 0 !important;
    box-shadow: none !important; filter: none !important; outline: 0 !important;
  }`;

/** Marks the largest canvas that shows, and returns its place on the page. */
function markLargest(
  canvases: Element[],
): Record<"x" | "y" | "width" | "height", number> | undefined {
  const areaOf = ({ clientWidth, clientHeight }: Element): number => clientWidth * clientHeight;
  const largest = canvases.sort((first, second) => areaOf(second) - areaOf(first)).at(0);
  for (const canvas of canvases) canvas.toggleAttribute("data-judged", canvas === largest);
  largest?.scrollIntoView({ block: "nearest", inline: "nearest" });
  return largest?.getBoundingClientRect().toJSON() as DOMRect | undefined;
}

/** Whether the page's largest canvas shows a picture at this moment. */
export async function hasPicture(page: Page): Promise<boolean> {
  const clip = await page.locator("canvas:visible").evaluateAll(markLargest);
  if (!clip) return false;
  return showsPicture(await page.screenshot({ clip, style: CANVAS_ALONE, timeout: PATIENCE_MS }));
}

/** Waits until the page's largest canvas shows a picture. Throws if it stays blank. */
export async function waitForPicture(page: Page, onBlank?: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  await page.waitForSelector("canvas", { state: "attached", timeout: PATIENCE_MS });
  do {
    await page.waitForTimeout(250);
    if (await hasPicture(page)) return;
    await onBlank?.();
  } while (Date.now() < deadline);
  throw new Error(`${page.url()} stayed blank.`);
}

/** Saves a picture of each example whose id matches `filter` to `output/screenshots/`. */
export async function saveScreenshots(filter = "", waitMs = 1500): Promise<void> {
  const directory = join(workspaceRoot, "output/screenshots");
  mkdirSync(directory, { recursive: true });
  const harness = await openHarness();
  try {
    for (const example of listExamples().filter(({ id }) => new RegExp(filter).test(id))) {
      const { page, problems } = await harness.visit(exampleUrl(example));
      await page.waitForTimeout(waitMs);
      if (problems.length > 0) console.error(example.id, problems);
      const file = join(directory, `${example.id.replace("/", "-")}.png`);
      await waitForPicture(page);
      await page.screenshot({ path: file, timeout: PATIENCE_MS });
      console.log(file);
      await harness.closePages();
    }
  } finally {
    await harness.close();
  }
}
